import type { Element } from 'hast'
import { marksOf } from '../../../core/tree/marks.ts'
import { captionOf } from '../../../core/tree/titles.ts'
import { isBlank, isElement } from '../../../core/tree/walk.ts'
import { kindsOf } from '../../../references/kinds.ts'
import { partsOf } from '../../../references/parts.ts'
import { captionedMedia } from './media.ts'
import { hasAny, type State, withRole } from './state.ts'
import { tableGroup } from './tables.ts'
import { lined, orEmptyPara, type XmlNode } from './xml.ts'

export function figure(state: State, node: Element): XmlNode {
  const { kind, number, label } = marksOf(node)
  const media = number === undefined && label === '' ? captionedMedia(state, node) : undefined
  if (media && !media.attributes.role) return media

  const [title, rest] = state.titled(node)
  const content = rest.filter((child) => !isBlank(child))
  const common = title.length > 0 ? { ...state.common(node), label } : state.common(node)
  const prefix = title.length > 0 ? '' : 'informal'
  const bareTables = content
    .filter((child) => isElement(child, 'table'))
    .filter((table) => !captionOf(table) && !hasAny(state.common(table)))
  if (kind === 'table' && content.length > 0 && bareTables.length === content.length) {
    return lined(`${prefix}table`, common, [...title, ...bareTables.map((table) => tableGroup(state, table))])
  }

  const parts = new Set(number === undefined ? [] : partsOf(node, kindsOf(state.context.settings)))
  const blocks =
    parts.size < 2
      ? state.blocks(rest)
      : content.flatMap(
          (child) => (isElement(child) && parts.has(child) && captionedMedia(state, child)) || state.blocks([child]),
        )
  const name = kind === 'listing' || kind === 'example' ? 'example' : 'figure'
  // DocBook has no listing, nor a table of tables. The role brings back the kind.
  const needsRole = title.length > 0 && (kind === 'listing' || kind === 'table')
  return lined(prefix + name, needsRole ? withRole(common, `recto-${kind}`) : common, [
    ...title,
    ...orEmptyPara(blocks),
  ])
}

export function table(state: State, node: Element): XmlNode[] {
  const [title, rest] = state.titled(node)
  const common = title.length > 0 ? { ...state.common(node), label: marksOf(node).label } : state.common(node)
  const notes = rest.filter((child) => !node.children.includes(child))
  return [
    lined(title.length > 0 ? 'table' : 'informaltable', common, [...title, tableGroup(state, node)]),
    ...state.blocks(notes),
  ]
}
