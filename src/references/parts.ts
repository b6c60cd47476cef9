import type { Element } from 'hast'
import { marksOf } from '../core/tree/marks.ts'
import { captionOf } from '../core/tree/titles.ts'
import { childElements } from '../core/tree/walk.ts'
import type { Kinds } from './kinds.ts'

/** The subfigures, sub-tables or sub-listings of a `figure`, or the rows of subequations. */
export function partsOf(whole: Element, kinds: Kinds): Element[] {
  if (marksOf(whole).equationRows === 'parts')
    return childElements(whole).filter((node) => marksOf(node).kind === 'equation')
  if (whole.tagName !== 'figure') return []
  const kind = kinds.of(whole)
  return candidatesIn(whole).filter((node) => {
    if (node.tagName === 'table' && !captionOf(node)) return false
    // An example may show a figure or a table that has a number of its own.
    return kind?.key !== 'example' || kinds.of(node) === kind
  })
}

/** Looks through the `div`s that authors add for layout. */
function candidatesIn(parent: Element): Element[] {
  return childElements(parent).flatMap((child) => {
    if (child.tagName === 'div') return candidatesIn(child)
    return child.tagName === 'figure' || child.tagName === 'table' ? [child] : []
  })
}
