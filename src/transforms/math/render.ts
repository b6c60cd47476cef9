import type { Element, Parents } from 'hast'
import type { IndexedTree } from '../../core/tree/indexed-tree.ts'
import { marksOf } from '../../core/tree/marks.ts'
import { containersOf } from '../../core/tree/structure.ts'
import { isElement, walk } from '../../core/tree/walk.ts'
import type { StepContext } from '../step.ts'

/** Turns TeX into MathML. A formula that cannot be read stays as its TeX, with a warning. */
export async function renderMath(tree: IndexedTree, context: StepContext): Promise<void> {
  if (!tree.elements.some((node) => marksOf(node).math)) return
  tree.changed()
  for (const page of containersOf(tree.root)) {
    const formulas: [formula: Element, parent: Parents][] = []
    walk(page, (node, parent) => {
      if (marksOf(node).math && !node.children.some((child) => isElement(child))) formulas.push([node, parent])
    })
    if (formulas.length === 0) continue
    const { Typesetter } = await import('./typesetter.ts')
    const typesetter = new Typesetter(marksOf(page).texPreamble ?? '', context)
    for (const [formula, parent] of formulas) typesetter.typeset(formula, isElement(parent) ? parent : page)
  }
}
