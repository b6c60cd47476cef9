import type { Element, ElementContent, Properties } from 'hast'
import { element } from '../../../../../core/tree/build.ts'
import { addAnchors } from '../../anchors.ts'
import { COST_OF_AN_ELEMENT, type Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { attribute, child, children, is, names } from '../../source.ts'
import { Columns } from './cals-columns.ts'
import { CELLS, type Cell, layOut, ROWS } from './cals-layout.ts'

const PARTS = ['thead', 'tbody', 'tfoot']
const SPECS = names('colspec spanspec')
const ALIGNMENTS = new Map([
  ...['left', 'right', 'center', 'justify'].map((name) => [name, name] as const),
  ['char', 'right'],
])
const SWITCH = /^\s?\w{1,5}\s?$/
const VERTICAL_ALIGNMENTS = names('top middle bottom')

/** The `table` for a `tgroup` or an `entrytbl`, which must be the element being converted. */
export function calsTable(state: Conversion, group: DocbookElement): Element {
  const written = PARTS.flatMap((name) => children(group, name))
  const rows = written.flatMap((part) => children(part, ROWS))
  const longestRow = rows.reduce((most, row) => Math.max(most, children(row, CELLS).length), 0)
  const columns = new Columns(group, longestRow)
  const parts = written.flatMap((part) => {
    const own = child(part, 'colspec') ? new Columns(group, longestRow, part) : columns
    if (own !== columns) state.repeat(group.children.length, part)
    return state.one(part, () => element(part.localName, {}, convertRows(state, { group, part, columns: own })))
  })
  const widths = columns.widths().map((width) => element('col', width ? { style: `width:${width}` } : {}))
  state.repeat(COST_OF_AN_ELEMENT * Math.max(widths.length - children(group, 'colspec').length, 0), group)
  const result = element('table', {}, widths.length > 0 ? [element('colgroup', {}, widths), ...parts] : parts)
  return addAnchors(result, state.flow(children(group, SPECS)))
}

interface Part {
  group: DocbookElement
  part: DocbookElement
  columns: Columns
}

function convertRows(state: Conversion, { group, part, columns }: Part): ElementContent[] {
  const table = state.stack.at(-3)
  const isHead = part.localName === 'thead'
  const hasRowHeaders = attribute(table, 'rowheader') === 'firstcol'

  const convertCell = (cell: Cell, row: DocbookElement): ElementContent[] => {
    const { entry } = cell
    if (!entry) return [element('td')]
    const isRowHeader = hasRowHeaders && cell.column === 0
    const properties = cellProperties(cell, [entry, row, cell.span, columns.at(cell.column), part, group, table])
    if (isHead || isRowHeader) properties.scope = isHead ? 'col' : 'row'
    return state.one(entry, () => {
      const content = entry.localName === 'entrytbl' ? [calsTable(state, entry)] : state.content(entry)
      return element(isHead || isRowHeader || is(entry, 'th') ? 'th' : 'td', properties, content)
    })
  }
  return layOut(children(part, ROWS), columns, state).flatMap(({ row, cells }) => {
    const convertCells = (): ElementContent[] => cells.flatMap((cell) => convertCell(cell, row))
    return state.one(row, () => element('tr', {}, convertCells()))
  })
}

/** `sources` are the elements that may set a property of the cell, the strongest first. */
function cellProperties({ columnSpan, rowSpan }: Cell, sources: (DocbookElement | undefined)[]): Properties {
  const inherited = (name: string): string | undefined => {
    const source = sources.find((candidate) => attribute(candidate, name))
    return attribute(source, name)
  }
  const properties: Properties = {}
  if (columnSpan > 1) properties.colSpan = columnSpan
  if (rowSpan > 1) properties.rowSpan = rowSpan
  const style = alignmentStyle(inherited('align'), inherited('valign'))
  const [colsep, rowsep] = [inherited('colsep'), inherited('rowsep')]
  if (style) properties.style = style
  if (colsep && SWITCH.test(colsep)) properties.dataColsep = colsep
  if (rowsep && SWITCH.test(rowsep)) properties.dataRowsep = rowsep
  return properties
}

export function alignmentStyle(align: string | undefined, valign: string | undefined): string {
  const declarations: string[] = []
  if (align && ALIGNMENTS.has(align)) declarations.push(`text-align:${ALIGNMENTS.get(align)}`)
  if (valign && VERTICAL_ALIGNMENTS.has(valign)) declarations.push(`vertical-align:${valign}`)
  return declarations.join(';')
}
