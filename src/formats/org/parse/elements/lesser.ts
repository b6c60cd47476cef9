import type { LiteralElement, OrgElement } from '../element-types.ts'
import { countBlanks, dedent } from '../indentation.ts'
import { isAffiliated } from './keywords.ts'
import { environmentEnd, FOOTNOTE, kindAt } from './kinds.ts'
import type { ElementParser, Region } from './lines.ts'

export function parseParagraph(start: number, { lines, end }: Region, column = lines.indent(start)): OrgElement {
  let last = start + 1
  while (last < end && !lines.isBlank(last) && kindAt(lines, last, end) === undefined) last += 1
  const text = lines.text(start, last, column)
  return { type: 'paragraph', children: [text], position: text.position }
}

/** An element of one line, whose value follows `lead`. */
export function singleLine(type: LiteralElement['type'], lead: string): ElementParser {
  return (line, { lines }) => ({
    type,
    value: lines.content(line).slice(lead.length).trim(),
    position: lines.span(line, line + 1),
  })
}

/** An element of lines that all begin with `marker`. */
export function markedLines(type: LiteralElement['type'], marker: RegExp): ElementParser {
  return (start, { lines, end }) => {
    const last = lines.skip(start, end, (content) => marker.test(content))
    const body = lines.slice(start, last).map((line) => line.slice(countBlanks(line) + 2))
    return { type, value: body.join('\n'), position: lines.span(start, last) }
  }
}

export function parseEnvironment(start: number, { lines, end }: Region): OrgElement {
  const last = (environmentEnd(lines, start, end) ?? start) + 1
  const value = dedent(lines.slice(start, last)).join('\n').trim()
  return { type: 'latex-environment', value, position: lines.span(start, last) }
}

export function parseFootnoteDefinition(start: number, { lines, end, parse }: Region): OrgElement {
  const [lead = '', label = ''] = FOOTNOTE.exec(lines.at(start)) ?? []
  const isDefinition = (line: number): boolean => FOOTNOTE.test(lines.at(line))
  const goesOn = (content: string, line: number): boolean =>
    content === '' ? !lines.isBlank(line + 1) : !isDefinition(line)
  let last = lines.skip(start + 1, end, goesOn)
  if (last < end && isDefinition(last)) while (isAffiliated(lines.content(last - 1))) last -= 1
  const children = parse(start, last, lead.length + countBlanks(lines.at(start), lead.length))
  return { type: 'footnote-definition', label, children, position: lines.span(start, last) }
}
