import type { Element, Properties } from 'hast'
import { find, html, type Schema, svg } from 'property-information'
import { isAttributeName, splitTokens } from '../../../../core/tree/attributes.ts'
import { element } from '../../../../core/tree/build.ts'
import type { BuiltIn, Conversion } from '../conversion.ts'
import type { DocbookElement } from '../handler.ts'
import { isDocbook, type SourceNode } from '../source.ts'

type Vocabulary = 'svg' | 'mathml' | 'html'

const BY_NAMESPACE = new Map<string, Vocabulary>([
  ['http://www.w3.org/2000/svg', 'svg'],
  ['http://www.w3.org/1998/Math/MathML', 'mathml'],
  ['http://www.w3.org/1999/xhtml', 'html'],
])
/** The DTDs of DocBook 4 declare these prefixes, and are never read. */
const BY_PREFIX = new Map<string, Vocabulary>([
  ['svg', 'svg'],
  ['mml', 'mathml'],
  ['html', 'html'],
])

/** The handler of an SVG, MathML or XHTML element, which is copied. */
export function foreignHandler(node: DocbookElement): BuiltIn | undefined {
  const prefix = node.name.split(':')[0] ?? ''
  const vocabulary = node.namespace ? BY_NAMESPACE.get(node.namespace) : BY_PREFIX.get(prefix)
  if (vocabulary === undefined) return undefined
  if (vocabulary === 'html') return xhtml
  return (state) => copy(state, node, vocabulary === 'svg' ? svg : html)
}

const xhtml: BuiltIn = (state, node) => {
  if (state.context.settings.rawHtml) return copy(state, node, html)
  if (node.localName !== 'script' && node.localName !== 'style') return state.all(node)
  state.omit(node.children)
  return undefined
}

function copy(state: Conversion, node: DocbookElement, schema: Schema): Element {
  const properties: Properties = {}
  for (const [name, value] of Object.entries(node.attributes)) {
    if (/^(?:xmlns|xml:id$)/.test(name) || name in Object.prototype || !isAttributeName(name)) continue
    const { property, spaceSeparated } = find(schema, name)
    properties[property] = spaceSeparated ? splitTokens(value ?? '') : value
  }
  // What drawing programs keep for themselves, in namespaces of their own, is no part of a picture.
  const isPrivate = (inner: SourceNode): boolean =>
    schema === svg && inner.type === 'element' && !foreignHandler(inner) && !isDocbook(inner)
  state.omit(node.children.filter(isPrivate))
  const content = node.children.filter((inner) => !isPrivate(inner))
  return element(node.localName, properties, state.mixed(content))
}
