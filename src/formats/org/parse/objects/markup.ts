import type { Emphasis, Script, Verbatim } from '../object-types.ts'
import type { Found, ObjectParser, Scanner } from './scanner.ts'

// A zero-width space is the way to put markup inside a word.
const SPACE = /[\s\u200b]/
const BEFORE_MARKUP = /[\s\u200b\-({'"]/
const BARE_SCRIPT = /\*|[-+]?[\p{L}\p{N}.,\\]*[\p{L}\p{N}]/uy

export function markup(marker: string, type: Emphasis['type'] | Verbatim['type']): ObjectParser {
  const closer = new RegExp(String.raw`[${marker}](?<![\s\u200b].)(?![^\s\u200b\-.,;:!?')}["\\])`, 'g')
  // A long line of markers would otherwise nest as deep as it is long.
  const banner = marker.repeat(100)
  return (scan, start) => {
    const { text } = scan
    if (!BEFORE_MARKUP.test(text[start - 1] ?? ' ') || SPACE.test(text[start + 1] ?? ' ')) return undefined
    if (text.startsWith(banner, start)) return undefined
    const end = scan.find(closer, start + 2)
    if (end < 0) return undefined
    if (type === 'code' || type === 'verbatim') return [{ type, value: text.slice(start + 1, end) }, end + 1]
    return [{ type, children: scan.objects(start + 1, end, type) }, end + 1]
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
