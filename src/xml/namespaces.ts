import type { Attributes, Element, ElementContent } from 'xast'
import type { Level, Warn } from '../core/messages/message.ts'
import { interned } from './intern.ts'

const XINCLUDE_NAMESPACES = new Set<string | undefined>([
  'http://www.w3.org/2001/XInclude',
  'http://www.w3.org/2003/XInclude',
])
const XLINK = 'http://www.w3.org/1999/xlink'

export const LOCAL_ATTRIBUTES_PREFIX = 'xi-local'

/** By namespace, the prefix that its attributes are given, whichever the document chose. */
const ATTRIBUTE_PREFIXES = new Map([
  [XLINK, 'xlink'],
  ['http://www.w3.org/2001/XInclude/local-attributes', LOCAL_ATTRIBUTES_PREFIX],
  ['http://docbook.org/ns/transclusion', 'trans'],
  ['http://docbook.org/ns/transclude', 'trans'],
])

/** By prefix. The default namespace has the empty one. */
export type Namespaces = ReadonlyMap<string, string>

/** Besides `xml`, the prefixes that DTDs bind through attribute defaults, for where such a DTD is not read. */
export const USUAL_NAMESPACES: Namespaces = new Map([
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ['xi', 'http://www.w3.org/2001/XInclude'],
  ['xlink', XLINK],
  ['mml', 'http://www.w3.org/1998/Math/MathML'],
  ['svg', 'http://www.w3.org/2000/svg'],
])

export function isXInclude(node: ElementContent, localName: string): boolean {
  return node.type === 'element' && node.localName === localName && XINCLUDE_NAMESPACES.has(node.namespace)
}

/** The namespaces inside an element that has these attributes. */
export function declareNamespaces(attributes: Attributes, outer: Namespaces): Namespaces {
  let inner: Map<string, string> | undefined
  for (const name in attributes) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue
    const prefix = name.slice('xmlns:'.length)
    if (outer.get(prefix) === attributes[name]) continue
    inner ??= new Map(outer)
    inner.set(prefix, interned(attributes[name] ?? ''))
  }
  return inner ?? outer
}

/** Sets the element's `localName` and `namespace`, and gives the attributes of known namespaces their usual prefix. */
export function applyNamespaces(element: Element, namespaces: Namespaces, warn: Warn): void {
  const { name, attributes } = element
  const colon = name.indexOf(':')
  const prefix = colon < 0 ? '' : name.slice(0, colon)
  element.namespace = namespaces.get(prefix) || undefined
  if (colon >= 0) element.localName = name.slice(colon + 1)
  if (prefix !== '' && element.namespace === undefined) warnOfPrefix(prefix, element, warn, 'warn')
  for (const attribute in attributes) {
    const end = attribute.indexOf(':')
    if (end <= 0 || attribute.startsWith('xmlns:')) continue
    const written = attribute.slice(0, end)
    const namespace = namespaces.get(written)
    // A link is lost without its namespace. Other such attributes are for other tools.
    if (!namespace) warnOfPrefix(written, element, warn, attribute.endsWith(':href') ? 'warn' : 'advice')
    const usual = ATTRIBUTE_PREFIXES.get(namespace ?? '') ?? written
    if (usual === written) continue
    attributes[usual + attribute.slice(end)] = attributes[attribute]
    delete attributes[attribute]
  }
}

function warnOfPrefix(prefix: string, { position }: Element, warn: Warn, level: Level): void {
  const reason = `The prefix \`${prefix}\` has no namespace. Declare it with \`xmlns:${prefix}\``
  warn('unbound-prefix', reason, position, level)
}
