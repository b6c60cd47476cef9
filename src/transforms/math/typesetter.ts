import type { Element, ElementContent } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import type { Context } from '../../core/context.ts'
import { pastLimit } from '../../core/limits.ts'
import { attributes, hasClass } from '../../core/tree/attributes.ts'
import { marksOf } from '../../core/tree/marks.ts'
import { isLabel } from '../../core/tree/titles.ts'
import { childElements, textOf, walk } from '../../core/tree/walk.ts'
import { splitDefinitions } from './definitions.ts'
import { causeOf, Engine } from './engine.ts'
import { parseFormula } from './tex.ts'

const MATHML_PER_CHARACTER = 100

/** Typesets the formulas of one page, which share the definitions that they and the preamble make. */
export class Typesetter {
  readonly #engine = new Engine()
  readonly #context: Context
  /** The MathML that the page's formulas have beyond what their length accounts for. */
  #growth = 0

  constructor(preamble: string, context: Context) {
    this.#context = context
    for (const definition of splitDefinitions(preamble)) {
      try {
        if (typeof definition !== 'string') this.#engine.render(definition.source, false)
      } catch {
        // A preamble is written for LaTeX. What temml cannot read matters only if a formula uses it, which warns.
      }
      this.#checkGrowth(undefined)
    }
  }

  typeset(formula: Element, parent: Element): void {
    const display = marksOf(formula).math?.display ?? false
    const rowNumbers = rowNumbersOf(parent)
    const position = formula.position ?? parent.position
    this.#checkGrowth(position)
    try {
      const tex = display ? withRowNumbers(textOf(formula), rowNumbers) : textOf(formula)
      const mathml = this.#engine.render(tex, display)
      this.#growth += Math.max(0, mathml.length - MATHML_PER_CHARACTER * tex.length)
      formula.children = parseMathml(mathml)
    } catch (error) {
      const fix = 'Correct it, or define the command with \\newcommand'
      this.#context.warn('bad-tex', `A formula is shown as TeX: ${causeOf(error)}. ${fix}`, position)
      attributes(formula).classes.add('recto-math-error')
      return
    }
    if (display && rowNumbers.length > 0) useRowLabels(formula, parent)
  }

  #checkGrowth(position: Element['position']): void {
    const { limits } = this.#context.settings
    if (this.#engine.expanded + this.#growth <= limits.macroExpansion) return
    throw pastLimit('Expanding the TeX commands of this page', 'macroExpansion', limits, position)
  }
}

/** The numbers that go into the formula, each on its row. A single one stands beside it instead. */
function rowNumbersOf(equation: Element): string[] {
  const { equationRows, number } = marksOf(equation)
  const further = equationRows ? childElements(equation).flatMap((node) => marksOf(node).number ?? []) : []
  return equationRows === 'series' && further.length > 0 && number !== undefined ? [number, ...further] : further
}

function withRowNumbers(source: string, numbers: string[]): string {
  const { open, close, rows } = parseFormula(source)
  const pending = [...numbers]
  const tagged = rows.map((row) => {
    const number = row.isNumbered ? pending.shift() : undefined
    return number === undefined ? row.tex : `${row.tex}\\tag{${number}}`
  })
  return open + tagged.join('\\\\') + close
}

function useRowLabels(formula: Element, equation: Element): void {
  equation.children = equation.children.filter((child) => !isLabel(child))
  walk(formula, (node) => {
    if (hasClass(node, 'tml-tag')) attributes(node).classes.add('recto-label')
  })
}

function parseMathml(markup: string): ElementContent[] {
  const tree = fromHtml(markup, { fragment: true })
  // These would be positions in temml's output, not in the document.
  walk(tree, (node) => delete node.position)
  return childElements(tree)
}
