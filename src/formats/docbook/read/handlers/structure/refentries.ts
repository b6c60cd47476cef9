import type { Element } from 'hast'
import { element, heading, text, word } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { textOf } from '../../../../../core/tree/walk.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { autoLink, hasLink } from '../../linking.ts'
import { apart, classed, each, enclosed, hidden, inline, joined, phrase, traces } from '../../shapes.ts'
import { child, childOrInfo, children, childrenExcept, INFO, is, names, plain, sourceId } from '../../source.ts'
import { depthOf, SECTIONING, sectionOf } from './sections.ts'

const NAMES = names('refdescriptor refname')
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
  const name = plain(ownTitle ?? child(divs[0], NAMES) ?? childOrInfo(node, 'title'))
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
  const key = manKey(plain(child(node, 'refentrytitle')), plain(child(node, 'manvolnum')))
  return phrase('span', node, hasLink(node) ? words : autoLink(key, words))
}

export const refentries: BuiltIns = {
  refentry,
  refnamediv,
  citerefentry,
  refmeta: (state, node) => traces(state, childrenExcept(node, 'refentrytitle')),
  refmiscinfo: hidden,
  manvolnum: enclosed('(', ')'),
  ...each('refentrytitle refname refdescriptor refpurpose refclass', inline('span')),
}
