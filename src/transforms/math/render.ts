import type { Element, Parents, Root } from 'hast'
import type { StepContext } from '../../input/step.ts'
import { marksOf } from '../../tree/marks.ts'
import { containersOf } from '../../tree/structure.ts'
import { isElement, walk } from '../../tree/walk.ts'

/** Turns TeX into MathML. A formula that cannot be read stays as its TeX, with a warning. */
export async function renderMath(tree: Root, { warn }: StepContext): Promise<void> {
  for (const page of containersOf(tree)) {
    const formulas: [formula: Element, parent: Parents][] = []
    walk(page, (node, parent) => {
      if (marksOf(node).math && !node.children.some((child) => isElement(child))) formulas.push([node, parent])
    })
    if (formulas.length === 0) continue
    const { Typesetter } = await import('./typesetter.ts')
    const typesetter = new Typesetter(marksOf(page).texPreamble ?? '', warn)
    for (const [formula, parent] of formulas) typesetter.typeset(formula, isElement(parent) ? parent : page)
  }
}
