import type { DocbookElement } from '../handler.ts'
import { children, childrenExcept, DOCBOOK_NAMESPACE, INFO, is, names, type SourceNode } from '../source.ts'

export const TITLES = names('title subtitle titleabbrev')

/** The children of an element, made to keep their base and their language when they move out of it. */
export function movedChildren(parent: DocbookElement, lang?: string): SourceNode[] {
  const base = parent.base ?? parent.position?.file
  return parent.children.map((node) => {
    if (node.type !== 'element') return node
    const attributes = lang ? { 'xml:lang': lang, ...node.attributes } : node.attributes
    return { ...(base && { base }), ...node, attributes }
  })
}

/** An element's titles, and what is in its `info`. An `info` may also stand alone in a file. */
export function factsOf(node: DocbookElement | undefined): SourceNode[] {
  if (!node) return []
  const own = movedChildren(node)
  if (is(node, INFO) || is(node, 'merge')) return own
  return own.flatMap((item) => (is(item, TITLES) ? [item] : is(item, INFO) ? factsOf(item as DocbookElement) : []))
}

/** One `info` from several lists of facts. An element hides all that have its name in the later lists. */
export function mergedInfo(layers: SourceNode[][], sources: DocbookElement[]): DocbookElement[] {
  const hidden = new Set<string>()
  const facts = layers.flatMap((layer) => {
    const shown = layer.filter((node) => node.type !== 'element' || !hidden.has(node.localName))
    for (const node of layer) if (node.type === 'element') hidden.add(node.localName)
    return shown
  })
  const [first] = sources
  if (!first || hidden.size === 0) return []
  const { resourceref: _, ...attributes } = Object.assign({}, ...sources.toReversed().map((node) => node.attributes))
  return [renamed({ ...first, attributes, children: facts }, 'info')]
}

export function withoutTitles(nodes: SourceNode[]): SourceNode[] {
  return nodes
    .filter((node) => !is(node, TITLES))
    .map((node) =>
      node.type === 'element' && is(node, INFO) ? { ...node, children: withoutTitles(node.children) } : node,
    )
}

/** Turns the titles that come with a topic's content into headings, for an element that has a title already. */
export function withTitlesAsHeadings(nodes: SourceNode[]): SourceNode[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return [node]
    if (is(node, 'title')) return [renamed(node, 'bridgehead')]
    if (!is(node, INFO)) return [node]
    return [...withTitlesAsHeadings(children(node, 'title')), { ...node, children: childrenExcept(node, 'title') }]
  })
}

export function renamed(node: DocbookElement, name: string): DocbookElement {
  return name === node.localName ? node : { ...node, name, localName: name, namespace: DOCBOOK_NAMESPACE }
}
