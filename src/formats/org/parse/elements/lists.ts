import type { Item, OrgElement, PlainList } from '../element-types.ts'
import { countBlanks, indentationOf } from '../indentation.ts'
import { rawTextOf } from '../walk.ts'
import { inlinetaskEnd } from './heading.ts'
import { closingLine, isItem, STARS } from './kinds.ts'
import type { Region } from './lines.ts'

const ITEM = /^([-+*]|\d+[.)])[ \t]*(?:\[@(?:start:)?(\d+|[a-zA-Z])\][ \t]*)?(?:\[([ xX-])\](?:[ \t]+|$))?/
const TAG_END = /[ \t]::(?=[ \t]|$)/g

export function parseList(start: number, region: Region): OrgElement {
  const { lines, end } = region
  const indentation = indentationOf(lines.at(start))
  const children: Item[] = []
  let line = start
  let last = start
  do {
    last = itemEnd(line, indentation, region)
    children.push(parseItem(line, last, region))
    line = lines.isBlank(last) ? last + 1 : last
  } while (line < end && isItem(lines, line) && indentationOf(lines.at(line)) === indentation)
  return { type: 'plain-list', listType: listType(children[0]), children, position: lines.span(start, last) }
}

function listType(first: Item | undefined): PlainList['listType'] {
  if (first && isNumber(first.bullet)) return 'ordered'
  return first && rawTextOf(first) ? 'descriptive' : 'unordered'
}

function isNumber(bullet: string): boolean {
  return bullet.length > 1
}

/** An item ends at two blank lines, or at a line that is indented no further than its bullet. */
function itemEnd(start: number, indentation: number, { lines, end }: Region): number {
  for (let line = start + 1; line < end; line += 1) {
    if (lines.isBlank(line)) {
      if (lines.isBlank(line + 1)) return line
    } else if (STARS.test(lines.at(line))) line = inlinetaskEnd(lines, line, end) - 1
    else if (indentationOf(lines.at(line)) <= indentation) return line
    else line = closingLine(lines, line, end) ?? line
  }
  return end
}

function parseItem(line: number, end: number, { lines, parse }: Region): Item {
  const [marks = '', bullet = '', counter, checkbox] = ITEM.exec(lines.content(line)) ?? []
  const item: Item = { type: 'item', bullet, children: [], position: lines.span(line, end) }
  if (counter) item.counter = /\d/.test(counter) ? Number(counter) : Number.parseInt(counter, 36) - 9
  if (checkbox) item.checkbox = checkbox === ' ' ? 'off' : checkbox === '-' ? 'partial' : 'on'

  const column = lines.indent(line) + marks.length
  const rest = lines.at(line).slice(column)
  const tagEnd = isNumber(bullet) || !rest.includes('::') ? undefined : [...rest.matchAll(TAG_END)].at(-1)?.index
  if (tagEnd === undefined) item.children = parse(line, end, column)
  else {
    const tag = lines.textInLine(line, column, rest.slice(0, tagEnd).trimEnd().length)
    const afterTag = tagEnd + ' ::'.length
    item.children = [tag, ...parse(line, end, column + afterTag + countBlanks(rest, afterTag))]
  }
  return item
}
