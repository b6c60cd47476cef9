import type { Point } from 'unist'
import type { Keyword, OrgNode } from '../../parse/element-types.ts'
import { beforePlist, isOn, parsePlist, unquote } from '../settings/plist.ts'

export function isInclude(node: OrgNode): node is Keyword {
  return node.type === 'keyword' && node.key === 'INCLUDE'
}

/** What an `#+INCLUDE` asks for. */
export interface IncludeRequest {
  file: string
  search: string | undefined
  /** The block to put the text in, such as `src`. */
  block: string | undefined
  /** What follows the block's name: a language, switches and header arguments. */
  blockData: string
  lines: string | undefined
  minLevel: number | undefined
  onlyContents: boolean
  coding: string | undefined
}

/** Lines of a file, which count from 1. `end` is not among them. */
export type LineRange = [start: number, end: number]

export function parseIncludeRequest(value: string): IncludeRequest {
  const [lead = '', target = ''] = /^("[^"]*"|\S*)\s*/.exec(value) ?? []
  const [, file = '', search] = /^(.*?)(?:::(.*))?$/s.exec(unquote(target)) ?? []
  const rest = value.slice(lead.length)
  const block = /^\S+/.exec(beforePlist(rest))?.[0]
  const parameters = new Map(parsePlist(rest))
  return {
    file: file.replace(/^file:/, ''),
    search: search || undefined,
    block: block && unquote(block),
    blockData: rest.slice(block?.length ?? 0).trim(),
    lines: parameters.get('lines'),
    minLevel: Number.parseInt(parameters.get('minlevel') ?? '', 10) || undefined,
    onlyContents: isOn(parameters.get('only-contents')),
    coding: parameters.get('coding'),
  }
}

/** The lines of a node, or only of what it holds. */
export function linesOf(node: OrgNode, onlyContents: boolean): LineRange {
  const parts: OrgNode[] = onlyContents && 'children' in node ? contentsOf(node) : [node]
  const [first, last] = [parts[0]?.position, parts.at(-1)?.position]
  return first && last ? [first.start.line, last.end.line + 1] : [1, 1]
}

function contentsOf(node: OrgNode & { children: OrgNode[] }): OrgNode[] {
  if (node.type !== 'headline') return node.children
  const contents = node.children
    .slice(1)
    .flatMap((child): OrgNode[] => (child.type === 'section' ? child.children : [child]))
  return contents.filter(({ type }) => type !== 'planning' && type !== 'property-drawer')
}

/** Narrows a range by `:lines "5-10"`, which counts from the range's start. */
export function narrow([start, end]: LineRange, lines: string | undefined): LineRange {
  const [from = 0, to = 0] = (lines ?? '').split('-').map((number) => Number.parseInt(number, 10) || 0)
  return [start + Math.max(from - 1, 0), to > 0 ? Math.min(start + to - 1, end) : end]
}

/** Some lines of a text, and where they start. */
export interface Excerpt {
  text: string
  start: Point
}

/** Makes a function that takes lines from a text. */
export function excerptsOf(text: string): (lines: LineRange) => Excerpt {
  const starts = [0]
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1)
  return ([line, end]) => {
    const offset = starts[line - 1] ?? text.length
    return { text: text.slice(offset, starts[end - 1]).replace(/\n$/, ''), start: { line, column: 1, offset } }
  }
}
