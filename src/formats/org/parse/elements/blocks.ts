import type { GreaterBlock, OrgElement } from '../element-types.ts'
import { dedent } from '../indentation.ts'
import { words } from '../walk.ts'
import { BLOCK, closingLine, DRAWER, DYNAMIC_BLOCK } from './kinds.ts'
import type { Region } from './lines.ts'

const SWITCH = /\s*(?:-l "[^"]*"|[-+]n(?: *\d+)?|-[a-z])(?=\s|$)/iy

export function parseBlock(line: number, region: Region): OrgElement {
  const { lines, end } = region
  const [, name = '', data = ''] = BLOCK.exec(lines.content(line)) ?? []
  const last = closingLine(lines, line, end) ?? line
  const position = lines.span(line, last + 1)
  if (name.toLowerCase() === 'verse') {
    return { type: 'verse-block', children: last > line + 1 ? [lines.text(line + 1, last, 0)] : [], position }
  }
  const block =
    literalBlock(name, data.trim(), () => lines.slice(line + 1, last).map(unquote)) ??
    greaterBlock(name, data.trim(), contents(line + 1, last, region))
  block.position = position
  return block
}

/** The block of this name, if it is one whose lines are not Org. `data` is the rest of its first line. */
export function literalBlock(name: string, data: string, body: () => string[]): OrgElement | undefined {
  const code = (switches: string): string => (words(switches).includes('-i') ? body() : dedent(body())).join('\n')
  switch (name.toLowerCase()) {
    case 'src': {
      const language = /^[^\s:]\S*/.exec(data)?.[0]
      const [switches, parameters] = splitSwitches(data.slice(language?.length ?? 0))
      return { type: 'src-block', ...(language && { language }), switches, parameters, value: code(switches) }
    }
    case 'example':
      return { type: 'example-block', switches: data, value: code(data) }
    case 'export':
      return { type: 'export-block', backend: words(data)[0]?.toLowerCase() ?? '', value: code('') }
    case 'comment':
      return { type: 'comment-block', value: code('') }
    default:
      return undefined
  }
}

export function greaterBlock(name: string, parameters: string, children: OrgElement[]): GreaterBlock {
  const lower = name.toLowerCase()
  const type = lower === 'center' || lower === 'quote' ? (`${lower}-block` as const) : 'special-block'
  return { type, name, parameters, children }
}

export function parseDynamicBlock(line: number, region: Region): OrgElement {
  const { lines, end } = region
  const [, name = '', data = ''] = DYNAMIC_BLOCK.exec(lines.content(line)) ?? []
  const last = closingLine(lines, line, end) ?? line
  const position = lines.span(line, last + 1)
  return { type: 'dynamic-block', name, parameters: data.trim(), children: contents(line + 1, last, region), position }
}

export function parseDrawer(line: number, region: Region): OrgElement {
  const { lines, end } = region
  const name = DRAWER.exec(lines.content(line))?.[1] ?? ''
  const last = closingLine(lines, line, end) ?? line
  return { type: 'drawer', name, children: contents(line + 1, last, region), position: lines.span(line, last + 1) }
}

/** Blank lines belong to the element before them. Where there is none, Emacs makes them a paragraph, and so do we. */
function contents(start: number, end: number, { lines, parse }: Region): OrgElement[] {
  if (lines.at(start) !== '') return parse(start, end)
  return [{ type: 'paragraph', children: [], position: lines.span(start, start + 1) }, ...parse(start, end)]
}

function splitSwitches(data: string): [switches: string, parameters: string] {
  let end = 0
  for (SWITCH.lastIndex = 0; SWITCH.test(data); ) end = SWITCH.lastIndex
  return [data.slice(0, end).trim(), data.slice(end).trim()]
}

/** A comma keeps a line from being read as a heading or a keyword. */
function unquote(line: string): string {
  return line.includes(',') ? line.replace(/^([ \t]*),(?=,*(?:\*|#\+))/, '$1') : line
}
