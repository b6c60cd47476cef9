import type { Parents } from 'hast'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import { isAuthorsHtml } from '../core/tree/prewritten.ts'
import { isBlank, walk } from '../core/tree/walk.ts'
import type { StepContext } from './step.ts'

/** Turns authors' raw HTML into elements, so that later steps see its ids and images, or drops it. */
export async function readRawHtml(tree: IndexedTree, { settings }: StepContext): Promise<void> {
  if (!tree.hasRaw) return
  const parents = parentsOfRaw(tree.root)
  if (settings.rawHtml) {
    const { parseRawChildren } = await import('../core/tree/parse-raw.ts')
    for (const parent of parents) parseRawChildren(parent, settings.limits)
  } else {
    for (const parent of parents) parent.children = parent.children.filter((child) => !isAuthorsHtml(child))
  }
  for (const parent of parents) if (parent.children.every(isBlank)) parent.children = []
  tree.changed()
}

/** Innermost first. */
export function parentsOfRaw(tree: Parents): Parents[] {
  const found: Parents[] = []
  const note = (parent: Parents): void => {
    if (parent.children.some(isAuthorsHtml)) found.push(parent)
  }
  note(tree)
  walk(tree, note)
  return found.reverse()
}
