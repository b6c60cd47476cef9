import type { Element } from 'hast'
import { codeBlock, element, text } from '../../../../core/tree/build.ts'
import type { Table } from '../../parse/element-types.ts'
import { plainText } from '../../parse/positions.ts'
import type { State } from './state.ts'

/** A cell, by the lines and columns of its borders. */
interface Box {
  top: number
  left: number
  bottom: number
  right: number
}

/** A table.el table, whose cells may span rows and columns. One whose borders do not meet shows as it is drawn. */
export function gridTable({ value = '', position }: Table, state: State): Element {
  const grid = value.split('\n').map((line) => [...line.trimEnd()])
  const boxes = findBoxes(grid)
  if (!boxes) return codeBlock([text(value)])

  const rowAt = ranks(boxes.flatMap(({ top, bottom }) => [top, bottom]))
  const columnAt = ranks(boxes.flatMap(({ left, right }) => [left, right]))
  const headerEnd = grid.findIndex((line) => line[0] === '+' && line[1] === '=')
  const rows = Array.from({ length: rowAt.size - 1 }, () => element('tr'))
  for (const { top, left, bottom, right } of boxes) {
    const lines = grid.slice(top + 1, bottom).map((line) =>
      line
        .slice(left + 1, right)
        .join('')
        .trim(),
    )
    const content = state.inline(plainText(lines.join('\n').trim(), position), 'table-cell')
    const cell = element(bottom <= headerEnd ? 'th' : 'td', {}, content)
    const [rowSpan, colSpan] = [span(rowAt, top, bottom), span(columnAt, left, right)]
    Object.assign(cell.properties, rowSpan > 1 && { rowSpan }, colSpan > 1 && { colSpan })
    rows[rowAt.get(top) ?? 0]?.children.push(cell)
  }
  return element('table', {}, [element('tbody', {}, rows)])
}

/** The cells in reading order, if they fill the grid. */
function findBoxes(grid: string[][]): Box[] | undefined {
  const width = (grid[0]?.length ?? 0) - 1
  if (grid.some((line) => line.length !== width + 1)) return undefined
  // For each column, the line down to which it is covered.
  const covered = new Array<number>(width).fill(0)
  const boxes: Box[] = []
  for (let top = 0; top < grid.length - 1; top += 1) {
    for (let left = 0; left < width; left += 1) {
      if (covered[left] !== top) continue
      const box = boxAt(grid, top, left)
      if (!box || covered.slice(left, box.right).some((line) => line !== top)) return undefined
      boxes.push(box)
      covered.fill(box.bottom, left, box.right)
    }
  }
  return boxes
}

function boxAt(grid: string[][], top: number, left: number): Box | undefined {
  const [border = [], below = []] = [grid[top], grid[top + 1]]
  let right = left + 1
  while (right < border.length && !(border[right] === '+' && below[right] === '|')) right += 1
  let bottom = top + 1
  while (bottom < grid.length && !(grid[bottom]?.[left] === '+' && /[-=]/.test(grid[bottom]?.[left + 1] ?? '')))
    bottom += 1
  return grid[bottom]?.[right] === '+' ? { top, left, bottom, right } : undefined
}

function ranks(values: number[]): Map<number, number> {
  return new Map([...new Set(values)].sort((a, b) => a - b).map((value, rank) => [value, rank]))
}

function span(rankOf: Map<number, number>, from: number, to: number): number {
  return (rankOf.get(to) ?? 0) - (rankOf.get(from) ?? 0)
}
