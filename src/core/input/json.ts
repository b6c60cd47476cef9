import type { Point } from 'unist'
import { failure } from '../messages/message.ts'
import { pointAt } from '../tree/positions.ts'

/** Throws a message with the rule `ruleId`, and with the line where the engine gives one. */
export function parseJson(text: string, fault: { ruleId: string; fix: string; file?: string }): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const start = whereJsonBreaks(text, error)
    throw failure(fault.ruleId, `This is not JSON from here on. ${fault.fix}`, { file: fault.file, start })
  }
}

/** `error` is what `JSON.parse` threw. */
export function whereJsonBreaks(text: string, error: unknown): Point {
  const { message } = error as SyntaxError
  const offset =
    /at position (\d+)/.exec(message)?.[1] ?? (/end of JSON/.test(message) ? text.length : offsetOfQuote(message, text))
  return pointAt(text, Number(offset))
}

/** For an unexpected character, V8 gives no offset, but quotes the text from ten characters before it. */
function offsetOfQuote(message: string, text: string): number {
  const [, token = '', cut, quote = ''] = /'(.+?)', (\.\.\.)?"(.*)"/s.exec(message) ?? []
  return Math.max(0, cut ? text.indexOf(quote) + 10 : text.indexOf(token))
}
