const KEY = /(?<=^|\s):([a-z][^\s"]*)(?=\s|$)/gi

/** Reads `:key value :other value`. Keys come in lower case, and a value loses the quotes around it. */
export function parsePlist(source: string): [key: string, value: string][] {
  const pairs: [string, string][] = []
  for (let key = keyFrom(source, 0); key; ) {
    const start = key.index + key[0].length
    const next = keyFrom(source, groupEnd(source, start))
    pairs.push([key[0].slice(1).toLowerCase(), unquote(source.slice(start, next?.index).trim())])
    key = next
  }
  return pairs
}

/** What comes before the first `:key`. */
export function beforePlist(source: string): string {
  return source.slice(0, keyFrom(source, 0)?.index).trim()
}

/** Lisp's way to say no. */
export function isOn(value: string | undefined): boolean {
  return value !== undefined && value !== 'nil'
}

export function unquote(value: string): string {
  const isString = value.startsWith('"') && value.length > 1 && stringEnd(value, 0) === value.length
  return isString && value.endsWith('"') ? value.slice(1, -1).replace(/\\(["\\])/g, '$1') : value
}

/** Splits at white space, but not inside double quotes. */
export function quotedWords(value: string): string[] {
  return (value.match(/"(?:[^"\\]|\\.){0,1000}"(?!\S)|\S+/g) ?? []).map(unquote).filter(Boolean)
}

function keyFrom(source: string, from: number): RegExpExecArray | null {
  KEY.lastIndex = from
  return KEY.exec(source)
}

/** Passes over a string or a list at the start of a value, as a colon inside one starts no key. */
function groupEnd(source: string, from: number): number {
  let index = from
  while (source[index] === ' ' || source[index] === "'") index += 1
  if (source[index] === '"') return stringEnd(source, index)
  if (source[index] !== '(') return from
  for (let depth = 0; index < source.length; index += 1) {
    if (source[index] === '(') depth += 1
    else if (source[index] === ')' && --depth === 0) break
  }
  return index
}

function stringEnd(source: string, start: number): number {
  let index = start + 1
  while (index < source.length && source[index] !== '"') index += source[index] === '\\' ? 2 : 1
  return Math.min(index + 1, source.length)
}
