import path from 'node:path'
import type { ReadContext, Reader } from '../formats/reader.ts'
import type { WriteContext, Writer } from '../formats/writer.ts'
import type { Settings } from './options.ts'

/** A reader or a writer of any format, as it is given the settings of all. */
export type AnyReader = Reader<ReadContext<Settings>>
export type AnyWriter = Writer<WriteContext<Settings>>

interface FormatEntry {
  extensions: string[]
  /** How many times `limits.fileSize` a file may be. */
  bulk: number
  /** Each reader is loaded when it is first needed, to keep start-up short. */
  load: () => Promise<AnyReader>
}

export const FORMATS = {
  docbook: {
    extensions: ['.xml', '.dbk', '.docbook'],
    bulk: 1,
    load: async () => (await import('../formats/docbook/read/index.ts')).readDocbook,
  },
  org: { extensions: ['.org'], bulk: 1, load: async () => (await import('../formats/org/read/index.ts')).readOrg },
  html: {
    extensions: ['.html', '.htm', '.xhtml'],
    bulk: 1,
    load: async () => (await import('../formats/html/read.ts')).readHtml,
  },
  markdown: {
    extensions: ['.md', '.markdown'],
    bulk: 1,
    load: async () => (await import('../formats/markdown/read/index.ts')).readMarkdown,
  },
  json: { extensions: ['.json'], bulk: 8, load: async () => (await import('../formats/json/read.ts')).readJson },
} satisfies Record<string, FormatEntry>

export type Format = keyof typeof FORMATS

/** What a folder yields when no pattern or format is given. */
export const DEFAULT_FORMATS: Format[] = ['docbook', 'org']

export function isFormat(name: string): name is Format {
  return Object.hasOwn(FORMATS, name)
}

export function formatOf(file: string): Format | undefined {
  const extension = path.extname(file).toLowerCase()
  // Manuals that began as SGML often keep the extension, though they are XML now.
  if (extension === '.sgml') return 'docbook'
  return Object.keys(FORMATS)
    .filter(isFormat)
    .find((format) => FORMATS[format].extensions.includes(extension))
}
