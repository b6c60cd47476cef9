import type { Headline, Inlinetask, Item, OrgElement, OrgNode } from './element-types.ts'
import type { PlainText } from './object-types.ts'

/** Calls `visit` on each node below `parent`, in document order. Returning `false` skips its children. */
export function walkOrg(parent: OrgNode, visit: (node: OrgNode, parent: OrgNode) => unknown): void {
  const children = childrenOf(parent)
  for (let index = 0; index < children.length; index += 1) {
    const child = children[index] as OrgNode
    if (visit(child, parent) !== false) walkOrg(child, visit)
  }
}

/** As `walkOrg`, but it passes over text, rows and properties, and so is much quicker. */
export function walkElements(parent: OrgNode, visit: (node: OrgNode, parent: OrgNode) => unknown): void {
  const children = childrenWithElements(parent)
  for (let index = 0; index < children.length; index += 1) {
    const child = children[index] as OrgNode
    if (visit(child, parent) !== false) walkElements(child, visit)
  }
}

const HOLD_ELEMENTS = new Set(
  words(`org-data headline section plain-list item drawer footnote-definition inlinetask
  center-block dynamic-block quote-block special-block`),
)
const NO_NODES: readonly OrgNode[] = []

/** The children of a node that can have elements below it. */
export function childrenWithElements(node: OrgNode): readonly OrgNode[] {
  return HOLD_ELEMENTS.has(node.type) ? childrenOf(node) : NO_NODES
}

/** Among nodes of so many shapes, asking whether one has children takes as long as getting them. */
function childrenOf(node: OrgNode): readonly OrgNode[] {
  return (node as { children?: OrgNode[] }).children ?? NO_NODES
}

/** Until its objects are parsed, the text of a paragraph, verse, cell, title or tag is one node: the first child. */
export function rawTextOf(node: OrgNode): PlainText | undefined {
  const first = childrenOf(node)[0]
  return first?.type === 'plain-text' ? first : undefined
}

/** The elements after a tag or title whose objects are not parsed. */
export function contentsOf(node: Item | Inlinetask): OrgElement[] {
  return (rawTextOf(node) ? node.children.slice(1) : node.children) as OrgElement[]
}

export function isHeading(node: OrgNode): node is Headline | Inlinetask {
  return node.type === 'headline' || node.type === 'inlinetask'
}

/** The values of an element's affiliated keywords with this key. */
export function affiliatedValues(node: OrgElement, key: string): string[] {
  return node.affiliated?.filter((keyword) => keyword.key === key).map(({ value }) => value) ?? []
}

export function nameOf(node: OrgElement): string | undefined {
  return node.affiliated?.findLast(({ key }) => key === 'NAME')?.value || undefined
}

export function words(value: string): string[] {
  return value.match(/\S+/g) ?? []
}
