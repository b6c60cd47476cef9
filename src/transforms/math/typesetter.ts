import type { Element, ElementContent } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import temml from 'temml'
import type { Warn } from '../../core/messages/message.ts'
import { attributes, hasClass } from '../../core/tree/attributes.ts'
import { marksOf } from '../../core/tree/marks.ts'
import { isLabel } from '../../core/tree/titles.ts'
import { childElements, textOf, walk } from '../../core/tree/walk.ts'
import { COMMON_MACROS, expandUnits } from './packages.ts'
import { parseFormula } from './tex.ts'

type Macros = Record<string, unknown>

/** Typesets the formulas of one page, which share the definitions that they and the preamble make. */
export class Typesetter {
  readonly #macros: Macros = { ...COMMON_MACROS }
  readonly #warn: Warn

  constructor(preamble: string, warn: Warn) {
    this.#warn = warn
    for (const definition of preamble.split(/(?=\\(?:(?:re)?newcommand|providecommand|def|DeclareMathOperator)\b)/)) {
      try {
        this.#render(definition, false)
      } catch {
        // A preamble is written for LaTeX. What temml cannot read matters only if a formula uses it, which warns.
      }
    }
  }

  typeset(formula: Element, parent: Element): void {
    const display = marksOf(formula).math?.display ?? false
    const rowNumbers = rowNumbersOf(parent)
    try {
      const tex = display ? withRowNumbers(textOf(formula), rowNumbers) : textOf(formula)
      formula.children = parseMathml(this.#render(tex, display))
    } catch (error) {
      const cause = (error instanceof Error ? error.message : String(error))
        .replace(/ at (?:position|end).*/s, '')
        .trim()
      const fix = 'Correct it, or define the command with \\newcommand'
      this.#warn('bad-tex', `A formula is shown as TeX: ${cause}. ${fix}`, formula.position ?? parent.position)
      attributes(formula).classes.add('recto-math-error')
      return
    }
    if (display && rowNumbers.length > 0) useRowLabels(formula, parent)
  }

  #render(tex: string, displayMode: boolean): string {
    return temml.renderToString(asGlobalDefinitions(expandUnits(tex)), {
      displayMode,
      throwOnError: true,
      macros: this.#macros,
    })
  }
}

/** temml keeps only global definitions from one formula to the next, and lacks `\DeclareMathOperator`. */
function asGlobalDefinitions(tex: string): string {
  return tex
    .replace(
      /\\DeclareMathOperator(\*?)\s*\{?(\\[a-zA-Z]+)\}?\s*\{((?:[^{}]|\{[^{}]*\})*)\}/g,
      '\\gdef$2{\\operatorname$1{$3}}',
    )
    .replace(
      /\\(?:(?:re)?newcommand|providecommand)\*?\s*\{?(\\[a-zA-Z]+)\}?\s*(?:\[(\d)\])?\s*(?=\{)/g,
      (_, name, count) => {
        const parameters = Array.from({ length: Number(count ?? 0) }, (_item, index) => `#${index + 1}`)
        return `\\gdef${name}${parameters.join('')}`
      },
    )
    .replace(/\\def\b/g, '\\gdef')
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
