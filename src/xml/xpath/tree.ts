import type { Element, ElementContent } from 'xast'
import type { XmlDocument } from '../document.ts'
import type { Dtd } from '../dtd/dtd.ts'
import { isXInclude } from '../namespaces.ts'
import { elementsBelow } from './axes.ts'
import { Cursor, type Resolve } from './cursor.ts'

/** The way down to a node, by the index of each child. */
type Way = number[]

interface IdIndex {
  ids: Map<string, Way>
  /** The XIncludes that can bring further ids. */
  includes: Way[]
}

/** A document as XPath sees it, with the indexes that spare a pointer the walk. */
export class Tree {
  readonly root: Cursor
  /** Counts work against a limit. */
  readonly spend: (steps: number) => void
  readonly #dtd: Dtd
  readonly #seesThrough: boolean
  readonly #indexes = new Map<string, Map<string, Cursor[]>>()
  /** How often an XInclude could not be followed yet. An index that has such a gap is not kept. */
  #gaps = 0

  /** Without `resolve`, it is the document as it is written. */
  constructor({ children, dtd }: XmlDocument, spend: Tree['spend'], resolve?: Resolve) {
    const counted: Resolve = (include, parent) => {
      const nodes = resolve?.(include, parent)
      if (!nodes) this.#gaps += 1
      return nodes
    }
    this.root = new Cursor({ type: 'root', children }, resolve && counted)
    this.spend = spend
    this.#dtd = dtd
    this.#seesThrough = resolve !== undefined
  }

  /** An id that is written in the document is found without following any XInclude. */
  byId(id: string, from = this.root): Cursor | undefined {
    const { node } = from
    this.spend(1)
    if (node.type === 'element' && hasId(node, id, this.#dtd)) return from
    if (!('children' in node)) return undefined
    const { ids, includes } = idIndexOf(node.children, this.#dtd)
    const way = ids.get(id)
    if (way || !this.#seesThrough) return way && follow(from, way)[0]
    for (const include of includes) {
      for (const top of follow(from, include)) {
        const found = this.byId(id, top)
        if (found) return found
      }
    }
    return undefined
  }

  /** The elements whose local name, namespace or attribute has a value. */
  elementsWith(key: 'localName' | 'namespace' | `@${string}`, value: string): Cursor[] {
    const known = this.#indexes.get(key)
    if (known) return known.get(value) ?? []
    const index = new Map<string, Cursor[]>()
    const [gaps, attribute] = [this.#gaps, key.slice(1)]
    const read = (node: Element): unknown =>
      key === 'localName' || key === 'namespace' ? node[key] : node.attributes[attribute]
    for (const cursor of elementsBelow(this.root)) {
      const { node } = cursor
      this.spend(1)
      const own = node.type === 'element' && read(node)
      if (typeof own === 'string' && !index.get(own)?.push(cursor)) index.set(own, [cursor])
    }
    if (gaps === this.#gaps) this.#indexes.set(key, index)
    return index.get(value) ?? []
  }
}

function follow(from: Cursor, way: Way): Cursor[] {
  return way.reduce((cursors, index) => cursors[0]?.at(index) ?? [], [from])
}

const idIndexes = new WeakMap<ElementContent[], IdIndex>()

function idIndexOf(top: ElementContent[], dtd: Dtd): IdIndex {
  const known = idIndexes.get(top)
  if (known) return known
  const index: IdIndex = { ids: new Map(), includes: [] }
  const way: Way = []
  const visit = (node: ElementContent, place: number): void => {
    if (node.type !== 'element') return
    way.push(place)
    if (!isXInclude(node, 'include')) {
      for (const name in node.attributes) {
        const id = idIn(node, name, dtd)
        if (id && !index.ids.has(id)) index.ids.set(id, way.slice())
      }
      node.children.forEach(visit)
    } else if (node.attributes.href || node.attributes['set-xml-id'] || node.children.length > 0)
      index.includes.push(way.slice())
    way.pop()
  }
  top.forEach(visit)
  idIndexes.set(top, index)
  return index
}

/** `id` counts without a declaration, as the DTDs that declare it are often not read. */
function idIn({ name, attributes }: Element, attribute: string, dtd: Dtd): string | undefined {
  const isId = attribute === 'xml:id' || attribute === 'id' || dtd.attributes.get(name)?.get(attribute)?.type === 'ID'
  return isId ? attributes[attribute]?.trim() : undefined
}

function hasId(element: Element, id: string, dtd: Dtd): boolean {
  return Object.keys(element.attributes).some((name) => idIn(element, name, dtd) === id)
}
