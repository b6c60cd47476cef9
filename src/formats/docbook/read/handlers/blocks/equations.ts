import type { Element, ElementContent } from 'hast'
import { at, element, math, text } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { walk } from '../../../../../core/tree/walk.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { inline, phrase, shows, titleLine, traces } from '../../shapes.ts'
import {
  attribute,
  child,
  children,
  childrenExcept,
  elementsOf,
  INFO,
  is,
  isDocbook,
  names,
  plain,
  rawText,
} from '../../source.ts'

const MEDIA = names('mediaobject inlinemediaobject')
const TEX_HOLDERS = names('alt mathphrase textobject')
/** The ways to give one formula. */
const FORMS = new Set([...MEDIA, ...TEX_HOLDERS, ...INFO, 'graphic'])
const DELIMITED = /^(?:\$\$(.*)\$\$|\$(.*)\$|\\\[(.*)\\\]|\\\((.*)\\\))$/s

function isTex(node: DocbookElement): boolean {
  return is(node, TEX_HOLDERS) && /\b(?:la)?tex\b/i.test(attribute(node, 'role') ?? '')
}

/** The element that holds an equation's TeX. Asciidoctor marks it by repeating it in `alt`. */
function texOf(node: DocbookElement): DocbookElement | undefined {
  const parts = elementsOf(node)
  if (!parts.every(isDocbook)) return undefined
  const marked = [...parts, ...elementsOf(child(node, MEDIA))].find(isTex)
  const [alt, mathphrase] = [child(node, 'alt'), child(node, 'mathphrase')]
  return marked ?? (alt && mathphrase && plain(alt) === plain(mathphrase) ? mathphrase : undefined)
}

function withoutDelimiters(node: DocbookElement): string {
  const tex = rawText(node).trim()
  const inside = DELIMITED.exec(tex)
    ?.slice(1)
    .find((group) => group !== undefined)
  return inside?.trim() ?? tex
}

/** MathML is best, then TeX, and then a picture or plain words. */
function formula(state: Conversion, node: DocbookElement, display: boolean): ElementContent[] {
  const tex = texOf(node)
  if (tex) {
    const result = math(withoutDelimiters(tex), display)
    const shown = (display ? result.children : [result]).map((item) => at(item, tex))
    return [...shown, ...traces(state, children(node, FORMS)), ...state.flow(childrenExcept(node, FORMS))]
  }
  const content = state.content(node)
  const alt = plain(child(node, 'alt'))
  walk(element('div', {}, content), ({ tagName, properties }) => {
    if (tagName === 'img' && alt) properties.alt ??= alt
    if (tagName === 'math' && display) properties.display ??= 'block'
  })
  return shows(content) || !alt ? content : [text(alt), ...content]
}

function equation(state: Conversion, node: DocbookElement): Element {
  return element('div', { className: ['recto-equation'] }, [...titleLine(state, node), ...formula(state, node, true)])
}

export const equations: BuiltIns = {
  equation,
  informalequation: (state, node) => mark(equation(state, node), { label: '' }),
  inlineequation: (state, node) => phrase('span', node, formula(state, node, false)),
  mathphrase: (state, node) => (isTex(node) ? math(withoutDelimiters(node), false) : inline('span')(state, node)),
}
