import type { OrgElement, Table, TableCell, TableRow } from '../element-types.ts'
import { countBlanks, dedent } from '../indentation.ts'
import type { Lines, Region } from './lines.ts'

const FORMULA = /^#\+tblfm: +/i

export function parseTable(start: number, region: Region): OrgElement {
  const { lines, end } = region
  const last = lines.skip(start, end, (content) => content.startsWith('|'))
  const children = lines.slice(start, last).map((_, index) => parseRow(lines, start + index))
  const { formulas, position } = tableEnd(start, last, region)
  return { type: 'table', tableType: 'org', children, formulas, position }
}

export function parseGridTable(start: number, region: Region): OrgElement {
  const { lines, end } = region
  const last = lines.skip(start, end, (content) => /^(?:\||\+\S)/.test(content))
  const value = dedent(lines.slice(start, last)).join('\n')
  return { type: 'table', tableType: 'table.el', value, children: [], ...tableEnd(start, last, region) }
}

function tableEnd(start: number, rowsEnd: number, { lines, end }: Region): Pick<Table, 'formulas' | 'position'> {
  const last = lines.skip(rowsEnd, end, (content) => FORMULA.test(content))
  const formulas = lines.slice(rowsEnd, last).map((line) => line.trim().replace(FORMULA, ''))
  return { formulas, position: lines.span(start, last) }
}

function parseRow(lines: Lines, line: number): TableRow {
  const position = lines.span(line, line + 1)
  if (lines.content(line).startsWith('|-')) return { type: 'table-row', rowType: 'rule', children: [], position }
  const row = lines.at(line).trimEnd()
  const children: TableCell[] = []
  for (let start = lines.indent(line) + 1; start < row.length; ) {
    const bar = row.indexOf('|', start)
    const end = bar < 0 ? row.length : bar
    const textStart = start + countBlanks(row, start)
    const { length } = row.slice(textStart, end).trimEnd()
    const text = length > 0 ? [lines.textInLine(line, textStart, length)] : []
    children.push({ type: 'table-cell', children: text, position: lines.spanInLine(line, start, end) })
    start = end + 1
  }
  return { type: 'table-row', rowType: 'standard', children, position }
}
