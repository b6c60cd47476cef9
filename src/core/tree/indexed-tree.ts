import type { Element, Parents, Root } from 'hast'
import { isAuthorsHtml } from './prewritten.ts'
import { walk } from './walk.ts'

interface Index {
  elements: Element[]
  hasRaw: boolean
  parents?: Map<Element, Parents>
}

/**
 * A tree with a list of its elements, which steps share. Most look for a few elements, and a pass over the list takes
 * a fraction of the time of a walk, which waits for the memory of every node.
 */
export class IndexedTree {
  readonly root: Root
  #index: Index | undefined

  constructor(root: Root) {
    this.root = root
  }

  /** In document order. */
  get elements(): readonly Element[] {
    return this.#current.elements
  }

  get hasRaw(): boolean {
    return this.#current.hasRaw
  }

  /** The first call takes a walk. */
  parentOf(node: Element): Parents {
    const index = this.#current
    if (!index.parents) {
      const parents = new Map<Element, Parents>()
      walk(this.root, (child, parent) => parents.set(child, parent))
      index.parents = parents
    }
    return index.parents.get(node) ?? this.root
  }

  /** Call it after adding, moving or removing elements that a later step may look for. */
  changed(): void {
    this.#index = undefined
  }

  get #current(): Index {
    this.#index ??= addBelow(this.root, { elements: [], hasRaw: false })
    return this.#index
  }
}

function addBelow({ children }: Parents, found: Index): Index {
  for (let index = 0; index < children.length; index += 1) {
    const child = children[index]
    if (isAuthorsHtml(child)) found.hasRaw = true
    if (child?.type !== 'element') continue
    found.elements.push(child)
    addBelow(child, found)
  }
  return found
}
