import type { Element, ElementContent } from 'hast'
import { element } from '../../../core/tree/build.ts'
import { isElement } from '../../../core/tree/walk.ts'

/** The tags whose children can only be items, rows or cells. */
const STRICT_TAGS = new Set('table thead tbody tfoot tr ul ol dl'.split(' '))

export function anchor(id: string): Element {
  return element('span', { id })
}

/** Puts anchors as near to the start of an element as HTML allows, and returns the element. */
export function addAnchors(parent: Element, anchors: ElementContent[]): Element {
  if (anchors.length === 0) return parent
  const holder = firstHolder(parent)
  holder.children = [...anchors, ...holder.children]
  return parent
}

function firstHolder(node: Element, parent?: Element): Element {
  const isStrict = STRICT_TAGS.has(node.tagName) || (node.tagName === 'div' && parent?.tagName === 'dl')
  const inner = isStrict && node.children.find((child) => isElement(child) && child.tagName !== 'colgroup')
  return inner && isElement(inner) ? firstHolder(inner, node) : node
}
