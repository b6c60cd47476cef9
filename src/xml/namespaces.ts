import type { Attributes, Element } from 'xast'
import type { Warn } from '../core/messages/message.ts'

export const XINCLUDE_NAMESPACES = new Set<string | undefined>([
  'http://www.w3.org/2001/XInclude',
  'http://www.w3.org/2003/XInclude',
])
const XLINK = 'http://www.w3.org/1999/xlink'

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

/** The namespaces inside an element that has these attributes. */
export function declareNamespaces(attributes: Attributes, outer: Namespaces): Namespaces {
  let inner: Map<string, string> | undefined
  for (const name in attributes) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue
    inner ??= new Map(outer)
    inner.set(name.slice('xmlns:'.length), attributes[name] ?? '')
  }
  return inner ?? outer
}

/** Sets the element's `localName` and `namespace`, and gives XLink's attributes their usual prefix. */
export function applyNamespaces(element: Element, namespaces: Namespaces, warn: Warn): void {
  const { name, attributes } = element
  const colon = name.indexOf(':')
  const prefix = colon < 0 ? '' : name.slice(0, colon)
  element.namespace = namespaces.get(prefix) || undefined
  if (colon >= 0) element.localName = name.slice(colon + 1)
  if (prefix !== '' && element.namespace === undefined) {
    warn(
      'unbound-prefix',
      `The prefix \`${prefix}\` has no namespace. Declare it with \`xmlns:${prefix}\``,
      element.position,
    )
  }
  for (const attribute in attributes) {
    const end = attribute.indexOf(':')
    if (end < 0 || attribute.startsWith('xlink:') || namespaces.get(attribute.slice(0, end)) !== XLINK) continue
    attributes[`xlink${attribute.slice(end)}`] = attributes[attribute]
    delete attributes[attribute]
  }
}
