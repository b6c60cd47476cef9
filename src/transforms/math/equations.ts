import type { Element } from 'hast'
import { attributes, hasClass, idOf } from '../../core/tree/attributes.ts'
import { isAnchor } from '../../core/tree/blocks.ts'
import { at, element } from '../../core/tree/build.ts'
import type { IndexedTree } from '../../core/tree/indexed-tree.ts'
import { type Marks, mark, marksOf } from '../../core/tree/marks.ts'
import { childElements, isElement, textOf } from '../../core/tree/walk.ts'
import { type Formula, parseFormula, type TexRow } from './tex.ts'

/** Marks the displayed formulas that their TeX numbers, and makes each `\label` a target. */
export function markEquations(tree: IndexedTree): void {
  tree.elements.forEach((node) => {
    if (node.tagName !== 'div' || !hasClass(node, 'recto-equation') || marksOf(node).equationRows) return
    const formula = formulaOf(node)
    if (!formula) return
    markRows(node, parseFormula(textOf(formula)))
    tree.changed()
  })
}

export function formulaOf(equation: Element): Element | undefined {
  return childElements(equation).find((child) => marksOf(child).math)
}

/** The equation itself is the target for its first number, and anchors in it are for the others. */
function markRows(equation: Element, { rows, whole }: Formula): void {
  const [first, ...others] = [...(whole ? [whole] : []), ...rows.filter((row) => row.isNumbered)]
  if (!first) return
  mark(equation, { equationRows: whole ? 'parts' : 'series' })
  const anchors = others.map((row) => label(at(element('span'), equation), row))
  // DocBook needs an element for each id that is linked to, so its rows may have anchors already.
  const rowIds = new Set(anchors.map(idOf))
  const kept = equation.children.filter((child) => !(isElement(child) && isAnchor(child) && rowIds.has(idOf(child))))
  label(equation, first).children = [...kept, ...anchors]
}

function label(node: Element, { labels, tag }: TexRow): Element {
  const id = idOf(node) ?? labels.find((name) => /^\S+$/.test(name))
  const names = [...(marksOf(node).names ?? []), ...labels.filter((name) => name !== id)]
  const marks: Marks = {
    kind: 'equation',
    ...(names.length > 0 && { names }),
    ...(tag !== undefined && { label: tag }),
  }
  attributes(node).id = id
  return mark(node, marks)
}
