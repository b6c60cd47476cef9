import type { Point, Position } from 'unist'
import { decode } from '../core/input/decode.ts'
import { failure, type Message, type Warn } from '../core/messages/message.ts'
import { internedName } from './intern.ts'

const NAME_START = String.raw`A-Z_a-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`
const NAME_REST = String.raw`${NAME_START}\d.\u00b7\u0300-\u036f\u203f\u2040-`
export const NAME = `[:${NAME_START}][:${NAME_REST}]*`
export const NAME_TOKEN = `[:${NAME_REST}]+`
/** A name with no colon. */
export const LOCAL_NAME = `[${NAME_START}][${NAME_REST}]*`
const NAME_HERE = new RegExp(NAME, 'uy')
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/
const DECLARATION =
  /<\?xml(?:\s+version\s*=\s*(["'])1\.\d+\1)?(?:\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\3)?\s*\?>/y

/** The text of a file or of an entity, and how far it has been read. */
export class Input {
  readonly text: string
  /** For an internal entity, the file that refers to it. */
  readonly file: string
  offset = 0
  /** An internal entity has no lines of its own: all in it is placed at the reference to it. */
  readonly #fixed: Position | undefined
  #line = 1
  #lineStart = 0
  #lineEnd: number
  #lastOffset = -1
  #lastPoint: Point = { line: 1, column: 1 }

  constructor(text: string, file: string, fixed?: Position) {
    this.text = text
    this.file = file
    this.#fixed = fixed
    this.#lineEnd = this.#endOfLine(0)
  }

  /** Decodes a file, and steps over its XML declaration. */
  static ofFile(source: Uint8Array | string, file: string, warn: Warn): Input {
    const input = new Input(decode(source, { file, warn, declaredEncoding }), file)
    const forbidden = FORBIDDEN.exec(input.text)
    if (forbidden) {
      const code = forbidden[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
      throw input.malformed(`XML does not allow the character U+${code}. Remove it`, forbidden.index)
    }
    if (/^<\?xml[\s?]/.test(input.text) && !input.match(DECLARATION)) {
      throw input.malformed('The XML declaration is malformed. Write `<?xml version="1.0" encoding="UTF-8"?>`')
    }
    return input
  }

  get isDone(): boolean {
    return this.offset >= this.text.length
  }

  /** Steps over `expected` if it is next. */
  take(expected: string): boolean {
    const isNext = this.text.startsWith(expected, this.offset)
    if (isNext) this.offset += expected.length
    return isNext
  }

  /** Steps over a match of a sticky pattern. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset
    const match = pattern.exec(this.text)
    if (match) this.offset = pattern.lastIndex
    return match
  }

  name(): string | undefined {
    const start = this.offset
    const { text } = this
    // Most names are small letters up to a `>`, a space or a `=`, and need no pattern.
    let end = start
    let code = text.charCodeAt(end)
    while (code >= 97 && code <= 122) code = text.charCodeAt(++end)
    if (end === start || (code !== 62 && code !== 32 && code !== 61)) {
      NAME_HERE.lastIndex = start
      if (!NAME_HERE.test(text)) return undefined
      end = NAME_HERE.lastIndex
    }
    this.offset = end
    return internedName(text, start, end)
  }

  /** Returns whether there was any. */
  skipSpace(): boolean {
    const start = this.offset
    let code = this.text.charCodeAt(start)
    while (code === 32 || code === 10 || code === 9 || code === 13) code = this.text.charCodeAt(++this.offset)
    return this.offset > start
  }

  /** Steps past `end`, and returns the text before it. `what` began at `start`. */
  readUntil(end: string, what: string, start: number): string {
    const index = this.text.indexOf(end, this.offset)
    if (index < 0) throw this.malformed(`${what} is never closed. End it with \`${end}\``, start)
    const value = this.text.slice(this.offset, index)
    this.offset = index + end.length
    return value
  }

  /** Quick for offsets that only grow. A node shares its start with the end of the one before. */
  pointAt(offset: number): Point {
    if (this.#fixed) return this.#fixed.start
    if (offset === this.#lastOffset) return this.#lastPoint
    while (offset < this.#lineStart) {
      this.#lineEnd = this.#lineStart - 1
      this.#lineStart = this.#lineEnd === 0 ? 0 : this.text.lastIndexOf('\n', this.#lineEnd - 1) + 1
      this.#line -= 1
    }
    while (offset > this.#lineEnd && this.#lineEnd < this.text.length) {
      this.#lineStart = this.#lineEnd + 1
      this.#lineEnd = this.#endOfLine(this.#lineStart)
      this.#line += 1
    }
    this.#lastOffset = offset
    this.#lastPoint = { line: this.#line, column: offset - this.#lineStart + 1 }
    return this.#lastPoint
  }

  /** From `start` to where reading has come. */
  positionFrom(start: number): Position {
    return this.#fixed ?? { start: this.pointAt(start), end: this.pointAt(this.offset), file: this.file }
  }

  /** Moves the end of a position to where reading has come. */
  extend(position: Position): void {
    if (!this.#fixed) position.end = this.pointAt(this.offset)
  }

  malformed(reason: string, offset = this.offset): Message {
    return failure('malformed-xml', reason, { file: this.file, start: this.pointAt(offset) })
  }

  #endOfLine(from: number): number {
    const index = this.text.indexOf('\n', from)
    return index < 0 ? this.text.length : index
  }
}

function declaredEncoding(ascii: string): string | undefined {
  return /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)/.exec(ascii)?.[1]
}
