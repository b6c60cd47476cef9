import type { Element } from 'hast'
import { COST_OF_A_NODE } from '../../../core/limits.ts'
import { attributes } from '../../../core/tree/attributes.ts'
import { isBlock } from '../../../core/tree/blocks.ts'
import { childElements } from '../../../core/tree/walk.ts'
import type { State } from './state.ts'
import { lined, type XmlElement, x } from './xml.ts'

/** The CALS `tgroup` for an HTML table. */
export function tableGroup(state: State, table: Element): XmlElement {
  const grid = { columns: 1 }
  const groupsOf = (tagName: string): Element[] => childElements(table).filter((child) => child.tagName === tagName)
  const rowsOf = (groups: Element[]): XmlElement[] =>
    groups.flatMap((group) =>
      writeRows(
        state,
        childElements(group).filter(({ tagName }) => tagName === 'tr'),
        grid,
      ),
    )
  const part = (name: string, groups: Element[]): XmlElement[] => {
    const rows = rowsOf(groups)
    return rows.length > 0 ? [lined(name, state.common(...groups.filter((group) => group !== table)), rows)] : []
  }
  const [head, foot, body] = [
    part('thead', groupsOf('thead')),
    part('tfoot', groupsOf('tfoot')),
    part('tbody', [table, ...groupsOf('tbody')]),
  ]
  const widths = groupsOf('colgroup')
    .flatMap(childElements)
    .map((column) => styleOf(column, 'width')?.replace('%', '*'))
  const columns = Array.from({ length: grid.columns }, (_, index) =>
    x('colspec', { colname: columnName(index), colwidth: widths[index] }),
  )
  const emptyBody = x('tbody', {}, [x('row', {}, [x('entry')])])
  return lined('tgroup', { cols: String(grid.columns) }, [...columns, ...head, ...foot, body[0] ?? emptyBody])
}

function writeRows(state: State, rows: Element[], grid: { columns: number }): XmlElement[] {
  /** By column: the first row that no cell from above reaches into. */
  const freeFrom: number[] = []
  return rows.map((row, rowIndex) => {
    let column = 0
    const entries = childElements(row).map((cell) => {
      const start = column
      while ((freeFrom[column] ?? 0) > rowIndex) column += 1
      const [width, height] = [
        spanOf(cell.properties.colSpan),
        Math.min(spanOf(cell.properties.rowSpan), rows.length - rowIndex),
      ]
      const spans = {
        ...(width > 1 && { namest: columnName(column), nameend: columnName(column + width - 1) }),
        morerows: height > 1 ? String(height - 1) : undefined,
      }
      for (const end = column + width; column < end; column += 1) freeFrom[column] = rowIndex + height
      state.spend((column - start - 1) * COST_OF_A_NODE, cell.position)
      grid.columns = Math.max(grid.columns, column)
      const align = (styleOf(cell, 'text-align') ?? attributes(cell).get('align'))?.match(
        /^(?:left|right|center|justify)$/,
      )?.[0]
      const content = cell.children.some(isBlock) ? state.blocks(cell.children) : state.inlines(cell.children)
      return x('entry', { ...state.common(cell), ...spans, align }, content)
    })
    return x('row', state.common(row), entries.length > 0 ? entries : [x('entry')])
  })
}

const WIDEST_SPAN = 1000

function spanOf(value: unknown): number {
  return Math.min(Math.max(Math.floor(Number(value)) || 1, 1), WIDEST_SPAN)
}

function columnName(index: number): string {
  return `c${index + 1}`
}

function styleOf(node: Element, property: string): string | undefined {
  const declarations = (attributes(node).get('style') ?? '').split(';').map((declaration) => declaration.split(':'))
  return declarations.find(([name]) => name?.trim() === property)?.[1]?.trim()
}
