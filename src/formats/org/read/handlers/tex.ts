import type { Element, ElementContent } from 'hast'
import { at, codeBlock, element, math, text } from '../../../../core/tree/build.ts'
import { mark, marksOf } from '../../../../core/tree/marks.ts'
import { isElement, textOf } from '../../../../core/tree/walk.ts'
import type { LiteralElement } from '../../parse/element-types.ts'
import type { LatexFragment } from '../../parse/object-types.ts'
import { plainText } from '../../parse/positions.ts'
import { words } from '../../parse/walk.ts'
import { orgRef } from './org-ref.ts'
import type { Handlers, Result, State } from './state.ts'

const MATH_ENVIRONMENTS = new Set(
  words(`align alignat aligned alignedat array Bmatrix bmatrix cases CD darray dcases displaymath dmath eqnarray equation
  flalign gather gathered math matrix multline pmatrix smallmatrix split subequations Vmatrix vmatrix`),
)

/** Commands that lay out a printed page, and say nothing. */
const LAYOUT = new Set(
  words(`addbibresource appendix backmatter bibliography bibliographystyle bigskip centering cleardoublepage clearpage
  FloatBarrier frontmatter hfill hspace index listoffigures listoftables mainmatter maketitle medskip newpage noindent
  pagebreak printbibliography smallskip tableofcontents vfill vspace`),
)

const TEXT_TAGS = new Map(
  Object.entries({
    emph: 'em',
    textbf: 'strong',
    textit: 'i',
    textsubscript: 'sub',
    textsuperscript: 'sup',
    texttt: 'code',
    underline: 'u',
  }),
)

const TEXT_COMMANDS = new Map(Object.entries({ LaTeX: 'LaTeX', TeX: 'TeX', ldots: '…' }))

export const texHandlers = {
  'latex-fragment': (node, state) => {
    if (!state.options.isOn('tex')) return undefined
    if (state.options.get('tex') === 'verbatim') return text(node.value)
    return formula(node.value) ?? command(node, state)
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

function command(node: LatexFragment, state: State): Result {
  const [, name = '', argument] = /^\\([a-zA-Z]+)\*?(?:\[[^\]]*\])*(?:\{([^}]*)\}$)?/.exec(node.value) ?? []
  const tagName = TEXT_TAGS.get(name)
  if (LAYOUT.has(name)) return undefined
  if (!argument) return text(TEXT_COMMANDS.get(name) ?? node.value)
  if (tagName) return element(tagName, {}, state.inline(plainText(argument, node.position), 'link'))
  return orgRef(name.toLowerCase(), argument, [], state) ?? text(node.value)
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
