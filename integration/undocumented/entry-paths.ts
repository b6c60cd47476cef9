import path from 'node:path'

/** Astro's docs want an entry's `filePath` to be its source's. Ours is made up, as a book's pages share one source. */
export const ENTRY_EXTENSION = '.recto'
/** `image()` leaves this before a path, which Astro later follows from the entry's `filePath`. */
const IMAGE_MARK = '__ASTRO_IMAGE_'

/** Astro takes a `filePath` for a URL, so the characters that mean something there give way to their wide forms. */
export function freePath(base: string, segments: string[], isTaken: (file: string) => boolean): string {
  const wide = (character: string): string => String.fromCharCode(character.charCodeAt(0) + 0xfee0)
  const names = segments.map((segment) => segment.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[#%?/\\]|^\.+$/g, wide))
  let stem = path.join(base, ...names)
  while (isTaken(stem + ENTRY_EXTENSION)) stem += '-'
  return stem + ENTRY_EXTENSION
}

/** Makes the images in parsed data, whose paths start from the source, start from the made-up path. */
export function rebaseImages(data: object, source: string, madeUp: string): void {
  for (const [key, value] of Object.entries(data)) {
    if (typeof value === 'object' && value !== null) rebaseImages(value, source, madeUp)
    if (typeof value !== 'string' || !value.startsWith(`${IMAGE_MARK}.`)) continue
    const image = path.resolve(path.dirname(source), value.slice(IMAGE_MARK.length))
    const relative = path.relative(path.dirname(madeUp), image).replaceAll(path.sep, '/')
    Object.assign(data, { [key]: `${IMAGE_MARK}./${relative}` })
  }
}
