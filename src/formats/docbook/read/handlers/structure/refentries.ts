import type { Element, ElementContent } from 'hast'
import { element, heading, text, word } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { textOf } from '../../../../../core/tree/walk.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { autoLink, hasLink } from '../../linking.ts'
import { apart, classed, each, enclosed, hidden, inline, joined, phrase, traces } from '../../shapes.ts'
import {
  child,
  childOrInfo,
  children,
  childrenExcept,
  INFO,
  is,
  names,
  plain,
  remembered,
  sourceId,
} from '../../source.ts'
import { depthOf, SECTIONING, sectionOf } from './sections.ts'

const NAMES = names('refdescriptor refname')
const FACTS = names('manvolnum refmiscinfo indexterm')
const PLACED = new Set([...INFO, ...SECTIONING, 'refnamediv'])

/** The name by which the whole site finds a manual page. */
function manKey(name: string, volume: string): string {
  return volume === '' ? `man:${name}` : `man:${name}(${volume})`
}

/** As in a manual page, what `info` says of the authors comes last. */
function refentry(state: Conversion, node: DocbookElement): Element {
  const meta = child(node, 'refmeta')
  const [ownTitle, volume] = [child(meta, 'refentrytitle'), child(meta, 'manvolnum')]
  const divs = children(node, 'refnamediv')
  const named = ownTitle ?? child(divs[0], NAMES) ?? childOrInfo(node, 'title')
  const name = plain(named)
  // A title in `info` is for the head of a printed page, where it names the collection.
  state.omit([named ?? [], children(child(node, INFO), 'title')].flat())
  const title = ownTitle ? state.one(ownTitle, () => state.content(ownTitle)) : [text(name)]
  const result = sectionOf(state, node, title, [
    ...state.flow(childrenExcept(node, PLACED)),
    ...(divs.length > 0 ? [nameSection(state, node, divs)] : []),
    ...state.flow(children(node, SECTIONING)),
    ...state.flow(children(node, INFO)),
  ])
  const aliases = [name, ...divs.flatMap((div) => children(div, 'refname').map(plain))]
  const purpose = plain(child(divs[0], 'refpurpose'))
  const suffix = volume ? textOf(state.one(volume)) : ''
  return mark(result, {
    kind: 'refentry',
    names: [...new Set(aliases.flatMap((alias) => [manKey(alias, plain(volume)), manKey(alias, '')]))],
    ...(purpose && { summary: [text(purpose)] }),
    ...(suffix && !node.attributes.xreflabel && { referenceText: name + suffix }),
  })
}

const refmetaOf = remembered((entry) => child(entry, 'refmeta'))

/** The entry takes its title and its volume from here. */
function refmeta(state: Conversion, node: DocbookElement): ElementContent[] {
  const isRead = is(state.parent, 'refentry') && refmetaOf(state.parent) === node
  if (isRead) state.omit(children(node, 'refentrytitle').slice(0, 1))
  return traces(state, children(node, FACTS))
}

function nameSection(state: Conversion, entry: DocbookElement, divs: DocbookElement[]): Element {
  const title = heading(depthOf(state) + 1, [word('name')])
  const section = element('section', {}, [title, ...state.flow(divs)])
  const id = sourceId(entry)
  return mark(section, { label: '', ...(id && { idHint: `${id}-name` }) })
}

function refnamediv(state: Conversion, node: DocbookElement): Element {
  const called = joined(apart(state, children(node, NAMES)), ', ')
  const rest = node.children.filter((item) => !is(item, NAMES))
  const line = joined([called, ...apart(state, rest)], ' — ')
  return classed('p', 'refnamediv', line)
}

function citerefentry(state: Conversion, node: DocbookElement): Element {
  const words = apart(state, node.children).flat()
  const [name, volume] = [plain(child(node, 'refentrytitle')), plain(child(node, 'manvolnum'))]
  const elsewhere = manPageUrl(state.context.settings.manPages, name, volume)
  return phrase('span', node, hasLink(node) ? words : autoLink(manKey(name, volume), words, elsewhere))
}

/** A citation with no volume has no URL, if that needs one. */
function manPageUrl(template: string | undefined, name: string, volume: string): string | undefined {
  if (name === '' || (volume === '' && template?.includes('{volume}'))) return undefined
  return template?.replace(/\{(name|volume)\}/g, (_, field) => encodeURIComponent(field === 'name' ? name : volume))
}

export const refentries: BuiltIns = {
  refentry,
  refnamediv,
  citerefentry,
  refmeta,
  refmiscinfo: hidden,
  manvolnum: enclosed('(', ')'),
  ...each('refentrytitle refname refdescriptor refpurpose refclass', inline('span')),
}
