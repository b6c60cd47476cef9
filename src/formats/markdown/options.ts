import type { OptionSet } from '../../core/options.ts'
import type { WriteContext } from '../writer.ts'

export interface MarkdownOptions {
  /** The Markdown writer keeps attributes in wrapper divs and spans. */
  wrapperDivs?: boolean
}

export type MarkdownSettings = Required<MarkdownOptions>
export type MarkdownWriteContext = WriteContext<MarkdownSettings>

export const markdownOptions: OptionSet<MarkdownOptions, MarkdownSettings> = {
  shape: ({ z }) => ({ wrapperDivs: z.boolean() }),
  settle: ({ wrapperDivs = false }) => ({ wrapperDivs }),
}
