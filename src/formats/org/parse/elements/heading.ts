import type { TodoKeywords } from '../definitions.ts'
import type { Headline, Inlinetask, NodeProperty, OrgElement, Planning } from '../element-types.ts'
import { countBlanks } from '../indentation.ts'
import type { PlainText } from '../object-types.ts'
import { textFrom } from '../positions.ts'
import { rawTextOf } from '../walk.ts'
import { STARS } from './kinds.ts'
import type { Lines, Region } from './lines.ts'

const TAGS = /^:[\p{L}\p{M}\p{N}_@#%:]+:$/u
const AFTER_KEYWORD = /^(?:\[#([a-zA-Z]|\d+)\][ \t]*)?(COMMENT(?:[ \t]+|$))?/
const PLANNING = /^(?:closed|deadline|scheduled):/i
const PLANNED = /(closed|deadline|scheduled): *([<[][^\]>]{1,80}[\]>](?:--[<[][^\]>]{1,80}[\]>])?)/gi
const PROPERTY = /^:(\S+):(?:[ \t](.*))?$/s

type HeadingLine = Pick<Inlinetask, 'level' | 'commented' | 'rawTitle' | 'tags'> & { children: [PlainText] }

/** The title still holds any TODO keyword, since the file may define those further down. See `splitTitle`. */
export function parseHeadingLine(lines: Lines, line: number): HeadingLine {
  const source = lines.at(line).trimEnd()
  const level = source.search(/[^*]|$/)
  const lastWord = Math.max(source.lastIndexOf(' '), source.lastIndexOf('\t')) + 1
  const hasTags = TAGS.test(source.slice(lastWord))
  const tags = hasTags ? source.slice(lastWord).split(':').filter(Boolean) : []
  const start = level + countBlanks(source, level)
  const rawTitle = source.slice(start, hasTags ? lastWord : undefined).trimEnd()
  return { level, commented: false, rawTitle, tags, children: [lines.textInLine(line, start, rawTitle.length)] }
}

/** Takes the TODO keyword, the priority and `COMMENT` from the front of a title. */
export function splitTitle(node: Headline | Inlinetask, todoKeywords: TodoKeywords): void {
  const title = rawTextOf(node)
  const [firstWord = '', keyword = ''] = /^(\S+)[ \t]*/.exec(node.rawTitle) ?? []
  const todoType = todoKeywords.get(keyword)
  const start = todoType ? firstWord.length : 0
  const [marks = '', priority, comment] = AFTER_KEYWORD.exec(node.rawTitle.slice(start)) ?? []
  if (!title || start + marks.length === 0) return
  Object.assign(node, todoType && { todoKeyword: keyword, todoType }, priority && { priority })
  node.commented = comment !== undefined
  node.rawTitle = node.rawTitle.slice(start + marks.length)
  node.children[0] = textFrom(title, start + marks.length)
}

/** The elements under a heading, where planning and properties may come first. */
export function parseHeadingBody(start: number, { lines, end, parse }: Region): OrgElement[] {
  const planning = start < end && PLANNING.test(lines.content(start)) ? [parsePlanning(lines, start)] : []
  const drawer = parsePropertyDrawer(lines, start + planning.length, end)
  if (!drawer) return [...planning, ...parse(start + planning.length, end)]
  return [...planning, drawer, ...parse(lines.after(drawer), end)]
}

function parsePlanning(lines: Lines, line: number): Planning {
  const times = [...lines.content(line).matchAll(PLANNED)].map(([, key = '', time]) => [key.toLowerCase(), time])
  return { type: 'planning', ...Object.fromEntries(times), position: lines.span(line, line + 1) }
}

export function parsePropertyDrawer(lines: Lines, start: number, end: number): OrgElement | undefined {
  if (!/^:properties:[ \t]*$/i.test(lines.content(start))) return undefined
  const last = lines.findCloser(':end:', start + 1, end)
  if (last === undefined) return undefined
  const children: NodeProperty[] = []
  for (let line = start + 1; line < last; line += 1) {
    const [, key, value = ''] = PROPERTY.exec(lines.content(line)) ?? []
    if (key === undefined) return undefined
    children.push({ type: 'node-property', key, value: value.trim(), position: lines.span(line, line + 1) })
  }
  return { type: 'property-drawer', children, position: lines.span(start, last + 1) }
}

/** The line after an inline task: after its `END`, if the next line of stars is one. */
export function inlinetaskEnd(lines: Lines, start: number, end: number): number {
  const next = lines.skip(start + 1, end, (_, line) => !STARS.test(lines.at(line)))
  return next < end && /^\*+ +END[ \t]*$/.test(lines.at(next)) ? next + 1 : start + 1
}

export function parseInlinetask(start: number, region: Region): OrgElement {
  const { lines } = region
  const end = inlinetaskEnd(lines, start, region.end)
  const heading = parseHeadingLine(lines, start)
  const children = [...heading.children, ...parseHeadingBody(start + 1, { ...region, end: end - 1 })]
  return { type: 'inlinetask', ...heading, children, position: lines.span(start, end) }
}
