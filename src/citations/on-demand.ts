import type { Root } from 'hast'
import type { CitationContext } from './options.ts'
import { survey } from './survey.ts'

/** As `formatCitations`, which is loaded only for a document that has to do with citing. */
export async function formatAnyCitations(tree: Root, context: CitationContext): Promise<void> {
  const { citations, declarations } = survey(tree)
  if (citations.length + declarations.length > 0) (await import('./index.ts')).formatCitations(tree, context)
}
