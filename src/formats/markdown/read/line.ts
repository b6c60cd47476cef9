import type { ElementContent } from 'hast'
import type { Position } from 'unist'
import { text } from '../../../core/tree/build.ts'
import { firstIndexWhere } from '../../../references/bisect.ts'

/** Stands for a node that is no text. */
const OBJECT = '\ufffc'

/** The children of an element as one string, in which to find syntax that has markup inside it. */
export class Line {
  readonly value: string
  readonly #nodes: ElementContent[]
  readonly #starts: number[] = []
  readonly #source: string
  /** How far the source of one text node has been searched. */
  #cursor = { index: -1, written: '', offset: 0, from: 0, line: 1, column: 1 }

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

  /** Where the `words` that begin at an offset are in the source. Ask in reading order. */
  locate(at: number, words: string): { position: Position | undefined; isEscaped: boolean } {
    const index = this.#indexAt(at)
    const { start, end } = this.#nodes[index]?.position ?? {}
    if (!start || !end) return { position: undefined, isEscaped: false }
    if (this.#cursor.index !== index) {
      const written = this.#source.slice(start.offset ?? 0, end.offset ?? 0)
      this.#cursor = { index, written, offset: 0, from: 0, line: start.line, column: start.column }
    }
    const cursor = this.#cursor
    const found = cursor.written.indexOf(words, cursor.from)
    cursor.from = Math.max(cursor.from, found + 1)
    for (; cursor.offset < found; cursor.offset += 1) {
      if (cursor.written[cursor.offset] === '\n') Object.assign(cursor, { line: cursor.line + 1, column: 1 })
      else cursor.column += 1
    }
    const point = { line: cursor.line, column: cursor.column }
    const isEscaped = /(?<!\\)\\$/.test(cursor.written.slice(Math.max(0, found - 2), Math.max(0, found)))
    return { position: { start: point, end: point }, isEscaped }
  }

  #indexAt(offset: number): number {
    return firstIndexWhere(this.#starts, (start) => start > offset) - 1
  }
}
