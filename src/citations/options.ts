import type { SourceContext } from '../core/context.ts'
import type { OptionSet } from '../core/options.ts'
import type { ReferenceSettings } from '../references/options.ts'

export interface CitationOptions {
  /** BibTeX, BibLaTeX or CSL-JSON files that every document may cite from. */
  bibliography?: string | string[]
  /** `'author-year'`, `'numeric'`, or a `.csl` file, which needs the package `citeproc`. */
  csl?: string
}

export interface CitationSettings {
  bibliography: string[]
  csl: string | undefined
}

export type CitationContext = Omit<SourceContext<ReferenceSettings & CitationSettings>, 'memory'>

export function isBuiltInStyle(name: string): name is 'author-year' | 'numeric' {
  return name === 'author-year' || name === 'numeric'
}

export const citationOptions: OptionSet<CitationOptions, CitationSettings> = {
  shape: ({ z, oneOf, strings }) => ({
    bibliography: oneOf('a path, or a list of paths', z.string(), strings),
    csl: z
      .string()
      .refine((name) => isBuiltInStyle(name) || /\.csl$/i.test(name), 'Expected author-year, numeric or a .csl file'),
  }),
  settle: ({ bibliography = [], csl }, { absolute }) => ({
    bibliography: [bibliography].flat().map(absolute),
    csl: csl === undefined || isBuiltInStyle(csl) ? csl : absolute(csl),
  }),
}
