import type { Element, ElementContent } from 'hast'
import { element, text, word } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { autoLink, hasLink, linkByTitle, withoutInnerLinks } from '../../linking.ts'
import { apart, classed, filledList, inline, joined, traces } from '../../shapes.ts'
import { attribute, children, childrenExcept, is, names, plain } from '../../source.ts'
import { componentMarks, sectionOf } from '../structure/sections.ts'

const SHORT_FORMS = names('acronym abbrev')
const DEFINITIONS = names('glossdef glosssee')
const NOT_SHOWN = names('indexterm revhistory info')

/** The name by which the whole site finds the entry for a term. */
function termKey(term: DocbookElement): string {
  return `term:${(attribute(term, 'baseform') ?? plain(term)).toLowerCase()}`
}

/** What a glossary or one of its divisions holds, with the entries as one list. */
function entriesIn(state: Conversion, node: DocbookElement): ElementContent[] {
  const first = node.children.findIndex((item) => is(item, 'glossentry'))
  if (first < 0) return state.content(node)
  const list = classed('dl', 'glosslist', state.flow(children(node, 'glossentry')))
  const after = node.children.slice(first).filter((item) => !is(item, 'glossentry'))
  return [...state.flow(node.children.slice(0, first)), list, ...state.flow(after)]
}

function glossentry(state: Conversion, node: DocbookElement): Element {
  const terms = children(node, 'glossterm')
  const title = joined(apart(state, terms), ', ')
  const short = joined(apart(state, children(node, SHORT_FORMS)), ', ')
  const line = [...title, ...(short.length > 0 ? [text(' ('), ...short, text(')')] : [])]
  const head = element('dt', {}, [...line, ...traces(state, children(node, NOT_SHOWN))])
  const definitions = state.flow(children(node, DEFINITIONS))
  const entry = classed('div', 'glossentry', [head, ...(definitions.length > 0 ? definitions : [element('dd')])])
  const keys = [...terms, ...children(node, SHORT_FORMS)].map(termKey)
  return mark(entry, { title, names: [...new Set(keys)] })
}

/** In running text, a term links to its entry if the site has one. */
const glossterm: BuiltIn = (state, node) => {
  if (is(state.parent, 'glossentry')) return classed('dfn', 'glossterm', state.content(node))
  const result = inline('em')(state, node)
  if (!hasLink(node)) result.children = autoLink(termKey(node), result.children)
  return result
}

function otherTerm(state: Conversion, node: DocbookElement): ElementContent[] {
  const id = attribute(node, 'otherterm')
  const words = state.content(node)
  if (id !== undefined) return withoutInnerLinks(linkByTitle(id, words))
  return hasLink(node) ? words : autoLink(termKey(node), words)
}

function pointer(lead: 'see' | 'seeAlso', terms: ElementContent[]): ElementContent[] {
  return [word(lead), text(' '), ...terms, text('.')]
}

function glossdef(state: Conversion, node: DocbookElement): Element {
  const content = state.flow(childrenExcept(node, 'glossseealso'))
  const others = joined(apart(state, children(node, 'glossseealso')), ', ')
  const seeAlso = classed('p', 'glossseealso', pointer('seeAlso', others))
  return element('dd', {}, others.length > 0 ? [...content, seeAlso] : content)
}

export const glossary: BuiltIns = {
  glossary: (state, node) =>
    mark(
      sectionOf(state, node, state.title(node) ?? [word('glossary')], entriesIn(state, node)),
      componentMarks(state),
    ),
  glossdiv: (state, node) => mark(sectionOf(state, node, state.title(node), entriesIn(state, node)), { label: '' }),
  glosslist: (state, node) => filledList(state, node, 'glossentry', classed('dl', 'glosslist', [])),
  glossentry,
  glossterm,
  glossdef,
  glosssee: (state, node) => classed('dd', 'glosssee', [element('p', {}, pointer('see', otherTerm(state, node)))]),
  glossseealso: otherTerm,
}
