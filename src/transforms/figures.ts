import type { Element, ElementContent, Parents } from 'hast'
import { attributes } from '../core/tree/attributes.ts'
import { element } from '../core/tree/build.ts'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import { mark, marksOf } from '../core/tree/marks.ts'
import { captionOf, plainText, titleOf } from '../core/tree/titles.ts'
import { isElement, walk } from '../core/tree/walk.ts'
import { isNumberedBlock, type Kind, kindsOf } from '../references/kinds.ts'
import { partsOf } from '../references/parts.ts'
import type { StepContext } from './step.ts'

/** Gives figures and their kin their classes, subfigures their grid, and images their alternative text. */
export function shapeFigures(tree: IndexedTree, { settings }: StepContext): void {
  const kinds = kindsOf(settings)
  const parts = new Set<Element>()
  const figures: Element[] = []
  tree.elements.forEach((node) => {
    if (node.tagName === 'figure') figures.push(node)
    const kind = kinds.of(node)
    if (!kind || !isNumberedBlock(kind)) return
    mark(node, { kind: kind.key })
    const classes = classesFor(node, kind).filter((name) => !(parts.has(node) && name === 'recto-figure'))
    if (classes.length > 0) attributes(node).classes.add(...classes)

    const ownParts = partsOf(node, kinds)
    for (const part of ownParts) parts.add(part)
    if (ownParts.length > 1 && node.tagName === 'figure')
      node.properties.dataColumns ??= String(defaultColumns(ownParts.length))
  })
  describeBelow(element('div', {}, figures), undefined, false)
}

/** After resolving: describes the images whose caption holds a reference, and marks the rest as decoration. */
export function describeImages(tree: IndexedTree): void {
  if (tree.elements.some(lacksAlt)) describeBelow(tree.root, undefined, true)
}

function classesFor(node: Element, kind: Kind): string[] {
  const own = `recto-${kind.key}`
  if (kind.family === 'captioned') return node.tagName === 'table' || node.tagName === 'span' ? [] : [own]
  if (node.tagName === 'table') return [own]
  return [own, node.tagName === 'figure' ? 'recto-figure' : 'recto-statement']
}

function defaultColumns(parts: number): number {
  return parts === 4 ? 2 : Math.min(parts, 3)
}

function describeBelow(parent: Parents, figure: Element | undefined, isFinal: boolean): void {
  walk(parent, (node) => {
    if (lacksAlt(node)) {
      const title = figure && titleOf(figure)
      if (isFinal || (title && !title.some(awaitsText))) node.properties.alt = plainText(title ?? [])
    }
    const isCaptioned = node.tagName === 'figure' && captionOf(node) !== undefined && titleOf(node) !== undefined
    const inner = isCaptioned ? node : node.tagName === 'figcaption' ? undefined : figure
    if (inner !== figure) describeBelow(node, inner, isFinal)
    return inner === figure
  })
}

function lacksAlt(node: Element): boolean {
  return node.tagName === 'img' && node.properties.alt === undefined
}

function awaitsText(node: ElementContent): boolean {
  if (!isElement(node)) return false
  return node.children.length === 0 ? marksOf(node).reference !== undefined : node.children.some(awaitsText)
}
