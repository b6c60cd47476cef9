import { DEFAULT_FORMATS, FORMATS } from '../src/project/formats.ts'

/** The extensions of the files that can be pages and imports. */
export const EXTENSIONS: string[] = DEFAULT_FORMATS.flatMap((format) => FORMATS[format].extensions)

const declarationFor = (extension: string): string => `declare module '*${extension}' {
  export const frontmatter: import('astro-recto').Metadata & { title: string }
  export const file: string
  export const url: string | undefined
  export function getHeadings(): import('astro').MarkdownHeading[]
  export const Content: import('astro/runtime/server/index.js').AstroComponentFactory
  export default Content
}
`

export const MODULE_TYPES: string = EXTENSIONS.map(declarationFor).join('\n')
