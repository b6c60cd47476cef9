import type { Found, Scanner } from './scanner.ts'

const SOURCE = /src_([^\s[{]{1,100})/y
const CALL = /call_([^\s[(]{1,100})/y

export function parseInlineSource(scan: Scanner, start: number): Found | undefined {
  const [lead, language = ''] = scan.match(SOURCE, start) ?? []
  if (!lead) return undefined
  const [parameters, open] = header(scan, start + lead.length)
  const end = scan.closing('{', open)
  if (end < 0) return undefined
  return [{ type: 'inline-src-block', language, parameters, value: scan.text.slice(open + 1, end) }, end + 1]
}

export function parseInlineCall(scan: Scanner, start: number): Found | undefined {
  const [lead, name = ''] = scan.match(CALL, start) ?? []
  if (!lead) return undefined
  const [before, open] = header(scan, start + lead.length)
  const close = scan.closing('(', open)
  if (close < 0) return undefined
  const [after, end] = header(scan, close + 1)
  const parameters = `${before} ${after}`.trim()
  return [{ type: 'inline-babel-call', name, arguments: scan.text.slice(open + 1, close), parameters }, end]
}

/** The header arguments in brackets at `start`, if any, and the index after them. */
function header(scan: Scanner, start: number): [parameters: string, end: number] {
  const end = scan.closing('[', start)
  return end < 0 ? ['', start] : [scan.text.slice(start + 1, end), end + 1]
}
