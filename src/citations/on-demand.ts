import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import { marksOf } from '../core/tree/marks.ts'
import type { SharedList } from './book.ts'
import type { CitationContext } from './options.ts'
import { type Wishes, wishesOf } from './request.ts'
import { survey } from './survey.ts'

/** As `formatCitations`, which is loaded only for a document that has to do with citing. Returns what that asks for. */
export async function formatAnyCitations(
  tree: IndexedTree,
  context: CitationContext,
  shared?: SharedList,
): Promise<Wishes | undefined> {
  if (!shared && !tree.elements.some((node) => marksOf(node).citation ?? marksOf(node).bibliography)) return undefined
  tree.changed()
  const found = survey(tree.root)
  const wishes = found.citations.length + found.declarations.length > 0 ? wishesOf(found, context.path) : undefined
  if (wishes ?? shared) (await import('./index.ts')).formatCitations(tree.root, context, shared, found)
  return wishes
}
