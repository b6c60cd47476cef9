import type { OrgNode } from '../element-types.ts'
import type { Link, OrgObject, PlainText } from '../object-types.ts'
import { type Locate, locateIn, plainText } from '../positions.ts'
import { walkOrg } from '../walk.ts'
import { parseInlineCall, parseInlineSource } from './babel.ts'
import { parseCitation } from './citations.ts'
import * as delimited from './delimited.ts'
import { parseAngleLink, parseBracketLink, parsePlainLink } from './links.ts'
import { markup, parseLineBreak, script } from './markup.ts'
import { type ObjectSyntax, openerSearch } from './object-syntax.ts'
import { type RadioMatch, RadioTargets } from './radio-targets.ts'
import { type Found, type ObjectParser, Scanner } from './scanner.ts'
import { parseEntity, parseLatexFragment } from './tex.ts'

/** The type of the node that objects stand in, which decides the ones that are allowed. */
export type Holder = OrgNode['type']

/** By first character, in order of precedence. */
const PARSERS: Record<string, ObjectParser[]> = {
  '*': [markup('*', 'bold')],
  '/': [markup('/', 'italic')],
  '+': [markup('+', 'strike-through')],
  '=': [markup('=', 'verbatim')],
  '~': [markup('~', 'code')],
  _: [markup('_', 'underline'), script('subscript')],
  '^': [script('superscript')],
  $: [parseLatexFragment],
  '\\': [parseLineBreak, parseEntity, parseLatexFragment],
  '@': [delimited.parseExportSnippet],
  '{': [delimited.parseMacro, delimited.parseShortcode],
  '<': [delimited.parseRadioTarget, delimited.parseTarget, delimited.parseTimestamp, parseAngleLink],
  '[': [
    parseBracketLink,
    delimited.parseFootnoteReference,
    parseCitation,
    delimited.parseTimestamp,
    delimited.parseStatisticsCookie,
  ],
}
const WORD_PARSERS = [parseInlineSource, parseInlineCall, parsePlainLink]

const LINKS = [parseBracketLink, parseAngleLink, parsePlainLink]
const NOT_IN_LINKS = [
  ...LINKS,
  parseCitation,
  parseLineBreak,
  delimited.parseFootnoteReference,
  delimited.parseRadioTarget,
  delimited.parseTarget,
  delimited.parseTimestamp,
]
const NOT_IN_CELLS = [parseInlineSource, parseInlineCall, parseLineBreak, delimited.parseStatisticsCookie]

const FORBIDDEN: Partial<Record<Holder, Set<ObjectParser>>> = {
  headline: new Set([parseLineBreak]),
  inlinetask: new Set([parseLineBreak]),
  item: new Set([parseLineBreak]),
  link: new Set(NOT_IN_LINKS),
  'radio-target': new Set([...NOT_IN_LINKS, ...NOT_IN_CELLS, delimited.parseExportSnippet, delimited.parseMacro]),
  'table-cell': new Set(NOT_IN_CELLS),
}

export function parseObjects(raw: PlainText, holder: Holder, syntax: ObjectSyntax, locate?: Locate): OrgObject[] {
  const { value: text, position } = raw
  const nextOpener = openerSearch(text, syntax)
  if (!syntax.radioTargets && nextOpener(text, 0) < 0) return text === '' ? [] : [plainText(text, position)]
  return scanObjects(
    new Scanner({ text, syntax, nextOpener, locate: locate ?? locateIn(raw), parse: scanObjects }),
    holder,
  )
}

function scanObjects(scan: Scanner, holder: Holder): OrgObject[] {
  const { text, syntax } = scan
  const forbidden = FORBIDDEN[holder]
  const mentions = forbidden?.has(parsePlainLink) ? undefined : syntax.radioTargets?.mentionsIn(text).reverse()
  const objects: OrgObject[] = []
  let textStart = 0

  for (let from = 0, opener = -1; from < text.length && scan.depth <= syntax.nesting; ) {
    if (opener < from) opener = scan.nextOpener(from)
    while ((mentions?.at(-1)?.start ?? from) < from) mentions?.pop()
    const mention = mentions?.at(-1)
    const start = Math.min(opener, mention?.start ?? opener)
    if (start === text.length) break
    const found = objectAt(scan, start, forbidden, start === mention?.start ? mention : undefined, start === opener)
    from = found?.[1] ?? start + 1
    if (!found) continue
    if (start > textStart) objects.push(scan.plainText(textStart, start))
    found[0].position = scan.position(start, from)
    objects.push(found[0])
    textStart = from
  }
  if (text.length > textStart) objects.push(scan.plainText(textStart, text.length))
  return objects
}

function objectAt(
  scan: Scanner,
  start: number,
  forbidden: Set<ObjectParser> | undefined,
  mention: RadioMatch | undefined,
  isOpener: boolean,
): Found | undefined {
  for (const parse of isOpener ? (PARSERS[scan.text.charAt(start)] ?? WORD_PARSERS) : []) {
    const found = forbidden?.has(parse) ? undefined : parse(scan, start)
    if (found && found[1] > (mention?.end ?? 0)) return found
  }
  return mention && [radioLink(scan, mention), mention.end]
}

function radioLink(scan: Scanner, { start, end, target }: RadioMatch): Link {
  const children = scan.objects(start, end, 'radio-target')
  return { type: 'link', format: 'radio', linkType: 'radio', path: target, destination: target, children }
}

/** The radio targets of a tree whose text is still raw, if it has any. */
export function findRadioTargets(tree: OrgNode, syntax: ObjectSyntax): RadioTargets | undefined {
  let targets: RadioTargets | undefined
  walkOrg(tree, (raw, parent) => {
    if (raw.type !== 'plain-text' || !raw.value.includes('<<<')) return
    walkOrg({ type: 'paragraph', children: parseObjects(raw, parent.type, syntax) }, (node) => {
      if (node.type !== 'radio-target') return
      targets ??= new RadioTargets()
      targets.add(node.value)
    })
  })
  return targets
}
