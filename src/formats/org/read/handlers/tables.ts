import type { Element } from 'hast'
import { element } from '../../../../core/tree/build.ts'
import type { TableCell } from '../../parse/element-types.ts'
import { rawTextOf } from '../../parse/walk.ts'
import { subfigureTable } from './figures.ts'
import { gridTable } from './grid-tables.ts'
import { settingsOf } from './html-attributes.ts'
import type { Handlers, State } from './state.ts'
import { type Alignment, layoutOf } from './table-layout.ts'

export const tableHandlers = {
  table: (node, state) => {
    if (node.tableType === 'table.el') return gridTable(node, state)
    const { groups, alignments, columnGroups } = layoutOf(node)
    if (settingsOf(node, 'LATEX').get('environment') === 'subfigure') return subfigureTable(groups.flat(), state)

    const parts = groups.map((rows, index) => {
      const isHeader = index === 0 && groups.length > 1
      return element(
        isHeader ? 'thead' : 'tbody',
        {},
        rows.map((cells) => row(cells, isHeader, alignments, state)),
      )
    })
    const columns = columnGroups.map((span) => element('colgroup', { span }))
    return parts.length > 0 ? element('table', {}, [...columns, ...parts]) : undefined
  },
} satisfies Handlers

function row(cells: TableCell[], isHeader: boolean, alignments: Alignment[], state: State): Element {
  const children = cells.map((cell, column) => {
    const content = state.inline(rawTextOf(cell), 'table-cell')
    // An empty cell heads nothing.
    const node = isHeader && content.length > 0 ? element('th', { scope: 'col' }, content) : element('td', {}, content)
    const alignment = alignments[column] ?? 'left'
    if (alignment !== 'left') node.properties.style = `text-align: ${alignment}`
    node.position = cell.position
    return node
  })
  const colSpan = alignments.length - cells.length
  return element('tr', {}, colSpan > 0 ? [...children, element('td', colSpan > 1 ? { colSpan } : {})] : children)
}
