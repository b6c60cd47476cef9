import type { Element, ElementContent } from 'hast'
import { attributes } from '../../../../../core/tree/attributes.ts'
import { element } from '../../../../../core/tree/build.ts'
import { addAnchors } from '../../anchors.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { each } from '../../shapes.ts'
import { attribute, child, children, childrenExcept, names } from '../../source.ts'
import { cssLength } from '../media/size.ts'
import { alignmentStyle } from './cals.ts'
import { ROWS } from './cals-layout.ts'

const COPIED = ['class', 'title', 'colspan', 'rowspan', 'span', 'scope', 'headers', 'abbr']
/** HTML no longer has these, so they are left to stylesheets as `data-` attributes. */
const PRESENTATIONAL = ['frame', 'rules', 'border']
export const CELLS = names('td th entry entrytbl')
const PARTS = names('caption col colgroup thead tbody tr tfoot')

function withAttributes(result: Element, node: DocbookElement): Element {
  const view = attributes(result)
  for (const name of COPIED) view.set(name, attribute(node, name))
  for (const name of PRESENTATIONAL) view.set(`data-${name}`, attribute(node, name))
  const width = cssLength(attribute(node, 'width'))
  const alignment =
    result.tagName === 'table' ? '' : alignmentStyle(attribute(node, 'align'), attribute(node, 'valign'))
  view.set(
    'style',
    [alignment, width && `width:${width}`, attribute(node, 'style')].filter(Boolean).join(';') || undefined,
  )
  return result
}

/** Puts the parts in the order that HTML wants, and bare columns and rows in their groups. */
export function htmlTable(state: Conversion, node: DocbookElement): Element {
  const parts = (name: string): ElementContent[] => state.flow(children(node, name))
  const grouped = (tagName: string, name: string): Element[] =>
    child(node, name) ? [element(tagName, {}, parts(name))] : []
  const caption = child(node, 'caption')
  const title = caption ? undefined : state.title(node)
  const result = element('table', {}, [
    ...(caption ? state.one(caption, htmlElement) : title ? [element('caption', {}, title)] : []),
    ...[...grouped('colgroup', 'col'), ...parts('colgroup')],
    ...[...parts('thead'), ...parts('tbody'), ...grouped('tbody', 'tr'), ...parts('tfoot')],
  ])
  return addAnchors(withAttributes(result, node), state.flow(childrenExcept(node, PARTS)))
}

function htmlElement(state: Conversion, node: DocbookElement): Element {
  return withAttributes(element(node.localName, {}, state.content(node)), node)
}

/** The handler of a part that can hold nothing but other parts. */
function holding(parts: ReadonlySet<string>): BuiltIn {
  return (state, node) => withAttributes(element(node.localName, {}, state.flow(state.parts(node, parts))), node)
}

export const htmlTables: BuiltIns = {
  col: (_state, node) => withAttributes(element('col'), node),
  colgroup: holding(names('col')),
  ...each('thead tbody tfoot', holding(ROWS)),
  tr: holding(CELLS),
  ...each('th td', htmlElement),
}
