import type { DocbookElement, State } from '../../handler.ts'
import { attribute, elementsOf, integer } from '../../source.ts'
import type { Columns } from './cals-columns.ts'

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

/** Finds the column and the extent of each entry, and fills the gaps between them. */
export function layOut(rows: DocbookElement[], columns: Columns, state: State): Row[] {
  /** For each column, the first row that no entry from above reaches into. */
  const freeFrom: number[] = []
  return rows.map((row, rowIndex) => {
    const cells: Cell[] = []
    let column = 0
    const isTaken = (): boolean => (freeFrom[column] ?? 0) > rowIndex
    const fillUpTo = (end: number): void => {
      for (; column < end; column += 1) if (!isTaken()) cells.push({ column, columnSpan: 1, rowSpan: 1 })
    }
    for (const entry of elementsOf(row)) {
      const { first, last, span } = namedColumns(entry, columns, state)
      fillUpTo(first ?? 0)
      while (isTaken()) column += 1
      const columnSpan = Math.max((last ?? column) - column + 1, 1)
      const rowSpan = Math.min(Math.max(integer(attribute(entry, 'morerows')) ?? 0, 0) + 1, rows.length - rowIndex)
      cells.push({ entry, span, column, columnSpan, rowSpan })
      for (const end = column + columnSpan; column < end; column += 1) freeFrom[column] = rowIndex + rowSpan
    }
    fillUpTo(columns.count)
    return { row, cells }
  })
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
