import type { Headline, OrgData, OrgElement, Section } from '../element-types.ts'
import { between } from '../positions.ts'
import { parseHeadingBody, parseHeadingLine, parsePropertyDrawer } from './heading.ts'
import { COMMENT, STARS } from './kinds.ts'
import { Lines, type Origin, type Region } from './lines.ts'
import { regionOf } from './parse-elements.ts'

const INLINETASK_LEVEL = 15

export interface OutlineOptions extends Origin {
  nesting: number
}

/**
 * Parses a text down to its elements, and leaves their text raw.
 * Objects depend on settings and radio targets from anywhere in the document, so they come second.
 */
export function parseOutline(text: string, { nesting, ...origin }: OutlineOptions): OrgData {
  const lines = new Lines(text, origin)
  const starts = headlineStarts(lines)
  const regionTo = (end = lines.count): Region => regionOf(lines, end, nesting)
  const headlines = starts.map((start, index): Headline => {
    const region = regionTo(starts[index + 1])
    const heading = parseHeadingLine(lines, start)
    const children = [...heading.children, ...sectionOf(parseHeadingBody(start + 1, region))]
    return { type: 'headline', ...heading, children, position: lines.span(start, region.end) }
  })
  const children = [...sectionOf(parsePreamble(regionTo(starts[0]))), ...nestHeadlines(headlines, nesting)]
  return { type: 'org-data', children, position: lines.span(0, lines.count, 0) }
}

function headlineStarts(lines: Lines): number[] {
  const starts: number[] = []
  let previous = 0
  for (let line = 0; line < lines.count; line += 1) {
    const level = lines.at(line)[0] === '*' ? STARS.exec(lines.at(line))?.[0].length : undefined
    // An outline that gets so deep one level at a time has headlines there, not inline tasks.
    if (level === undefined || (level >= INLINETASK_LEVEL && level > previous + 1)) continue
    starts.push(line)
    previous = level
  }
  return starts
}

/** The elements before the first headline. The file's properties may follow only comments. */
function parsePreamble({ lines, end, parse }: Region): OrgElement[] {
  const start = lines.skip(0, end, (content) => content === '' || COMMENT.test(content))
  const drawer = parsePropertyDrawer(lines, start, end)
  return drawer ? [...parse(0, start), drawer, ...parse(lines.after(drawer), end)] : parse(0, end)
}

export function sectionOf(children: OrgElement[]): Section[] {
  if (children.length === 0) return []
  const [first, last] = [children[0]?.position, children.at(-1)?.position]
  return [{ type: 'section', children, position: first && last && between(first.start, last.end, first.file) }]
}

/** Puts each headline of a flat list under the last one of a lower level, and returns those at the top. */
export function nestHeadlines(headlines: Headline[], nesting: number): Headline[] {
  const top: Headline[] = []
  const open: Headline[] = []
  for (const headline of headlines) {
    while ((open.at(-1)?.level ?? 0) >= headline.level || open.length > nesting) open.pop()
    const siblings = open.at(-1)?.children ?? top
    siblings.push(headline)
    for (const { position } of open) {
      if (position && headline.position && position.file === headline.position.file)
        position.end = headline.position.end
    }
    open.push(headline)
  }
  return top
}
