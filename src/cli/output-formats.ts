import type { Writer } from '../project/writer.ts'

interface OutputEntry {
  extension: string
  /** HTML has no writer of this kind, as it is made of finished pages. */
  load?: () => Promise<Writer>
}

export type OutputFormat = 'html'

export const OUTPUT_FORMATS: Record<OutputFormat, OutputEntry> = {
  html: { extension: '.html' },
}

export function isOutputFormat(name: string): name is OutputFormat {
  return Object.hasOwn(OUTPUT_FORMATS, name)
}
