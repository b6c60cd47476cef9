/** What Vite and Astro look for in code, even inside a string, and then replace. */
const REWRITTEN = /import\.meta|process\.env|__(?:VITE|ASTRO)|@@ASTRO|sourceMappingURL/g

/** JavaScript for a JSON value. Whatever text is in it stays text, through every later plugin. */
export function literal(value: unknown): string {
  const json = JSON.stringify(value).replace(REWRITTEN, (word) => word.slice(0, -1) + escaped(word.slice(-1)))
  // A bundler would print a plain literal anew, without the escapes.
  return `JSON.parse(${JSON.stringify(json)})`
}

/** As `literal`, for an object whose values may be dates. */
export function literalWithDates(record: object): string {
  const dates = Object.entries(record).filter(([, value]) => value instanceof Date)
  const revived = dates.map(([key, date]) => `[${literal(key)}]: new Date(${Number(date)})`)
  return `{ ...${literal(record)}, ${revived.join(', ')} }`
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
