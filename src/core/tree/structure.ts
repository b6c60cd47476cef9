import type { Element, ElementContent, Root } from 'hast'
import { hasClass } from './attributes.ts'
import { isAnchor, isHeading } from './blocks.ts'
import { element } from './build.ts'
import { childElements, isBlank } from './walk.ts'

export function isContainer(node: Element): boolean {
  return node.tagName === 'div' && hasClass(node, 'recto')
}

/**
 * The `div.recto` of each page: one, until the tree is split.
 * A tree from another parser has none, and gets a stand-in that shares its children.
 */
export function containersOf(tree: Root): [Element, ...Element[]] {
  const [first, ...rest] = childElements(tree).filter(isContainer)
  return first ? [first, ...rest] : [element('div', {}, tree.children as ElementContent[])]
}

/** The heading of a section, or the title of a document. */
export function headingOf(node: Element): Element | undefined {
  const first = firstContent(node)
  if (node.tagName === 'section') return isHeading(first) ? first : undefined
  return first?.type === 'element' && first.tagName === 'h1' && isContainer(node) ? first : undefined
}

/** The element that carries a thing's id: for a section, its heading. */
export function idCarrierOf(node: Element): Element {
  return (node.tagName === 'section' && headingOf(node)) || node
}

/** The first child that is neither white space nor an anchor. */
export function firstContent(node: Element): ElementContent | undefined {
  return node.children.find((child) => !isBlank(child) && !isAnchor(child))
}

export function langOf(node: Element, inherited: string): string {
  const { lang } = node.properties
  return typeof lang === 'string' && lang !== '' ? lang : inherited
}
