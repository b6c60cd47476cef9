import type { AnyWriter } from '../project/formats.ts'

interface OutputEntry {
  extension: string
  /** HTML has no writer of this kind, as it is made of finished pages. */
  load?: () => Promise<AnyWriter>
}

export type OutputFormat = 'html' | 'docbook' | 'markdown' | 'json'

export const OUTPUT_FORMATS: Record<OutputFormat, OutputEntry> = {
  html: { extension: '.html' },
  docbook: { extension: '.xml', load: async () => (await import('../formats/docbook/write/index.ts')).writeDocbook },
  markdown: { extension: '.md', load: async () => (await import('../formats/markdown/write/index.ts')).writeMarkdown },
  json: { extension: '.json', load: async () => (await import('../formats/json/write.ts')).writeJson },
}

export function isOutputFormat(name: string): name is OutputFormat {
  return Object.hasOwn(OUTPUT_FORMATS, name)
}
