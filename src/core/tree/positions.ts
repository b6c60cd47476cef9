import type { Element } from 'hast'
import { walk } from './walk.ts'

/** Moves the elements that stand in one file by a number of lines. Nodes may share a position, so each gets a new one. */
export function shiftLines(top: Element, file: string, lines: number): void {
  const shift = (node: Element): void => {
    if (!node.position || (node.position.file ?? file) !== file) return
    const { start, end } = node.position
    node.position = {
      start: { line: start.line + lines, column: start.column },
      end: { line: end.line + lines, column: end.column },
      file,
    }
  }
  shift(top)
  walk(top, shift)
}
