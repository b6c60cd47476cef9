import type { Element } from 'hast'
import { hasClass } from '../../../../../core/tree/attributes.ts'
import { paragraph, wrapInlineRuns } from '../../../../../core/tree/blocks.ts'
import {
  ADMONITION_TYPES,
  type AdmonitionType,
  admonition,
  element,
  footnote,
  text,
} from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { firstContent } from '../../../../../core/tree/structure.ts'
import { isElement, textOf } from '../../../../../core/tree/walk.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { linkendOf } from '../../linking.ts'
import { block, classed, each, empty, shows, titleLine } from '../../shapes.ts'
import { children, childrenExcept, hasOwnText, remembered } from '../../source.ts'

/** A paragraph that shows nothing leaves only its anchors. */
const para: BuiltIn = (state, node) => {
  const content = state.content(node)
  return shows(content) ? paragraph(content) : content
}

/** The title runs into the first paragraph, as it does in print. */
function formalpara(state: Conversion, node: DocbookElement): Element {
  const title = state.title(node)
  const result = classed('div', 'formalpara', wrapInlineRuns(state.content(node)))
  if (!title) return result
  const runIn = classed('strong', 'title', title)
  const stop = /[.!?:。！？：]$/.test(textOf(title)) ? [] : [text('.')]
  const first = firstParagraph(result)
  if (first) first.children = [runIn, ...stop, text(' '), ...first.children]
  else result.children.unshift(element('p', {}, [runIn]))
  return mark(result, { title })
}

/** The paragraph that a block starts with, if it does. */
export function firstParagraph(parent: Element): Element | undefined {
  const first = firstContent(parent)
  if (isElement(first, 'p')) return hasClass(first, 'recto-title') ? undefined : first
  return isElement(first) && hasClass(first, 'recto-paragraph') ? firstParagraph(first) : undefined
}

function admonitionOf(type: AdmonitionType): BuiltIn {
  return (state, node) => admonition(type, titleLine(state, node)[0], wrapInlineRuns(state.content(node)))
}

function quotation(state: Conversion, node: DocbookElement): Element {
  const body = wrapInlineRuns(state.flow(childrenExcept(node, 'attribution')))
  const content = [...titleLine(state, node), ...body, ...state.flow(children(node, 'attribution'))]
  return node.localName === 'blockquote'
    ? element('blockquote', {}, content)
    : classed('blockquote', 'epigraph', content)
}

const isRunningText = remembered(hasOwnText)

/** In running text an annotation is a footnote, as it cannot stand where it is written. */
function annotation(state: Conversion, node: DocbookElement): Element {
  const result = block('div')(state, node)
  return isRunningText(state.parent) ? footnote([result]) : result
}

function sidebar(state: Conversion, node: DocbookElement): Element {
  const result = block('aside')(state, node)
  // An `aside` is otherwise a landmark, of which a page should have few.
  result.properties.role = 'note'
  return result
}

function line(state: Conversion, node: DocbookElement): Element {
  return classed('div', node.localName, state.content(node))
}

export const blocks: BuiltIns = {
  ...each('para simpara', para),
  ...each('blockquote epigraph', quotation),
  ...Object.fromEntries(ADMONITION_TYPES.map((type) => [type, admonitionOf(type)])),
  ...each('highlights ackno', block('div')),
  ...each('msgset msgentry simplemsgentry msg msgmain msgsub msgrel msgtext msginfo msgexplan', block('div')),
  ...each('msglevel msgorig msgaud', line),
  ...each('drama dialogue poetry linegroup stagedir', block('div')),
  ...each('line speaker', line),
  formalpara,
  sidebar,
  annotation,
  attribution: (state, node) => classed('p', 'attribution', [text('— '), ...state.content(node)]),
  footnote: (state, node) => footnote(state.content(node)),
  footnoteref: (_state, node) => mark(element('span'), { footnoteCall: linkendOf(node) ?? '' }),
  remark: (state, node) => void state.omit(node.children),
  beginpage: empty,
}
