import type { Element, ElementContent } from 'xast'
import { declareNamespaces, isXInclude, type Namespaces, USUAL_NAMESPACES } from '../namespaces.ts'

interface Property {
  type: 'attribute' | 'namespace'
  name: string
  localName: string
  namespace: string | undefined
  value: string
}

export type XPathNode = ElementContent | Property | { type: 'root'; children: ElementContent[] }

/** The nodes that an XInclude stands for, or nothing while that cannot be told. */
export type Resolve = (include: Element, parent: Cursor) => ElementContent[] | undefined

/**
 * A node with its place in a tree, which xast does not keep. Cursors are made only for the nodes that a path
 * reaches, and one for each, so that they can be compared. With `resolve`, they see through XIncludes.
 */
export class Cursor {
  readonly node: XPathNode
  readonly parent: Cursor | undefined
  /** Its place among the children as they are written. */
  readonly index: number
  readonly #resolve: Resolve | undefined
  /** Its place among the nodes of one XInclude. */
  readonly #rank: number
  readonly #depth: number
  #slots: (Cursor | Cursor[] | undefined)[] | undefined
  #children: Cursor[] | undefined
  #properties: Partial<Record<Property['type'], Cursor[]>> | undefined

  constructor(node: XPathNode, resolve?: Resolve, parent?: Cursor, index = 0, rank = 0) {
    this.node = node
    this.parent = parent
    this.#resolve = resolve
    this.index = index
    this.#rank = rank
    this.#depth = parent ? parent.#depth + 1 : 0
  }

  /** Sorts into document order. */
  static compare(a: Cursor, b: Cursor): number {
    let [first, second] = [a, b]
    while (first.parent && first.#depth > second.#depth) first = first.parent
    while (second.parent && second.#depth > first.#depth) second = second.parent
    if (first === second) return a.#depth - b.#depth
    while (first.parent && second.parent && first.parent !== second.parent) {
      first = first.parent
      second = second.parent
    }
    return first.index - second.index || first.#rank - second.#rank
  }

  /** What stands in the place of one child as it is written. */
  at(index: number): Cursor[] {
    const slot = this.#slot(index) ?? []
    return Array.isArray(slot) ? slot : [slot]
  }

  children(): Cursor[] {
    if (this.#children) return this.#children
    if (!('children' in this.node)) return []
    const children: Cursor[] = []
    let isWhole = true
    for (let index = 0; index < this.node.children.length; index += 1) {
      const slot = this.#slot(index)
      if (!slot) isWhole = false
      else if (Array.isArray(slot)) for (const inner of slot) children.push(inner)
      else children.push(slot)
    }
    if (isWhole) this.#children = children
    return children
  }

  /** A new list each time. */
  childElements(): Cursor[] {
    const elements: Cursor[] = []
    if (!('children' in this.node)) return elements
    this.node.children.forEach(({ type }, index) => {
      if (type !== 'element') return
      for (const cursor of this.at(index)) if (cursor.node.type === 'element') elements.push(cursor)
    })
    return elements
  }

  /** Calls `visit` on its node, and on each below it that has a cursor. */
  eachReached(visit: (node: XPathNode) => void): void {
    visit(this.node)
    for (const slot of this.#slots?.flat() ?? []) slot?.eachReached(visit)
  }

  /** The children of its parent, and its place among them. An attribute is at -1. */
  siblings(): [all: Cursor[], place: number] {
    const all = this.parent?.children() ?? []
    return [all, all[this.index] === this ? this.index : all.indexOf(this)]
  }

  properties(type: Property['type']): Cursor[] {
    if (this.node.type !== 'element') return []
    this.#properties ??= {}
    this.#properties[type] ??= (type === 'attribute' ? this.#attributes(this.node) : this.#namespaceNodes()).map(
      (node, rank) => new Cursor(node, undefined, this, type === 'attribute' ? -1 : -2, rank),
    )
    return this.#properties[type]
  }

  #slot(index: number): Cursor | Cursor[] | undefined {
    const node = 'children' in this.node ? this.node.children[index] : undefined
    if (!node) return undefined
    const resolve = this.#resolve
    this.#slots ??= new Array('children' in this.node ? this.node.children.length : 0)
    this.#slots[index] ??=
      resolve && isXInclude(node, 'include')
        ? resolve(node as Element, this)?.map((inner, rank) => new Cursor(inner, undefined, this, index, rank))
        : new Cursor(node, resolve, this, index)
    return this.#slots[index]
  }

  #attributes({ attributes }: Element): Property[] {
    const found: Property[] = []
    for (const name in attributes) {
      if (name === 'xmlns' || name.startsWith('xmlns:')) continue
      const colon = name.indexOf(':')
      const namespace = colon < 0 ? undefined : this.#namespaces(USUAL_NAMESPACES).get(name.slice(0, colon))
      found.push({
        type: 'attribute',
        name,
        localName: name.slice(colon + 1),
        namespace,
        value: attributes[name] ?? '',
      })
    }
    return found
  }

  #namespaceNodes(): Property[] {
    return [...this.#namespaces(new Map([...USUAL_NAMESPACES].filter(([prefix]) => prefix === 'xml')))]
      .filter(([, value]) => value !== '')
      .map(([name, value]) => ({ type: 'namespace', name, localName: name, namespace: undefined, value }))
  }

  #namespaces(outermost: Namespaces): Namespaces {
    const outer = this.parent ? this.parent.#namespaces(outermost) : outermost
    return this.node.type === 'element' ? declareNamespaces(this.node.attributes, outer) : outer
  }
}
