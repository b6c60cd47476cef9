import type { Node, Point, Position } from 'unist'
import type { OrgElement } from '../element-types.ts'
import { countBlanks } from '../indentation.ts'
import type { PlainText } from '../object-types.ts'
import { between, countBelow, FIRST_POINT, plainText } from '../positions.ts'

/** Where a text comes from. */
export interface Origin {
  file?: string | undefined
  /** The start of its first line. */
  start?: Point | undefined
}

/** The lines in which an element may lie. */
export interface Region {
  lines: Lines
  /** The first line after the region. */
  end: number
  /** Parses the elements in some of its lines. The first may begin in the middle of its line. */
  parse(start: number, end: number, column?: number): OrgElement[]
}

/** Parses the element that is known to begin at a line. */
export type ElementParser = (line: number, region: Region) => OrgElement

/** A text by lines, which count from 0. A range of lines never includes its `end`. */
export class Lines {
  readonly count: number
  readonly #source: string
  readonly #origin: Point
  readonly #file: string | undefined
  readonly #lines: string[]
  readonly #contents: string[] = []
  readonly #offsets: number[] = []
  /** The lines that can close something, so that an opener without one costs no search. */
  readonly #closers = new Map<string, number[]>()

  constructor(source: string, { file, start = FIRST_POINT }: Origin) {
    this.#source = source
    this.#origin = start
    this.#file = file
    this.#lines = source.split('\n')
    this.count = this.#lines.length
    let offset = 0
    for (const line of this.#lines) {
      const content = line.slice(countBlanks(line))
      this.#noteCloser(closerIn(content), this.#contents.length)
      this.#contents.push(content)
      this.#offsets.push(offset)
      offset += line.length + 1
    }
  }

  at(line: number): string {
    return this.#lines[line] ?? ''
  }

  /** A line without its indentation. */
  content(line: number): string {
    return this.#contents[line] ?? ''
  }

  /** The index in a line at which its content begins. */
  indent(line: number): number {
    return this.at(line).length - this.content(line).length
  }

  isBlank(line: number): boolean {
    return this.content(line) === ''
  }

  slice(start: number, end: number): string[] {
    return this.#lines.slice(start, end)
  }

  /** The first line in a range that fails `test`, or the range's end. */
  skip(start: number, end: number, test: (content: string, line: number) => boolean): number {
    let line = start
    while (line < end && test(this.content(line), line)) line += 1
    return line
  }

  skipBlank(start: number, end: number): number {
    let line = start
    while (line < end && this.isBlank(line)) line += 1
    return line
  }

  /** The first line in a range that is `closer`, such as `#+end_src`. Case does not matter. */
  findCloser(closer: string, start: number, end: number): number | undefined {
    const candidates = this.#closers.get(closer.toLowerCase()) ?? []
    const line = candidates[countBelow(candidates, start)]
    return line !== undefined && line < end ? line : undefined
  }

  /** The position of a range of lines, without the blank ones at its end. */
  span(start: number, end: number, column = this.indent(start)): Position {
    let last = end - 1
    while (last > start && this.isBlank(last)) last -= 1
    return between(this.#point(start, column), this.#point(last, this.at(last).length), this.#file)
  }

  spanInLine(line: number, start: number, end: number): Position {
    return between(this.#point(line, start), this.#point(line, end), this.#file)
  }

  /** The text of a range of lines, from a column of the first. */
  text(start: number, end: number, column: number): PlainText {
    const from = (this.#offsets[start] ?? 0) + column
    const to = (this.#offsets[end - 1] ?? 0) + this.at(end - 1).length
    return plainText(this.#source.slice(from, to), this.span(start, end, column))
  }

  textInLine(line: number, start: number, length: number): PlainText {
    return plainText(this.at(line).slice(start, start + length), this.spanInLine(line, start, start + length))
  }

  /** The first line after a node. */
  after(node: Node): number {
    return (node.position?.end.line ?? 0) - this.#origin.line + 1
  }

  #point(line: number, index: number): Point {
    const offset = (this.#origin.offset ?? 0) + (this.#offsets[line] ?? 0) + index
    return { line: this.#origin.line + line, column: index + 1, offset }
  }

  #noteCloser(closer: string | undefined, line: number): void {
    if (closer === undefined) return
    const lines = this.#closers.get(closer)
    if (lines) lines.push(line)
    else this.#closers.set(closer, [line])
  }
}

const CLOSER = /^(?:#\+end(?:_\S+|:)?|:end:)(?=[ \t]*$)|\\end\{[a-z\d*]+\}(?=[ \t]*$)/i

function closerIn(content: string): string | undefined {
  if (content[0] !== '#' && content[0] !== ':' && !content.includes('\\end{')) return undefined
  const closer = CLOSER.exec(content)?.[0].toLowerCase()
  return closer === '#+end' ? '#+end:' : closer
}
