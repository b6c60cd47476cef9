import type { Parents, Root } from 'hast'
import type { StepContext } from '../input/step.ts'
import { isBlank } from '../tree/walk.ts'

/** Turns authors' raw HTML into elements, so that later steps see its ids and images, or drops it. */
export async function readRawHtml(tree: Root, { settings }: StepContext): Promise<void> {
  const parents = parentsOfRaw(tree)
  if (parents.length === 0) return
  if (settings.rawHtml) {
    const { parseRawChildren } = await import('../tree/parse-raw.ts')
    for (const parent of parents) parseRawChildren(parent, settings.limits)
  } else {
    for (const parent of parents) parent.children = parent.children.filter((child) => child.type !== 'raw')
  }
  for (const parent of parents) if (parent.children.every(isBlank)) parent.children = []
}

/** Innermost first. */
export function parentsOfRaw(parent: Parents, found: Parents[] = []): Parents[] {
  let holdsRaw = false
  for (const child of parent.children) {
    if (child.type === 'element') parentsOfRaw(child, found)
    else holdsRaw ||= child.type === 'raw'
  }
  if (holdsRaw) found.push(parent)
  return found
}
