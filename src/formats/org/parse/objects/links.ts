import { fillLinkTemplate } from '../definitions.ts'
import type { Link } from '../object-types.ts'
import type { ObjectSyntax } from './object-syntax.ts'
import type { Found, Scanner } from './scanner.ts'

const BRACKETED = /\[\[([^\][\\]*(?:\\.[^\][\\]*){0,1000})\]/sy
const TYPE = /([^\s:<>]{1,40}):/y
const IN_PATH = String.raw`[^ \t\n\][<>()]`
const PARENTHESES = String.raw`\((?:${IN_PATH}|\(${IN_PATH}*\)){0,2000}\)`
const PLAIN_PATH = new RegExp(
  String.raw`(?:${IN_PATH}|${PARENTHESES}){0,10000}(?:[^\s\p{P}$+<=>^\x60|~]|[-/]|${PARENTHESES})`,
  'uy',
)

export type Destination = Pick<Link, 'linkType' | 'path' | 'destination'>

export function parseBracketLink(scan: Scanner, start: number): Found | undefined {
  const [lead, written] = scan.match(BRACKETED, start) ?? []
  if (!lead || !written) return undefined
  const next = start + lead.length
  const end = scan.text[next] === '[' ? scan.find(']]', next + 2) : -1
  if (end < 0 && scan.text[next] !== ']') return undefined

  const destination = expandAbbreviation(unescapeBrackets(written.replace(/[ \t\n]+/g, ' ')), scan.syntax)
  if (destination.length > written.length) scan.syntax.onAbbreviation?.(destination.length, scan.position(start, next))
  const link: Link = { type: 'link', format: 'bracket', ...classify(destination, scan.syntax), children: [] }
  if (end < 0) return [link, next + 1]
  link.description = scan.text.slice(next + 1, end)
  link.children = scan.objects(next + 1, end, 'link')
  return [link, end + 2]
}

export function parseAngleLink(scan: Scanner, start: number): Found | undefined {
  const end = pathStart(scan, start + 1) < 0 ? -1 : scan.find('>', start)
  if (end < 0) return undefined
  const lines = scan.text.slice(start + 1, end).split('\n')
  const destination = classify(lines.map((line) => line.trim()).join(''), scan.syntax)
  return [{ type: 'link', format: 'angle', ...destination, children: [] }, end + 1]
}

export function parsePlainLink(scan: Scanner, start: number): Found | undefined {
  const from = pathStart(scan, start)
  const path = from < 0 ? undefined : scan.match(PLAIN_PATH, from)?.[0]
  // Emacs wants two characters, but `ref:a` can only be meant as a link.
  if (path === undefined || (path.length === 1 && !scan.text.slice(start, from).endsWith('ref:'))) return undefined
  const end = from + path.length
  return [{ type: 'link', format: 'plain', ...classify(scan.text.slice(start, end), scan.syntax), children: [] }, end]
}

/** The index after a known link type and its colon, or -1. */
function pathStart(scan: Scanner, start: number): number {
  const type = scan.match(TYPE, start)?.[1]
  return type !== undefined && scan.syntax.linkTypes.has(type.toLowerCase()) ? start + type.length + 1 : -1
}

/** Tells what a link's destination is. */
export function classify(destination: string, { linkTypes }: ObjectSyntax): Destination {
  const type = destination.slice(0, Math.max(0, destination.indexOf(':'))).toLowerCase()
  if (linkTypes.has(type)) {
    return { linkType: type.startsWith('file+') ? 'file' : type, path: destination.slice(type.length + 1), destination }
  }
  if (/^(?:\.{1,2}|~)?\//.test(destination)) return { linkType: 'file', path: destination, destination }
  if (/^\(.*\)$/s.test(destination)) return { linkType: 'coderef', path: destination.slice(1, -1), destination }
  if (destination.startsWith('#')) return { linkType: 'custom-id', path: destination.slice(1), destination }
  return { linkType: 'fuzzy', path: destination, destination }
}

function expandAbbreviation(destination: string, { abbreviations }: ObjectSyntax): string {
  const [, name = '', path = ''] = /^([^:]*)(?:::?(.*))?$/s.exec(destination) ?? []
  const template = abbreviations.get(name.toLowerCase())
  return template === undefined ? destination : fillLinkTemplate(template, path)
}

/** Backslashes escape only before a bracket or the end, so that Windows paths need no care. */
function unescapeBrackets(path: string): string {
  return path.replace(/\\+/g, (run: string, index: number) =>
    /[\][]/.test(path[index + run.length] ?? ']') ? run.slice(0, Math.floor(run.length / 2)) : run,
  )
}
