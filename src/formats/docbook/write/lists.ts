import type { Element } from 'hast'
import type { Attributes } from 'xast'
import { attributes } from '../../../core/tree/attributes.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { childElements, isBlank, isElement } from '../../../core/tree/walk.ts'
import type { State } from './state.ts'
import { lined, orEmptyPara, type XmlElement, type XmlNode, x } from './xml.ts'

const NUMERATIONS = new Map([
  ['a', 'loweralpha'],
  ['A', 'upperalpha'],
  ['i', 'lowerroman'],
  ['I', 'upperroman'],
])

/** `lead` is the title and the blocks that come before the items, from the `div` around the list. */
export function list(
  state: State,
  node: Element,
  common: Attributes = state.common(node),
  lead: XmlNode[] = [],
): XmlNode[] {
  if (node.tagName === 'dl') return termList(state, node, common, lead)
  const items = childElements(node)
  if (items.length === 0) return []
  if (items.every((item) => marksOf(item).kind === 'step')) {
    const name = node.tagName === 'ul' ? 'stepalternatives' : 'substeps'
    return [
      lined(
        name,
        common,
        items.map((item) => step(state, item)),
      ),
    ]
  }
  const view = attributes(node)
  const isOrdered = node.tagName === 'ol'
  const numbering = {
    numeration: NUMERATIONS.get(view.get('type') ?? ''),
    startingnumber: view.get('start'),
    inheritnum: marksOf(node).compound && 'inherit',
  }
  const listItems = items.map((item) => {
    const own = { ...state.common(item), override: isOrdered ? attributes(item).get('value') : undefined }
    return lined('listitem', own, orEmptyPara(state.blocks(item.tagName === 'li' ? item.children : [item])))
  })
  return [
    lined(isOrdered ? 'orderedlist' : 'itemizedlist', { ...common, ...(isOrdered && numbering) }, [
      ...lead,
      ...listItems,
    ]),
  ]
}

export function procedure(state: State, node: Element): XmlNode[] | undefined {
  const [title, rest] = state.titled(node)
  const index = rest.findLastIndex((child) => isElement(child, 'ol'))
  const steps = rest[index]
  if (!isElement(steps)) return undefined
  const own = { ...state.common(node, steps), label: undefined }
  const content = [
    ...title,
    ...state.blocks(rest.slice(0, index)),
    ...childElements(steps).map((item) => step(state, item)),
  ]
  return [lined('procedure', own, content), ...state.blocks(rest.slice(index + 1))]
}

function step(state: State, node: Element): XmlElement {
  const [title, rest] = state.titled(node)
  const own = { ...state.common(node), performance: attributes(node).get('data-performance') }
  return lined('step', own, [...title, ...orEmptyPara(state.blocks(rest))])
}

interface Entry {
  holder: Element | undefined
  terms: Element[]
  definitions: Element[]
}

function termList(state: State, node: Element, common: Attributes, lead: XmlNode[]): XmlNode[] {
  const entries = entriesOf(node, undefined).map(({ holder, terms, definitions: [first, ...more] }) => {
    const written = terms.map((term) => x('term', state.common(term), state.inlines(term.children)))
    // A further definition is a `div`, which keeps its id and roles.
    const blocks = state.blocks([...(first?.children ?? []), ...more.map((other) => ({ ...other, tagName: 'div' }))])
    const item = lined('listitem', first ? state.common(first) : {}, orEmptyPara(blocks))
    return lined('varlistentry', holder ? state.common(holder) : {}, [
      ...(written.length > 0 ? written : [x('term')]),
      item,
    ])
  })
  return entries.length > 0 ? [lined('variablelist', common, [...lead, ...entries])] : []
}

function entriesOf(parent: Element, holder: Element | undefined): Entry[] {
  const entries: Entry[] = []
  for (const child of childElements(parent).filter((node) => !isBlank(node))) {
    if (child.tagName === 'div' && !holder) {
      entries.push(...entriesOf(child, child))
      continue
    }
    let entry = entries.at(-1)
    if (!entry || (child.tagName === 'dt' && entry.definitions.length > 0)) {
      entry = { holder: entries.length === 0 ? holder : undefined, terms: [], definitions: [] }
      entries.push(entry)
    }
    if (child.tagName === 'dt') entry.terms.push(child)
    else entry.definitions.push(child.tagName === 'dd' ? child : { ...child, properties: {}, children: [child] })
  }
  return entries
}
