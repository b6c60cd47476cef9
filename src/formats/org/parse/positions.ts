import type { Point, Position } from 'unist'
import type { PlainText } from './object-types.ts'

/** Gives the place in the source of a range in some text. */
export type Locate = (start: number, end: number) => Position

export const FIRST_POINT: Point = { line: 1, column: 1, offset: 0 }

export function between(start: Point, end: Point, file: string | undefined): Position {
  return file === undefined ? { start, end } : { start, end, file }
}

export function plainText(value: string, position?: Position): PlainText {
  return { type: 'plain-text', value, position }
}

/** For text that stands in the source just as it is. */
export function locateIn({ value, position }: PlainText): Locate {
  const origin = position?.start ?? FIRST_POINT
  const lineEnds: number[] = []
  for (let end = value.indexOf('\n'); end >= 0; end = value.indexOf('\n', end + 1)) lineEnds.push(end)
  const pointAt = (index: number): Point => {
    const linesBefore = countBelow(lineEnds, index)
    const column = linesBefore === 0 ? origin.column + index : index - (lineEnds[linesBefore - 1] ?? 0)
    return { line: origin.line + linesBefore, column, offset: (origin.offset ?? 0) + index }
  }
  // Most ranges start where the last one ended.
  let lastIndex = 0
  let lastPoint = origin
  return (start, end) => {
    const first = start === lastIndex ? lastPoint : pointAt(start)
    lastIndex = end
    lastPoint = pointAt(end)
    return between(first, lastPoint, position?.file)
  }
}

/** The part of a text from `start` on, with its own position. */
export function textFrom(text: PlainText, start: number): PlainText {
  return plainText(text.value.slice(start), locateIn(text)(start, text.value.length))
}

/** How many numbers of an ascending list are less than `limit`. */
export function countBelow(ascending: readonly number[], limit: number): number {
  let low = 0
  let high = ascending.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((ascending[middle] ?? limit) < limit) low = middle + 1
    else high = middle
  }
  return low
}
