import fs from 'node:fs'
import path from 'node:path'
import type { Warn } from '../core/messages/message.ts'
import { systemFault } from '../core/messages/system.ts'
import type { Metadata } from '../formats/reader.ts'
import { type AnyReader, DEFAULT_FORMATS, FORMATS, type Format, formatOf } from './formats.ts'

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
  /** Set where its pages are only ever written as HTML or as plain text, so that their running text need not stay a tree. */
  isOnlyForHtml?: boolean | undefined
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
  /** Stands in for the reader of its format. */
  read?: AnyReader | undefined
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

/**
 * The absolute paths below `base` that match, sorted. Hidden files, such as editors' locks, never do.
 * `warn` hears of the folders that cannot be read, and of the links that lead nowhere.
 */
export async function findFiles(
  base: string,
  pattern: string | string[] = patternFor(),
  warn?: Warn,
): Promise<string[]> {
  const { glob } = await import('tinyglobby')
  const files = await glob(pattern, {
    cwd: base,
    caseSensitiveMatch: false,
    expandDirectories: false,
    ignore: ['**/node_modules/**'],
    ...(warn && { fs: { readdir: reportingReaddir(warn) } }),
  })
  return files.sort().map((file) => path.resolve(base, file))
}

/** The library passes over what it cannot read in silence. */
function reportingReaddir(warn: Warn): typeof fs.readdir {
  const readdir = (
    folder: string,
    options: { withFileTypes: true },
    done: (error: Error | null, entries: fs.Dirent[]) => void,
  ): void =>
    fs.readdir(folder, options, (error, entries = []) => {
      if (error && error.code !== 'ENOENT') {
        warn('unreadable-source', `This folder cannot be read: ${systemFault(error)}. Its documents are left out`, {
          file: path.resolve(folder),
        })
      }
      for (const entry of entries) {
        const file = path.resolve(folder, entry.name)
        const mayBeSource = !entry.name.startsWith('.') && (formatOf(file) !== undefined || path.extname(file) === '')
        if (!entry.isSymbolicLink() || !mayBeSource || fs.existsSync(file)) continue
        const level = formatOf(file) ? 'warn' : 'advice'
        warn('unreadable-source', 'This symbolic link leads nowhere. Mend it, or remove it', { file }, level)
      }
      done(error, entries)
    })
  return readdir as typeof fs.readdir
}
