import path from 'node:path'

/** Astro's docs want an entry's `filePath` to be its source's. Ours is made up, as a book's pages share one source. */
export const ENTRY_EXTENSION = '.recto'

/** Astro takes a `filePath` for a URL, so the characters that mean something there give way to their wide forms. */
export function freePath(base: string, segments: string[], taken: Set<string>): string {
  const wide = (character: string): string => String.fromCharCode(character.charCodeAt(0) + 0xfee0)
  const names = segments.map((segment) => segment.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[#%?/\\]|^\.+$/g, wide))
  let stem = path.join(base, ...names)
  while (taken.has(stem)) stem += '-'
  taken.add(stem)
  return stem + ENTRY_EXTENSION
}
