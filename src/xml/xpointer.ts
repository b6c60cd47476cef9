import type { Element, ElementContent } from 'xast'
import { selectByPath } from './xpath.ts'

/** The nodes that a pointer picks from a document's top nodes, or `undefined` if no part of it is understood. */
export function evaluatePointer(pointer: string, top: ElementContent[]): ElementContent[] | undefined {
  if (isShorthand(pointer)) return byId(top, pointer.trim())
  let selected: ElementContent[] | undefined
  for (const [scheme, data] of partsOf(pointer)) {
    if (scheme === 'element') selected = byChildSequence(data, top)
    else if (scheme === 'xpointer' || scheme === 'xpath')
      selected = selectByPath(data, top, (id) => byId(top, id)) ?? selected
    if (selected?.length) break
  }
  return selected
}

export function isShorthand(pointer: string): boolean {
  return !pointer.includes('(')
}

/** `xmlns(a=b) xpointer(c(d))` has two parts. `^` escapes a parenthesis. */
function partsOf(pointer: string): [scheme: string, data: string][] {
  const parts: [string, string][] = []
  let [depth, start, open] = [0, 0, 0]
  for (const { 0: token, index } of pointer.matchAll(/\^.|[()]/g)) {
    if (token === '(' && depth++ === 0) open = index
    if (token !== ')' || --depth !== 0) continue
    parts.push([pointer.slice(start, open).trim(), pointer.slice(open + 1, index).replace(/\^(.)/g, '$1')])
    start = index + 1
  }
  return parts
}

/** `element(/1/2)` or `element(id/2)` */
function byChildSequence(data: string, top: ElementContent[]): ElementContent[] {
  const [id = '', ...steps] = data.trim().split('/')
  let found = id === '' ? undefined : byId(top, id)
  for (const step of steps) {
    const elements = (found?.flatMap((node) => node.children) ?? top).filter((node) => node.type === 'element')
    found = elements.slice(Number(step) - 1, Number(step))
  }
  return found ?? []
}

const idIndexes = new WeakMap<ElementContent[], Map<string, Element>>()

function byId(top: ElementContent[], id: string): Element[] {
  const index = idIndexes.get(top) ?? indexIds(top, new Map())
  idIndexes.set(top, index)
  const found = index.get(id)
  return found ? [found] : []
}

function indexIds(nodes: ElementContent[], index: Map<string, Element>): Map<string, Element> {
  for (const node of nodes) {
    if (node.type !== 'element') continue
    const id = node.attributes['xml:id'] ?? node.attributes.id
    if (id && !index.has(id)) index.set(id, node)
    indexIds(node.children, index)
  }
  return index
}
