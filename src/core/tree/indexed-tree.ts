import type { Element, Parents, Root } from 'hast'

interface Index {
  elements: Element[]
  /** That of the element in the same place. */
  parents: Parents[]
  hasRaw: boolean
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

  get hasRaw(): boolean {
    return this.#current.hasRaw
  }

  /** In document order. */
  each(visit: (node: Element, parent: Parents) => void): void {
    const { elements, parents } = this.#current
    for (let index = 0; index < elements.length; index += 1)
      visit(elements[index] as Element, parents[index] as Parents)
  }

  filter(test: (node: Element) => unknown): Element[] {
    return this.#current.elements.filter(test)
  }

  some(test: (node: Element) => unknown): boolean {
    return this.#current.elements.some(test)
  }

  /** Call it after adding, moving or removing elements that a later step may look for. */
  changed(): void {
    this.#index = undefined
  }

  get #current(): Index {
    this.#index ??= addBelow(this.root, { elements: [], parents: [], hasRaw: false })
    return this.#index
  }
}

function addBelow(parent: Parents, found: Index): Index {
  const { children } = parent
  for (let index = 0; index < children.length; index += 1) {
    const child = children[index]
    if (child?.type === 'raw') found.hasRaw = true
    if (child?.type !== 'element') continue
    found.elements.push(child)
    found.parents.push(parent)
    addBelow(child, found)
  }
  return found
}
