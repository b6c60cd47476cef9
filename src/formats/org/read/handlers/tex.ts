import type { Element, ElementContent } from 'hast'
import { at, codeBlock, math, text } from '../../../../core/tree/build.ts'
import { mark, marksOf } from '../../../../core/tree/marks.ts'
import { isElement, textOf } from '../../../../core/tree/walk.ts'
import type { LiteralElement } from '../../parse/element-types.ts'
import { MATH_ENVIRONMENTS } from '../../parse/objects/tex.ts'
import { citeCommand } from './cite-commands.ts'
import type { Handlers, State } from './state.ts'
import { command } from './tex-commands.ts'

export const texHandlers = {
  'latex-fragment': (node, state) => {
    if (!state.options.isOn('tex')) return undefined
    if (state.options.get('tex') === 'verbatim') return text(node.value)
    return formula(node.value) ?? citeCommand(node, state) ?? command(node, state)
  },

  'latex-environment': (node, state) => {
    const name = /^\\begin\{([^*}]*)/.exec(node.value)?.[1] ?? ''
    if (name === 'comment') return undefined
    return MATH_ENVIRONMENTS.has(name) && state.options.get('tex') !== 'verbatim'
      ? equation(node.value, node)
      : source(node, state)
  },
} satisfies Handlers

/** A displayed formula may be inside markup, where HTML allows no block. See `standingAlone`. */
function formula(value: string): Element | undefined {
  if (value.startsWith('\\begin{') && /\\end\{[a-z]+\*?\}$/i.test(value)) {
    return mark(math(value, false), { math: { display: true } })
  }
  const delimiter = /^(?:\\[([]|\$\$?)/.exec(value)?.[0]
  if (delimiter === undefined) return undefined
  const node = math(value.slice(delimiter.length, -delimiter.length).trim(), false)
  return delimiter === '\\[' || delimiter === '$$' ? mark(node, { math: { display: true } }) : node
}

/** Makes an equation of a displayed formula that stands directly in a paragraph. */
export function standingAlone(node: ElementContent): ElementContent {
  const isDisplayed = isElement(node) && marksOf(node).math?.display
  return isDisplayed ? equation(textOf(node), node) : node
}

/** An environment that only LaTeX can draw shows as its source. Its labels can still be linked to. */
function source({ value }: LiteralElement, { names }: State): Element {
  const node = codeBlock([text(value)], { language: 'latex' })
  for (const [, label = ''] of value.matchAll(/\\label\{([^{}]+)\}/g)) names.give(node, label)
  return node
}

/** A warning about the TeX names the formula's place, so the formula has the position too. */
function equation(tex: string, origin: Pick<Element, 'position'>): Element {
  const node = at(math(tex, true), origin)
  for (const child of node.children) at(child, origin)
  return node
}
