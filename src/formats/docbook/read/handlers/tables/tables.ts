import type { Element, ElementContent } from 'hast'
import { wrapInlineRuns } from '../../../../../core/tree/blocks.ts'
import { element } from '../../../../../core/tree/build.ts'
import { isElement } from '../../../../../core/tree/walk.ts'
import { addAnchors } from '../../anchors.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { instruction } from '../../instructions.ts'
import { classed, each, empty, shows } from '../../shapes.ts'
import { child, names, remembered } from '../../source.ts'
import { formal, withLayoutHints } from '../blocks/figures.ts'
import { cssLength } from '../media/size.ts'
import { calsTable } from './cals.ts'
import { CELLS, htmlTable } from './html-tables.ts'

const HTML_ROWS = names('tr tbody')

/** One `table` where there is one `tgroup`. Several, or a picture of a table, share a caption in a `figure`. */
function table(state: Conversion, node: DocbookElement): Element {
  if (child(node, HTML_ROWS)) return withLayoutHints(htmlTable(state, node), node)
  const content = state.content(node)
  const shown = content.filter((item) => shows([item]))
  const [only] = shown
  if (shown.length === 1 && isElement(only, 'table')) return captioned(state, node, only, content)
  const body = wrapInlineRuns(content)
  return node.localName === 'table' ? formal(state, node, 'table', body) : classed('div', 'informaltable', body)
}

function captioned(state: Conversion, node: DocbookElement, result: Element, content: ElementContent[]): Element {
  const title = state.title(node)
  if (title) result.children.unshift(element('caption', {}, title))
  const anchors = content.filter((item) => item !== result)
  return withLayoutHints(addAnchors(result, anchors), node)
}

const widthOf = remembered((node) => instruction(node, 'dbhtml', 'table-width'))

function tgroup(state: Conversion, node: DocbookElement): Element {
  const result = calsTable(state, node)
  const { frame, tabstyle } = state.parent?.attributes ?? {}
  const width = widthOf(node) ?? widthOf(state.parent)
  state.repeat(`${frame ?? ''}${tabstyle ?? ''}`.length, node)
  if (frame) result.properties.dataFrame = frame
  if (tabstyle) result.properties.dataTabstyle = tabstyle
  if (cssLength(width)) result.properties.style = `width:${cssLength(width)}`
  return result
}

export const tables: BuiltIns = {
  ...each('table informaltable', table),
  tgroup,
  ...each('colspec spanspec', empty),
  // A `tgroup` lays out its own rows and cells. These are for fragments that stand outside one.
  row: (state, node) => element('tr', {}, state.flow(state.parts(node, CELLS))),
  entry: (state, node) => element('td', {}, state.content(node)),
  entrytbl: (state, node) => element('td', {}, [calsTable(state, node)]),
}
