import type { AffiliatedKeyword, Keyword } from '../element-types.ts'
import { KEYWORD } from './kinds.ts'
import type { Lines } from './lines.ts'

const AFFILIATED =
  /^#\+(?:(?:caption|results)(?:\[.*\])?|attr_[\w-]+|data|headers?|label|name|plot|resname|result|source|srcname|tblname):/is

const FORMER_NAMES = new Map([
  ...['DATA', 'LABEL', 'RESNAME', 'SOURCE', 'SRCNAME', 'TBLNAME'].map((key) => [key, 'NAME'] as const),
  ['RESULT', 'RESULTS'],
  ['HEADERS', 'HEADER'],
])

export function isAffiliated(content: string): boolean {
  return content[0] === '#' && AFFILIATED.test(content)
}

/** The name that an affiliated keyword goes by today. */
export function presentKey(key: string): string {
  return FORMER_NAMES.get(key) ?? key
}

export function parseKeyword(lines: Lines, line: number): Keyword {
  const { key, value } = splitKeyword(lines.content(line))
  const position = lines.spanInLine(line, lines.indent(line), lines.at(line).trimEnd().length)
  return keywordNamed(key, value, position)
}

export function keywordNamed(name: string, value: string, position?: Keyword['position']): Keyword {
  const key = name.toUpperCase()
  const isMixed = name !== key && name !== name.toLowerCase()
  return { type: 'keyword', key, ...(isMixed && { spelling: name }), value, position }
}

export function parseAffiliated(lines: Lines, line: number): AffiliatedKeyword {
  const { key, option, value, valueStart } = splitKeyword(lines.content(line))
  const { position } = lines.textInLine(line, lines.indent(line) + valueStart, value.length)
  return { key: presentKey(key.toUpperCase()), value, ...(option !== undefined && { option }), position }
}

function splitKeyword(content: string): { key: string; option: string | undefined; value: string; valueStart: number } {
  const [lead = '', dualKey, option, key = ''] = KEYWORD.exec(content) ?? []
  const value = content.slice(lead.length).trimEnd()
  return { key: dualKey ?? key, option, value, valueStart: lead.length }
}
