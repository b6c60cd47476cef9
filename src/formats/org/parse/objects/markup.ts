import type { Emphasis, Script, Verbatim } from '../object-types.ts'
import { nextCharacter } from './object-syntax.ts'
import type { Found, ObjectParser, Scanner } from './scanner.ts'

// A zero-width space is the way to put markup inside a word.
const SPACE = /[\s\u200b]/
const BARE_SCRIPT = /\*|[-+]?[\p{L}\p{N}.,\\]*[\p{L}\p{N}]/uy

export function markup(marker: string, type: Emphasis['type'] | Verbatim['type']): ObjectParser {
  // A long line of markers would otherwise nest as deep as it is long.
  const opener = new RegExp(String.raw`(?<![^\s\u200b\-({'"])[${marker}](?![\s\u200b]|[${marker}]{99})`, 'y')
  const closer = new RegExp(String.raw`[${marker}](?<![\s\u200b].)(?![^\s\u200b\-.,;:!?')}["\\])`, 'g')
  return (scan, start) => {
    const end = nextCharacter(opener, scan.text, start) < 0 ? -1 : scan.find(closer, start + 2)
    if (end < 0) return undefined
    if (type === 'code' || type === 'verbatim')
      return [{ type, value: scan.text.slice(start + 1, end), position: undefined }, end + 1]
    return [{ type, children: scan.objects(start + 1, end, type), position: undefined }, end + 1]
  }
}

export function script(type: Script['type']): ObjectParser {
  return (scan, start) => {
    if (SPACE.test(scan.text[start - 1] ?? ' ')) return undefined
    const brace = scan.closing('{', start + 1)
    if (brace >= 0) return [{ type, braced: true, children: scan.objects(start + 2, brace, type) }, brace + 1]
    const parenthesis = scan.closing('(', start + 1)
    const end = parenthesis >= 0 ? parenthesis + 1 : start + 1 + (scan.match(BARE_SCRIPT, start + 1)?.[0].length ?? 0)
    return end > start + 1 ? [{ type, braced: false, children: scan.objects(start + 1, end, type) }, end] : undefined
  }
}

const LINE_BREAK = /(?<!\\)\\\\[ \t]*(?:\n|$)/y

export function parseLineBreak(scan: Scanner, start: number): Found | undefined {
  const match = scan.match(LINE_BREAK, start)
  return match ? [{ type: 'line-break' }, start + match[0].length] : undefined
}
