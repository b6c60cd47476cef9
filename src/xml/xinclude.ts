import path from 'node:path'
import type { Position } from 'unist'
import type { Element, ElementContent } from 'xast'
import { decode } from '../core/input/decode.ts'
import type { Use } from '../core/input/files.ts'
import { pastLimit } from '../core/limits.ts'
import { failure, isMessage } from '../core/messages/message.ts'
import { decodeUrl, isAbsoluteUrl } from '../core/tree/url.ts'
import { append } from './append.ts'
import { parseDocument, type XmlDocument } from './document.ts'
import { XINCLUDE_NAMESPACES } from './namespaces.ts'
import type { Session } from './session.ts'
import { textFragment } from './text-fragment.ts'
import { evaluatePointer, isShorthand } from './xpointer.ts'

/** The faults for which an `xi:fallback` is used. */
const RESOURCE_FAULTS = new Set<string | undefined>(['missing-file', 'remote-include', 'outside-root', 'bad-pointer'])
/** What an element that is included from its own document counts for, against the limit on expansion. */
const COST_OF_AN_ELEMENT = 20

interface Scope {
  session: Session
  document: XmlDocument
  /** The `xml:base` that holds here. */
  base: string | undefined
  depth: number
  /** The includes that led here, as file and pointer. */
  chain: string[]
  /** Whether these nodes are a repeat of others in the document, which no file read has paid for. */
  isRepeat: boolean
}

/** The document's top nodes, with its XIncludes replaced. The parsed nodes are not changed. */
export function expandIncludes(document: XmlDocument, session: Session): ElementContent[] {
  return expandDocument({
    session,
    document,
    base: undefined,
    depth: 1,
    chain: [session.display(document.path)],
    isRepeat: false,
  })
}

function expandDocument(scope: Scope): ElementContent[] {
  const { document, session, depth } = scope
  for (const [name, entity] of document.dtd.general) {
    if (entity.type === 'external' && entity.isUnparsed) session.unparsedEntities.set(name, entity.id.systemId)
  }
  // An included file is walked in any case, as it may be too deep where it lands.
  return document.needsExpanding || depth > 1 ? expand(document.children, scope) : document.children
}

function expand(nodes: ElementContent[], scope: Scope): ElementContent[] {
  if (!nodes.some((node) => node.type === 'element')) return nodes
  const expanded: ElementContent[] = []
  for (const node of nodes) {
    if (node.type !== 'element') append(expanded, node)
    else for (const replacement of expandElement(node, scope)) append(expanded, replacement)
  }
  return expanded.length === nodes.length && expanded.every((node, index) => node === nodes[index]) ? nodes : expanded
}

function expandElement(element: Element, outer: Scope): ElementContent[] {
  const { session, depth } = outer
  if (depth > session.limits.nesting)
    throw pastLimit('The nesting of elements', 'nesting', session.limits, element.position)
  if (outer.isRepeat) session.spend(COST_OF_AN_ELEMENT, 'Including parts of the document in itself', placeOf(element))
  const base = baseOf(element, outer)
  const scope = { ...outer, base, depth: depth + 1 }
  if (isXInclude(element, 'include')) return includeOrFallBack(element, scope)
  const children = expand(element.children, scope)
  if (base !== outer.base) return [{ ...element, children, base }]
  return [children === element.children ? element : { ...element, children }]
}

function baseOf(element: Element, { base, document }: Scope): string | undefined {
  const written = element.attributes['xml:base']
  if (!written || isAbsoluteUrl(written)) return base
  const from = base ?? element.position?.file ?? document.path
  return path.join(from.endsWith(path.sep) ? from : path.dirname(from), decodeUrl(written))
}

function isXInclude(node: ElementContent, localName: string): boolean {
  return node.type === 'element' && node.localName === localName && XINCLUDE_NAMESPACES.has(node.namespace)
}

function includeOrFallBack(element: Element, scope: Scope): ElementContent[] {
  try {
    return element.attributes.parse?.match(/^text(?:$|\/plain)/)
      ? includeText(element, scope)
      : includeXml(element, scope)
  } catch (error) {
    const fallback = element.children.find((child) => isXInclude(child, 'fallback'))
    if (fallback?.type !== 'element' || !isMessage(error) || !RESOURCE_FAULTS.has(error.ruleId)) throw error
    // A missing file is what a fallback is for. A file that Recto refuses to read may be a surprise.
    if (error.ruleId === 'remote-include' || error.ruleId === 'outside-root')
      scope.session.warn(error.ruleId, error.reason, element.position)
    return expand(fallback.children, scope)
  }
}

function includeText(element: Element, scope: Scope): ElementContent[] {
  const { href, encoding, fragid, xpointer } = element.attributes
  const { session, document } = scope
  const position = placeOf(element)
  const { path: file, bytes } = session.read({ systemId: href || document.path }, referrerOf(element, scope), position)
  const whole = decode(bytes, { file, warn: session.warn, declaredEncoding: () => encoding ?? undefined })
  const identifier = fragid ?? xpointer
  const value = identifier ? textFragment(whole, identifier) : whole
  if (value === undefined) {
    session.warn(
      'bad-pointer',
      `\`${identifier}\` is not understood, so the whole text is included. Use \`line=\` or \`char=\``,
      position,
    )
  }
  return [{ type: 'text', value: value ?? whole, position }]
}

function includeXml(element: Element, outer: Scope): ElementContent[] {
  const { href, xpointer, fragid } = element.attributes
  const { session, chain } = outer
  const pointer = xpointer ?? fragid ?? ''
  const place = placeOf(element)
  const document = href
    ? readDocument(href, referrerOf(element, outer), pointer ? 'part' : 'whole', place, session)
    : outer.document
  const link = session.display(document.path) + (pointer && `#${pointer}`)
  if (chain.includes(link)) {
    const cycle = [...chain.slice(chain.indexOf(link)), link].join(' → ')
    throw failure('include-cycle', `A file includes itself: ${cycle}. Remove one of these includes`, place)
  }
  const scope: Scope = { ...outer, document, base: undefined, chain: [...chain, link], isRepeat: !href }
  const nodes = pointer ? select(pointer, place, scope) : expandDocument(scope)
  return nodes.map((node) => (node.type === 'element' && href ? { base: document.path, ...node } : node))
}

function readDocument(href: string, from: string, use: Use, place: Position, session: Session): XmlDocument {
  return session.rememberContent(`document ${from} ${href} ${use}`, [], () => {
    const { path: file, bytes } = session.read({ systemId: href }, from, place, use)
    return parseDocument(bytes, file, session)
  })
}

/** An id is sought before the file's own includes are followed, so that two files can take parts of each other. */
function select(pointer: string, place: Position, scope: Scope): ElementContent[] {
  const { document, session, chain } = scope
  const name = session.display(document.path)
  const isOpen = chain.slice(0, -1).some((link) => link === name || link.startsWith(`${name}#`))
  const asWritten = isOpen || isShorthand(pointer) ? evaluatePointer(pointer, document.children) : []
  if (asWritten?.length) return expand(asWritten, scope)
  const found = isOpen ? asWritten : evaluatePointer(pointer, expandDocument(scope))
  if (found?.length) return found
  const fault = found
    ? `Nothing in \`${name}\` matches \`${pointer}\`. Correct the pointer`
    : `\`${pointer}\` is not understood. Use an id, \`element()\`, or a simple path in \`xpointer()\``
  throw failure('bad-pointer', fault, place)
}

/** The file that an `href` is relative to. */
function referrerOf(element: Element, { base, document }: Scope): string {
  return base?.endsWith(path.sep) ? `${base}_` : (base ?? element.position?.file ?? document.path)
}

function placeOf({ position }: Element): Position {
  const start = { line: 1, column: 1 }
  return position ?? { start, end: start }
}
