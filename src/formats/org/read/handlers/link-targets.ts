import { searchKey } from '../document/search.ts'

/** The keys to try for what a link searches: `#id`, `*Heading`, `(label)`, or a target, name or heading. */
export function keysFor(search: string): string[] {
  // A page has no lines to count, and no way to show the matches of a regular expression.
  if (/^(?:\d*|\/.*\/)$/s.test(search)) return []
  return keysForName(search)
}

export function keysForName(name: string): string[] {
  if (name.startsWith('#')) return [name.slice(1)]
  if (name.startsWith('*')) return [`*${searchKey(name.slice(1))}`]
  return [searchKey(name), `*${searchKey(name)}`]
}

/** Splits `file.org::search`. */
export function splitSearch(path: string): [file: string, search: string] {
  const colons = path.indexOf('::')
  return colons < 0 ? [path, ''] : [path.slice(0, colons), path.slice(colons + 2)]
}
