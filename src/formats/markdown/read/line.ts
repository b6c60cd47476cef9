import type { ElementContent } from 'hast'
import type { Point, Position } from 'unist'
import { text } from '../../../core/tree/build.ts'
import { firstIndexWhere } from '../../../references/bisect.ts'

/** Stands for a node that is no text. */
const OBJECT = '\ufffc'
const ENTITY = /&#?\w{1,32};/y

/** The children of an element as one string, in which to find syntax that has markup inside it. */
export class Line {
  readonly value: string
  readonly #nodes: ElementContent[]
  readonly #starts: number[] = []
  readonly #source: string
  readonly #points = new Map<ElementContent, Point[]>()

  constructor(nodes: ElementContent[], source: string) {
    this.#nodes = nodes
    this.#source = source
    let value = ''
    for (const node of nodes) {
      this.#starts.push(value.length)
      value += node.type === 'text' ? node.value : OBJECT
    }
    this.value = value
  }

  slice(from: number, to = this.value.length): ElementContent[] {
    if (from >= to) return []
    const first = this.#indexAt(from)
    return this.#nodes.slice(first, this.#indexAt(to - 1) + 1).map((node, index) => {
      const start = this.#starts[first + index] ?? 0
      if (node.type !== 'text' || (start >= from && start + node.value.length <= to)) return node
      return text(node.value.slice(Math.max(0, from - start), to - start))
    })
  }

  /** Where a stretch that begins and ends with text is in the source. */
  place(from: number, to: number): { position: Position | undefined } {
    const [start, last] = [this.#pointAt(from), this.#pointAt(to - 1)]
    return { position: start && last && { start, end: after(last, ' ') } }
  }

  #pointAt(offset: number): Point | undefined {
    const index = this.#indexAt(offset)
    const node = this.#nodes[index]
    if (node?.type !== 'text' || !node.position) return undefined
    const points = this.#points.get(node) ?? pointsOf(node.value, node.position, this.#source)
    this.#points.set(node, points)
    return points[offset - (this.#starts[index] ?? 0)]
  }

  #indexAt(offset: number): number {
    return firstIndexWhere(this.#starts, (start) => start > offset) - 1
  }
}

/** The place of each character of a text. Its source has more: backslashes, indentation and the like. */
function pointsOf(value: string, { start, end }: Position, source: string): Point[] {
  const points: Point[] = []
  let point = start
  for (let offset = start.offset ?? 0; offset < (end.offset ?? 0); ) {
    ENTITY.lastIndex = offset
    const entity = ENTITY.exec(source)?.[0]
    const written = entity && !value.startsWith(entity, points.length) ? entity : source.charAt(offset)
    if (written === entity || written === value[points.length]) points.push(point)
    offset += written.length
    point = after(point, written)
  }
  while (points.length < value.length) points.push(start)
  return points
}

function after({ line, column, offset = 0 }: Point, written: string): Point {
  const { length } = written
  return written === '\n'
    ? { line: line + 1, column: 1, offset: offset + 1 }
    : { line, column: column + length, offset: offset + length }
}
