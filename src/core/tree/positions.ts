import type { Element } from 'hast'
import type { Point } from 'unist'
import { walk } from './walk.ts'

/** For one message: it reads all the text before the offset. */
export function pointAt(text: string, offset: number): Point {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
}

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
