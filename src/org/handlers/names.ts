import type { Element } from 'hast'
import { idOf } from '../../tree/attributes.ts'
import { type Address, mark, marksOf } from '../../tree/marks.ts'

/** The names that links can use in one document. Org lets a name repeat, and links go to the first. */
export class Names {
  readonly #taken = new Set<string>()
  readonly #byLowerCase = new Map<string, string>()
  readonly #addresses: Address[] = []

  /** Takes a name, and tells whether it was free. */
  reserve(name: string): boolean {
    if (this.#taken.has(name)) return false
    this.#taken.add(name)
    if (!this.#byLowerCase.has(name.toLowerCase())) this.#byLowerCase.set(name.toLowerCase(), name)
    return true
  }

  /** Makes a `#+NAME` or a target the element's id, or else another key of it. */
  give(node: Element, name: string): Element {
    if (/\s/.test(name)) return this.giveLocal(node, name)
    if (idOf(node) !== undefined) return this.giveShared(node, name)
    if (this.reserve(name)) node.properties.id = name
    return node
  }

  /** Gives a key that the whole site can use. */
  giveShared(node: Element, name: string): Element {
    return this.reserve(name) ? mark(node, { names: [...(marksOf(node).names ?? []), name] }) : node
  }

  /** Gives a key that holds in this document only. */
  giveLocal(node: Element, name: string): Element {
    return this.reserve(name) ? mark(node, { localNames: [...(marksOf(node).localNames ?? []), name] }) : node
  }

  /** An address whose keys may differ in case from the name that they mean. */
  address(keys: string[]): Address {
    const address = { keys }
    this.#addresses.push(address)
    return address
  }

  /** Once all names are known, corrects the case of the keys that match one only without it. */
  settle(): void {
    for (const address of this.#addresses) {
      if (address.keys.some((key) => this.#taken.has(key))) continue
      const [name] = address.keys.flatMap((key) => this.#byLowerCase.get(key.toLowerCase()) ?? [])
      if (name !== undefined) address.keys = [name]
    }
  }
}
