import type { Root } from 'hast'
import type { SharedList } from './book.ts'
import type { CitationContext } from './options.ts'
import { type Wishes, wishesOf } from './request.ts'
import { survey } from './survey.ts'

/** As `formatCitations`, which is loaded only for a document that has to do with citing. Returns what that asks for. */
export async function formatAnyCitations(
  tree: Root,
  context: CitationContext,
  shared?: SharedList,
): Promise<Wishes | undefined> {
  const found = survey(tree)
  const wishes = found.citations.length + found.declarations.length > 0 ? wishesOf(found, context.path) : undefined
  if (wishes ?? shared) (await import('./index.ts')).formatCitations(tree, context, shared)
  return wishes
}
