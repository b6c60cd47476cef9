import type { Root } from 'hast'
import { dissolve } from './dissolve.ts'
import type { CitationContext } from './options.ts'
import { survey } from './survey.ts'

/** Leaves each citation as it reads without a bibliography. It runs on a whole document, before numbering. */
export function formatCitations(tree: Root, _context: CitationContext): void {
  const { citations, declarations } = survey(tree)
  dissolve([...citations, ...declarations])
}
