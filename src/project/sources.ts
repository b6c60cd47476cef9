import path from 'node:path'
import { DEFAULT_FORMATS, FORMATS, type Format } from './formats.ts'

/** A file to convert. */
export interface Source {
  /** Absolute. */
  path: string
  /** The id of its first page. Further pages are `<id>/<name>`. */
  id: string
  format: Format
  /** A file that was found in a folder is passed over if another includes it, or if it is XML but not DocBook. */
  isNamed: boolean
  /** Whether a book is cut into pages. */
  split: boolean
  /** The URL of a page. Without it the document is published nowhere, and no other can refer to it. */
  url?: ((pageId: string) => string) | undefined
  /** The language where the document names none, if its place tells, as a folder of translations does. */
  lang?: string | undefined
  /** Stands in for the file's bytes. */
  content?: Uint8Array | undefined
}

/** The path below `base`, without its extension. */
export function idFor(file: string, base: string): string {
  const relative = path.relative(base, file)
  return relative
    .slice(0, relative.length - path.extname(relative).length)
    .split(path.sep)
    .join('/')
    .normalize('NFC')
}

export function patternFor(formats: Format[] = DEFAULT_FORMATS): string[] {
  return formats.flatMap((format) => FORMATS[format].extensions.map((extension) => `**/*${extension}`))
}

/** The absolute paths below `base` that match, sorted. Hidden files, such as editors' locks, never do. */
export async function findFiles(base: string, pattern: string | string[] = patternFor()): Promise<string[]> {
  const { glob } = await import('tinyglobby')
  const files = await glob(pattern, { cwd: base, caseSensitiveMatch: false, ignore: ['**/node_modules/**'] })
  return files.sort().map((file) => path.resolve(base, file))
}
