import type { Table, TableCell, TableRow } from '../../parse/element-types.ts'
import { rawTextOf } from '../../parse/walk.ts'

export type Alignment = 'left' | 'center' | 'right'

/** A table without the rows and the column that only instruct Org. */
export interface Layout {
  /** The rows between rules. */
  groups: TableCell[][][]
  alignments: Alignment[]
  /** How many columns each group of columns has, if the table marks any. */
  columnGroups: number[]
}

const COOKIE = /^<(?:([lrc])\d*|\d+)>$/
const ALIGNMENTS: Record<string, Alignment> = { l: 'left', c: 'center', r: 'right' }
const NUMBER = /^(?:[<>]?[-+^.]*\d[-+^.,\deEdDx()%:]*|[-+]?0[xX][\da-fA-F.]+|nan|[-+u]?inf)$/
/** In the first column: the marks of the spreadsheet, and those of them whose row is not data. */
const ROW_MARKS = new Set(['', '#', '*', '!', '^', '_', '$', '/'])
const HIDDEN_ROW_MARKS = new Set(['!', '^', '_', '$'])

export function layoutOf({ children }: Table): Layout {
  const rows = children.filter(({ rowType }) => rowType === 'standard')
  const marks = rows.map((row) => cellText(row.children[0]))
  const hasMarks = marks.every((mark) => ROW_MARKS.has(mark)) && marks.some((mark) => mark !== '')
  const skip = hasMarks && rows.some((row) => row.children.length > 1) ? 1 : 0
  const isData = (row: TableRow): boolean =>
    !isGroupRow(row) && !isCookieRow(row) && !(skip > 0 && HIDDEN_ROW_MARKS.has(cellText(row.children[0])))

  const groups: TableCell[][][] = [[]]
  for (const row of children) {
    if (row.rowType === 'rule') groups.push([])
    else if (isData(row)) groups.at(-1)?.push(row.children.slice(skip))
  }
  const alignments = alignmentsOf(groups)
  for (const row of rows.filter(isCookieRow)) {
    for (const [column, cell] of row.children.slice(skip).entries()) {
      const alignment = ALIGNMENTS[COOKIE.exec(cellText(cell))?.[1] ?? '']
      if (alignment) alignments[column] = alignment
    }
  }
  const groupMarks = rows
    .filter(isGroupRow)
    .map((row) => row.children.slice(skip).map(cellText))
    .findLast((texts) => texts.some((value) => /^(?:<|>|<>)$/.test(value)))
  const columnGroups = groupMarks ? columnGroupsOf(groupMarks, alignments.length) : []
  return { groups: groups.filter((group) => group.length > 0), alignments, columnGroups }
}

export function cellText(cell: TableCell | undefined): string {
  return (cell && rawTextOf(cell)?.value) ?? ''
}

/** It is never shown, whatever else it holds. */
function isGroupRow(row: TableRow): boolean {
  return cellText(row.children[0]) === '/'
}

function isCookieRow(row: TableRow): boolean {
  if (!row.children.some((cell) => cellText(cell).startsWith('<'))) return false
  const texts = row.children.map(cellText).filter((value) => value !== '' && value !== '/')
  return texts.every((value) => COOKIE.test(value))
}

/** A column that is at least half numbers is aligned to the right. */
function alignmentsOf(groups: Layout['groups']): Alignment[] {
  const columns: { filled: number; numbers: number }[] = []
  const count = (cell: TableCell, index: number): void => {
    const column = columns[index] ?? { filled: 0, numbers: 0 }
    const value = cellText(cell)
    columns[index] = column
    if (value !== '') column.filled += 1
    if (NUMBER.test(value)) column.numbers += 1
  }
  for (const rows of groups) for (const row of rows) row.forEach(count)
  return columns.map(({ filled, numbers }) => (numbers > 0 && numbers * 2 >= filled ? 'right' : 'left'))
}

function columnGroupsOf(marks: string[], width: number): number[] {
  const spans: number[] = []
  for (let column = 0; column < width; column += 1) {
    const starts = column === 0 || marks[column]?.startsWith('<') || marks[column - 1]?.endsWith('>')
    spans.push(starts ? 1 : (spans.pop() ?? 0) + 1)
  }
  return spans
}
