import type { Element, ElementContent } from 'hast'
import { wrapInlineRuns } from '../../../../../core/tree/blocks.ts'
import { blockTitle, element, text, word } from '../../../../../core/tree/build.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { apart, block, classed, each, hidden, joined, phrase, shows, traces } from '../../shapes.ts'
import {
  child,
  children,
  childrenExcept,
  elementsOf,
  INFO,
  is,
  isDocbook,
  names,
  plain,
  remembered,
} from '../../source.ts'

/** What a title page shows, in this order. */
const SHOWN = [
  'subtitle',
  'mediaobject graphic cover',
  'author authorgroup corpauthor collab editor othercredit corpcredit authorblurb',
  'edition releaseinfo',
  'pubdate date',
  'publisher publishername',
  'copyright',
  'abstract',
  'legalnotice printhistory annotation',
  'revhistory',
].map(names)

/** What else DocBook allows in `info`, beside the elements of other vocabularies. It is metadata only. */
const NOT_SHOWN = names(`abbrev address affiliation artpagenums authorinitials bibliocoverage biblioid bibliomisc
  bibliomset bibliorelation biblioset bibliosource bookbiblio citebiblioid citetitle confgroup contractnum
  contractsponsor contrib corpname extendedlink firstname honorific indexterm invpartnumber isbn issn issuenum itermset
  keywordset lineage meta modespec org orgname othername pagenums personname productname productnumber pubsnumber
  seriesinfo seriesvolnums subjectset surname titleabbrev volumenum`)

const infoOf = remembered((parent) => child(parent, INFO))

function titlePage(state: Conversion, node: DocbookElement): Element | ElementContent[] {
  const title = infoOf(state.parent) === node ? secondTitle(state, node) : []
  const lines = SHOWN.flatMap((group) => children(node, group)).flatMap((item) => line(state, item))
  const others = elementsOf(node).filter((item) => is(item, NOT_SHOWN) || !isDocbook(item))
  const content = [...title, ...lines, ...traces(state, others)]
  return shows(content) ? classed('div', 'titlepage', content) : content
}

/** The title is the parent's to show. DocBook 4 allows the parent one of its own too, which may have other words. */
function secondTitle(state: Conversion, info: DocbookElement): Element[] {
  const [title, own] = [child(info, 'title'), child(state.parent, 'title')]
  if (!title) return []
  state.omit([title])
  return own && !plain(own).includes(plain(title)) ? [classed('p', 'subtitle', state.one(title))] : []
}

function line(state: Conversion, node: DocbookElement): ElementContent[] {
  if (is(node, 'edition') && /^\d[\d.]*$/.test(plain(node)))
    return [element('p', {}, [word('edition'), text(' '), ...state.one(node)])]
  if (node.localName !== 'authorgroup') return wrapInlineRuns(state.one(node))
  return state.one(node, () =>
    classed(
      'div',
      'authorgroup',
      elementsOf(node).flatMap((author) => line(state, author)),
    ),
  )
}

function abstract(state: Conversion, node: DocbookElement): Element {
  const title = blockTitle(state.title(node) ?? [word('abstract')])
  return classed('div', 'abstract', [title, ...wrapInlineRuns(state.content(node))])
}

function copyright(state: Conversion, node: DocbookElement): Element {
  const years = joined(apart(state, children(node, 'year')), ', ')
  const holders = joined(apart(state, childrenExcept(node, 'year')), ', ')
  return phrase('span', node, joined([[text('©')], years, holders], ' '))
}

/** Closed at first, as a history can be longer than the page that it heads. */
function revhistory(state: Conversion, node: DocbookElement): Element {
  const summary = element('summary', {}, state.title(node) ?? [word('revisionHistory')])
  const revisions = element('dl', {}, state.flow(children(node, 'revision')))
  return classed('details', 'revhistory', [summary, ...state.flow(childrenExcept(node, 'revision')), revisions])
}

const REVISION_TEXT = names('revremark revdescription')

function revision(state: Conversion, node: DocbookElement): Element {
  const facts = element('dt', {}, joined(apart(state, childrenExcept(node, REVISION_TEXT)), ', '))
  return classed('div', 'revision', [facts, element('dd', {}, state.flow(children(node, REVISION_TEXT)))])
}

export const titlePages: BuiltIns = {
  ...each([...INFO].join(' '), titlePage),
  ...each('legalnotice printhistory cover authorblurb personblurb revdescription', block('div')),
  ...each('keywordset keyword subjectset subject subjectterm itermset meta modespec', hidden),
  subtitle: (state, node) => classed('p', 'subtitle', state.content(node)),
  abstract,
  copyright,
  revhistory,
  revision,
}
