import type { OrgElement } from '../element-types.ts'
import { parseBlock, parseDrawer, parseDynamicBlock } from './blocks.ts'
import { parseInlinetask } from './heading.ts'
import { isAffiliated, parseAffiliated, parseKeyword } from './keywords.ts'
import { COMMENT, FIXED_WIDTH, type Kind, kindAt } from './kinds.ts'
import { markedLines, parseEnvironment, parseFootnoteDefinition, parseParagraph, singleLine } from './lesser.ts'
import type { ElementParser, Lines, Region } from './lines.ts'
import { parseList } from './lists.ts'
import { parseGridTable, parseTable } from './tables.ts'

const PARSERS: Record<Kind | 'paragraph', ElementParser> = {
  'babel-call': singleLine('babel-call', '#+call:'),
  block: parseBlock,
  clock: singleLine('clock', 'clock:'),
  comment: markedLines('comment', COMMENT),
  'diary-sexp': singleLine('diary-sexp', ''),
  drawer: parseDrawer,
  'dynamic-block': parseDynamicBlock,
  'fixed-width': markedLines('fixed-width', FIXED_WIDTH),
  'footnote-definition': parseFootnoteDefinition,
  'horizontal-rule': (line, { lines }) => ({ type: 'horizontal-rule', position: lines.span(line, line + 1) }),
  inlinetask: parseInlinetask,
  keyword: (line, { lines }) => parseKeyword(lines, line),
  'latex-environment': parseEnvironment,
  paragraph: parseParagraph,
  'plain-list': parseList,
  table: parseTable,
  'table.el': parseGridTable,
}

const TAKES_NO_KEYWORDS = new Set(['clock', 'comment', 'inlinetask'])

/** The lines up to `end`, inside which elements may nest `room` deep. Anything deeper is one paragraph. */
export function regionOf(lines: Lines, end: number, room: number): Region {
  const parse = (from: number, to: number, column = 0): OrgElement[] => {
    if (room >= 0) return parseElements(from, column, regionOf(lines, to, room - 1))
    return from < to ? [{ type: 'paragraph', children: [lines.text(from, to, column)] }] : []
  }
  return { lines, end, parse }
}

function parseElements(start: number, column: number, region: Region): OrgElement[] {
  const { lines, end } = region
  const elements: OrgElement[] = []
  let line = start
  const add = (element: OrgElement): void => {
    elements.push(element)
    line = lines.after(element)
  }
  // What follows a bullet or a footnote's label on its line can only be text.
  if (column > 0 && column < lines.at(start).length) add(parseParagraph(start, region, column))
  else if (column > 0) line += 1

  for (line = lines.skipBlank(line, end); line < end; line = lines.skipBlank(line, end)) {
    const first = lines.skip(line, end, isAffiliated)
    const kind = first < end && !lines.isBlank(first) ? (kindAt(lines, first, end) ?? 'paragraph') : undefined
    if (kind === undefined || (first > line && TAKES_NO_KEYWORDS.has(kind))) {
      while (line < first) add(parseKeyword(lines, line))
    } else add(withKeywords(PARSERS[kind](first, region), line, first, lines))
  }
  return elements
}

function withKeywords(element: OrgElement, start: number, end: number, lines: Lines): OrgElement {
  if (start === end) return element
  element.affiliated = Array.from({ length: end - start }, (_, index) => parseAffiliated(lines, start + index))
  element.position = lines.span(start, lines.after(element))
  return element
}
