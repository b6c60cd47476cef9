import { COST_OF_AN_ELEMENT, type Conversion } from '../../conversion.ts'
import type { DocbookElement, State } from '../../handler.ts'
import { attribute, integer, names } from '../../source.ts'
import { type Columns, MOST_COLUMNS } from './cals-columns.ts'

export interface Cell {
  /** Absent where the author left a column out, which HTML cannot do. */
  entry?: DocbookElement
  /** The `spanspec` that the entry names. */
  span?: DocbookElement | undefined
  column: number
  columnSpan: number
  rowSpan: number
}

interface Row {
  row: DocbookElement
  cells: Cell[]
}

/** DocBook 4 allows the rows of either model in both. */
export const ROWS = names('row tr')
/** A paragraph in a row is taken for the cell that its author forgot. */
export const CELLS = names('entry entrytbl td th para simpara')

/** Finds the column and the extent of each entry, and fills the gaps between them. */
export function layOut(rows: DocbookElement[], columns: Columns, state: Conversion): Row[] {
  /** For each column, the first row that no entry from above reaches into. */
  const freeFrom: number[] = []
  return rows.map((row, rowIndex) => {
    const cells: Cell[] = []
    let column = 0
    const isTaken = (): boolean => (freeFrom[column] ?? 0) > rowIndex
    const fillUpTo = (end: number): void => {
      for (; column < end; column += 1) {
        if (isTaken()) continue
        state.repeat(COST_OF_AN_ELEMENT, row)
        cells.push({ column, columnSpan: 1, rowSpan: 1 })
      }
    }
    for (const entry of state.parts(row, CELLS)) {
      const { first, last, span } = namedColumns(entry, columns, state)
      fillUpTo(first ?? 0)
      while (isTaken()) column += 1
      const count = (name: string): number | undefined => integer(attribute(entry, name))
      const columnSpan = upTo(MOST_COLUMNS, last === undefined ? (count('colspan') ?? 1) : last - column + 1)
      const rowSpan = upTo(rows.length - rowIndex, count('rowspan') ?? (count('morerows') ?? 0) + 1)
      if (columnSpan > 1) state.repeat(columnSpan * rowSpan, entry)
      cells.push({ entry, span, column, columnSpan, rowSpan })
      for (const end = column + columnSpan; column < end; column += 1) freeFrom[column] = rowIndex + rowSpan
    }
    fillUpTo(columns.count)
    return { row, cells }
  })
}

function upTo(most: number, span: number): number {
  return Math.min(Math.max(span, 1), most)
}

interface NamedColumns {
  first: number | undefined
  last: number | undefined
  span: DocbookElement | undefined
}

function namedColumns(entry: DocbookElement, columns: Columns, state: State): NamedColumns {
  const report = (declaration: string, name: string): undefined => {
    const reason = `The table has no \`${declaration}\` called \`${name}\`. Declare it, or correct the name`
    state.warn('unknown-column', reason, entry)
  }
  const column = (name: string | undefined): number | undefined =>
    name === undefined ? undefined : (columns.named(name) ?? report('colspec', name))
  const spanname = attribute(entry, 'spanname')
  const span = spanname === undefined ? undefined : (columns.span(spanname) ?? report('spanspec', spanname))
  const first = column(attribute(span ?? entry, 'namest') ?? attribute(entry, 'colname'))
  return { first, last: column(attribute(span ?? entry, 'nameend')), span }
}
