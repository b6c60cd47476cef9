import type { Element, ElementContent } from 'hast'
import { marksOf, replaceMarks } from '../core/tree/marks.ts'
import type { Spot } from './survey.ts'

/** Takes away the marks of citing, and the spans that only held them. What they enclosed stays. */
export function dissolve(spots: Spot[]): void {
  const nodes = new Set<ElementContent>(spots.map(({ node }) => node))
  const opened = (node: ElementContent): ElementContent[] => {
    if (node.type !== 'element' || !nodes.has(node)) return [node]
    for (const child of node.children) {
      child.position ??= node.position
      if (child.type === 'element' && marksOf(child).affix) nodes.add(child)
    }
    const { citation: _citation, affix: _affix, bibliography: _bibliography, ...others } = marksOf(node)
    node.children = node.children.flatMap(opened)
    return isNeeded(replaceMarks(node, others)) ? [node] : node.children
  }
  for (const parent of new Set(spots.map((spot) => spot.parent)))
    parent.children = (parent.children as ElementContent[]).flatMap(opened)
}

function isNeeded(node: Element): boolean {
  return node.tagName !== 'span' || Object.keys({ ...node.properties, ...marksOf(node) }).length > 0
}
