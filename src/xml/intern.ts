/**
 * The engine's own copy of a string, which is the one that it uses for keys and literals. It compares with those by
 * address, where a slice of a file compares letter by letter.
 */
export function interned(text: string): string {
  return Object.keys({ [text]: true })[0] ?? text
}

/** By a hash of their letters. A document has a few hundred names, and repeats them all the time. */
const recentNames: (string | undefined)[] = new Array(4096).fill(undefined)

/** As `interned`, for a name in a text, which mostly need not even be cut out. */
export function internedName(text: string, start: number, end: number): string {
  let hash = 0
  for (let index = start; index < end; index += 1) hash = (hash * 31 + text.charCodeAt(index)) & 4095
  const known = recentNames[hash]
  if (known?.length === end - start && text.startsWith(known, start)) return known
  const name = interned(text.slice(start, end))
  recentNames[hash] = name
  return name
}
