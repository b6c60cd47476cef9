import type { Element, ElementContent } from 'hast'
import { element, text } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { addAnchors } from '../../anchors.ts'
import { type BuiltIns, type Conversion, perDocumentApartFromText } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { instruction } from '../../instructions.ts'
import { apart, classed, filledList, joined, phrase, titleLine } from '../../shapes.ts'
import { attribute, children, childrenExcept, integer, is, names } from '../../source.ts'

const MARKERS = new Map([
  ...['bullet', 'disc'].map((name) => [name, 'disc'] as const),
  ...['opencircle', 'circle'].map((name) => [name, 'circle'] as const),
  ...['box', 'square'].map((name) => [name, 'square'] as const),
  ['dash', '"– "'],
  ['none', 'none'],
])

/** In the order in which lists inside lists use them. */
export const NUMERATIONS = new Map([
  ['arabic', '1'],
  ['loweralpha', 'a'],
  ['lowerroman', 'i'],
  ['upperalpha', 'A'],
  ['upperroman', 'I'],
])

/** An `ol` whose numerals are those of a list inside `depth` others. */
export function orderedAt(depth: number, numeration?: string): Element {
  const type = NUMERATIONS.get(numeration ?? '') ?? [...NUMERATIONS.values()][depth % NUMERATIONS.size]
  return element('ol', type === '1' ? {} : { type })
}

function spaced(list: Element, node: DocbookElement): Element {
  if (node.attributes.spacing === 'compact') list.properties.dataSpacing = 'compact'
  return list
}

function withMarker(target: Element, name: string | undefined): Element {
  const marker = MARKERS.get(name ?? '')
  if (marker) target.properties.style = `list-style-type:${marker}`
  return target
}

/** The number after the last item of the latest ordered list at each depth. */
const nextNumbersIn = perDocumentApartFromText((): number[] => [])

function orderedlist(state: Conversion, node: DocbookElement): Element {
  const depth = state.countAround('orderedlist')
  const list = spaced(orderedAt(depth, attribute(node, 'numeration')), node)
  const nextNumbers = nextNumbersIn(state)
  const continued = node.attributes.continuation === 'continues' ? nextNumbers[depth] : undefined
  const start = integer(attribute(node, 'startingnumber') ?? instruction(node, 'dbhtml', 'start')) ?? continued ?? 1
  if (start !== 1) list.properties.start = start
  if (node.attributes.inheritnum === 'inherit') mark(list, { compound: true })
  nextNumbers[depth] = children(node, 'listitem').reduce((next, item) => (overrideOf(item) ?? next) + 1, start)
  return filledList(state, node, 'listitem', list)
}

function overrideOf(item: DocbookElement): number | undefined {
  return integer(attribute(item, 'override'))
}

function listitem(state: Conversion, node: DocbookElement): Element {
  if (is(state.parent, 'varlistentry')) return element('dd', {}, state.content(node))
  const value = is(state.parent, 'orderedlist') ? overrideOf(node) : undefined
  const item = element('li', value === undefined ? {} : { value: String(value) }, state.content(node))
  return withMarker(item, attribute(node, 'override'))
}

const ENTRY_PARTS = names('term listitem')

function varlistentry(state: Conversion, node: DocbookElement): Element {
  const parts = state.flow(children(node, ENTRY_PARTS))
  if (parts.length > 0) addAnchors(element('dl', {}, parts), state.flow(childrenExcept(node, ENTRY_PARTS)))
  return element('div', {}, parts)
}

function simplelist(state: Conversion, node: DocbookElement): Element {
  const type = attribute(node, 'type')
  if (type === 'inline') return phrase('span', node, inlineMembers(state, node))
  const list = classed('ul', 'simplelist', [])
  const columns = integer(attribute(node, 'columns')) ?? 1
  const grid = `display:grid;grid-template-columns:repeat(${columns},auto)`
  if (columns > 1) list.properties.style = type === 'horiz' ? grid : `columns:${columns}`
  return filledList(state, node, 'member', list)
}

function inlineMembers(state: Conversion, node: DocbookElement): ElementContent[] {
  const members = apart(state, node.children)
  const choice = instruction(node, 'dbchoice', 'choice')
  const last = choice && members.length > 1 ? members.pop() : undefined
  const conjunction = text(`${members.length > 1 ? ',' : ''} ${choice} `)
  return [...joined(members, ', '), ...(last ? [conjunction, ...last] : [])]
}

function member(state: Conversion, node: DocbookElement): Element {
  const content = state.content(node)
  return attribute(state.parent, 'type') === 'inline' ? phrase('span', node, content) : element('li', {}, content)
}

const SEGMENTS = names('segtitle seglistitem')

function segmentedlist(state: Conversion, node: DocbookElement): Element {
  const before = [...titleLine(state, node), ...state.flow(childrenExcept(node, SEGMENTS))]
  const head = element('thead', {}, [element('tr', {}, state.flow(children(node, 'segtitle')))])
  const body = element('tbody', {}, state.flow(children(node, 'seglistitem')))
  return classed('div', 'segmentedlist', [...before, element('table', {}, [head, body])])
}

export const lists: BuiltIns = {
  itemizedlist: (state, node) =>
    filledList(state, node, 'listitem', withMarker(spaced(element('ul'), node), attribute(node, 'mark'))),
  orderedlist,
  listitem,
  variablelist: (state, node) => filledList(state, node, 'varlistentry', spaced(element('dl'), node)),
  varlistentry,
  term: (state, node) => element('dt', {}, state.content(node)),
  simplelist,
  member,
  segmentedlist,
  segtitle: (state, node) => element('th', { scope: 'col' }, state.content(node)),
  seglistitem: (state, node) => element('tr', {}, state.flow(state.parts(node, 'seg'))),
  seg: (state, node) => element('td', {}, state.content(node)),
}
