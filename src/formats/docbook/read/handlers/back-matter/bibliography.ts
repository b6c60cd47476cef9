import type { Element, ElementContent } from 'hast'
import { citation, entryName } from '../../../../../citations/build.ts'
import { addClass } from '../../../../../core/tree/attributes.ts'
import { isBlock, paragraph } from '../../../../../core/tree/blocks.ts'
import { element, text } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { pathToUrl } from '../../../../../core/tree/url.ts'
import { textOf } from '../../../../../core/tree/walk.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { autoLink, hasLink } from '../../linking.ts'
import { between, block, classed, classFor, each, inline, phrase, shows } from '../../shapes.ts'
import { attribute, child, children, elementsOf, is, names, plain, type SourceNode, sourceId } from '../../source.ts'
import { trimSpace } from '../../space.ts'

const TITLES = names('title subtitle')
const MIXED = names('bibliomixed bibliomset')
const IDENTIFIERS = names('biblioid isbn issn')
const REFERENCES = names('xref link biblioref olink ulink')
/** The works that are part of another, and whose titles are quoted. */
const PARTS = names('article chapter paper section')

/** A title is one of the facts of an entry, where anywhere else it is a heading. */
function fact(state: Conversion, node: SourceNode): ElementContent[] {
  if (node.type !== 'element') return state.mixed([node])
  if (!is(node, TITLES)) return state.one(node)
  const isQuoted = PARTS.has(attribute(state.stack.at(-1), 'relation') ?? '')
  return state.one(node, () => element(isQuoted ? 'q' : 'cite', {}, state.content(node)))
}

/** The author of a `bibliomixed` writes the punctuation. Elsewhere each fact gets a full stop, and blocks come last. */
function factsOf(state: Conversion, node: DocbookElement, nodes: SourceNode[]): ElementContent[] {
  if (is(node, MIXED)) return trimSpace(nodes.flatMap((item) => fact(state, item)))
  const facts = nodes.map((item) => trimSpace(fact(state, item)))
  const sentences = facts.filter((content) => !content.some(isBlock)).flatMap(asSentence)
  return trimSpace([...sentences, ...facts.filter((content) => content.some(isBlock)).flat()])
}

function asSentence(content: ElementContent[]): ElementContent[] {
  const isOpen = shows(content) && !/[.!?]$/.test(textOf(content))
  return [...content, text(isOpen ? '. ' : ' ')]
}

function entry(state: Conversion, node: DocbookElement): Element {
  const [first] = elementsOf(node)
  const abbrev = is(first, 'abbrev') ? first : undefined
  const label = plain(abbrev) || (attribute(node, 'xreflabel') ?? sourceId(node))
  const shownLabel = abbrev ? state.one(abbrev) : label ? [text(label)] : []
  const opening = label ? [classed('span', 'label', [text('['), ...shownLabel, text(']')]), text(' ')] : []
  const facts = node.children.filter((item) => item !== abbrev)
  const result = paragraph([...opening, ...factsOf(state, node, facts)])
  addClass(result, classFor(node.localName))
  const keys = [...(label ? [label] : []), ...children(node, IDENTIFIERS).map(plain)].map(entryName)
  const title = plain(child(node, 'title') ?? child(node, 'citetitle'))
  return mark(result, {
    ...(keys.length > 0 && { names: [...new Set(keys)] }),
    ...(title && { title: [text(title)] }),
    ...((label || title) && { referenceText: label ? `[${label}]` : title }),
  })
}

const cite: BuiltIn = (state, node) => {
  const words = state.all(node)
  // A reference to an entry brings its own brackets.
  if (child(node, REFERENCES)) return phrase('span', node, words)
  const label = plain(node)
  const written = [text('['), ...(hasLink(node) ? words : autoLink(entryName(label), words)), text(']')]
  const keys = label.split(/ ?[,;] ?/)
  if (hasLink(node) || !keys.every((key) => /^\S+$/.test(key))) return phrase('span', node, written)
  // With a comma, it may as well be "Lee, 2020".
  const cited = citation({ works: keys.map((key) => ({ key })), ...(keys.length > 1 && { tentative: true }) }, written)
  return phrase('span', node, [cited])
}

function urlOf(scheme: string, value: string): string | undefined {
  if (/^https?:\/\//.test(value)) return value
  return scheme === 'doi' ? `https://doi.org/${pathToUrl(value.replace(/^doi:/i, ''))}` : undefined
}

/** An ISBN or an ISSN says that it is one. A DOI or a URL is a link. */
function identifier(state: Conversion, node: DocbookElement): Element {
  const result = inline('span')(state, node)
  const scheme = (attribute(node, 'class') ?? node.localName).toLowerCase()
  const value = plain(node)
  const href = hasLink(node) || elementsOf(node).length > 0 ? undefined : urlOf(scheme, value)
  if (href) result.children = [element('a', { href }, result.children)]
  const isBareNumber = /^is[bs]n$/.test(scheme) && /^\d/.test(value) && !is(state.parent, MIXED)
  return between(isBareNumber ? `${scheme.toUpperCase()} ` : '', result, '')
}

export const bibliography: BuiltIns = {
  bibliolist: block('div'),
  ...each('biblioentry bibliomixed', entry),
  ...each('biblioset bibliomset', (state, node) => phrase('span', node, factsOf(state, node, node.children))),
  ...each('citation citebiblioid', cite),
  ...each('biblioid bibliosource bibliorelation isbn issn', identifier),
  ...each(
    'bibliomisc bibliocoverage artpagenums pagenums issuenum volumenum seriesvolnums pubsnumber invpartnumber',
    inline('span'),
  ),
}
