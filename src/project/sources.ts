import path from 'node:path'
import type { Metadata } from '../formats/reader.ts'
import { DEFAULT_FORMATS, FORMATS, type Format } from './formats.ts'

/** A file to convert. */
export interface Source {
  /** Absolute. */
  path: string
  /** The id of its first page. Further pages are `<id>/<name>`. */
  id: string
  format: Format
  /** A file that was found in a folder is passed over if it is part of another, or if it is XML but not DocBook. */
  isNamed: boolean
  /** Whether a book is cut into pages. */
  split: boolean
  /** Whether a file of several documents is read as one, as there is room for no more. */
  isOneDocument?: boolean | undefined
  /** The id of a document, where its metadata has a say. */
  rename?: ((id: string, metadata: Metadata) => string) | undefined
  /**
   * The URL of a page. Without this function the document is published nowhere, and no other knows of it.
   * Where it gives nothing, the document is a draft: a link to it is a warning.
   */
  url?: ((pageId: string, metadata: Metadata) => string | undefined) | undefined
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
