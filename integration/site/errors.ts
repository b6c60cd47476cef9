import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import { decode } from '../../src/core/input/decode.ts'
import { displayPlace, placeOf } from '../../src/core/messages/format.ts'
import type { Message } from '../../src/core/messages/message.ts'

const WIDEST_LINE = 100

/** The fields from which Vite and Astro draw their overlay. */
export interface ViteError extends Error {
  stack: string
  id: string | undefined
  frame: string | undefined
  loc: { file: string; line: number; column: number } | undefined
}

export function asViteError(message: Message, cwd: string): ViteError {
  const { file, line, column = 1, reason, ruleId } = message
  const place = displayPlace(placeOf(message), cwd)
  const loc = file && line !== undefined ? { file, line, column } : undefined
  // The fault is in the document, so a trace of Recto's own calls would only mislead.
  const details = { name: 'RectoError', stack: '', id: file, frame: codeFrame(message), loc }
  return Object.assign(new Error(`${place && `${place}: `}${reason} [${ruleId}]`), details)
}

/** The line of a message, with a caret under its column. */
export function codeFrame({ file, line, column = 1 }: Message): string | undefined {
  const source = file && line !== undefined ? lineOf(file, line) : undefined
  if (source === undefined) return undefined
  const start = Math.max(0, column - 1 - WIDEST_LINE / 2)
  const shown = source.slice(start, start + WIDEST_LINE).replace(/\p{Cc}/gu, ' ')
  return `> ${line} | ${shown}\n  ${' '.repeat(String(line).length)} | ${' '.repeat(column - 1 - start)}^`
}

/** Messages come sorted by file, so one file is all that is worth keeping. As strings, it would take four times the room. */
let last: { stamp: string; bytes: Buffer; lineStarts: number[] } | undefined

function lineOf(file: string, line: number): string | undefined {
  try {
    const stamp = `${file} ${fs.statSync(file).mtimeMs}`
    if (last?.stamp !== stamp) {
      const bytes = asPlainUtf8(fs.readFileSync(file), file)
      last = { stamp, bytes, lineStarts: lineStartsIn(bytes) }
    }
    const [start, next = last.bytes.length + 1] = last.lineStarts.slice(line - 1, line + 1)
    return start === undefined ? undefined : last.bytes.toString('utf8', start, next - 1)
  } catch {
    return undefined
  }
}

/** With no byte-order mark, and `\n` for every line end. */
function asPlainUtf8(bytes: Buffer, file: string): Buffer {
  const isPlain = isUtf8(bytes) && bytes[0] !== 0xef && !bytes.includes('\r') && !bytes.includes(0)
  return isPlain ? bytes : Buffer.from(decode(bytes, { file, warn: () => {} }))
}

function lineStartsIn(bytes: Buffer): number[] {
  const starts = [0]
  for (let end = bytes.indexOf(10); end >= 0; end = bytes.indexOf(10, end + 1)) starts.push(end + 1)
  return starts
}
