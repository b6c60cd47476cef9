import type { Element } from 'hast'
import { idOf } from '../../../../core/tree/attributes.ts'
import { type Address, mark, marksOf } from '../../../../core/tree/marks.ts'
import type { OrgNode } from '../../parse/element-types.ts'
import { searchIn } from '../document/search.ts'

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
    return this.#add(node, 'names', name)
  }

  /** Gives a key that holds in this document only. */
  giveLocal(node: Element, name: string): Element {
    return this.#add(node, 'localNames', name)
  }

  /** An address whose keys may differ in case from the name that they mean. */
  address(keys: string[]): Address {
    const address = { keys }
    this.#addresses.push(address)
    return address
  }

  /**
   * Once all names are known, corrects the case of the keys that match one only without it.
   * A link to something that was left out is kept to `file`, so that it cannot find a namesake in another document.
   */
  settle(leftOut: OrgNode[], file: string): void {
    let search: ReturnType<typeof searchIn> | undefined
    for (const address of this.#addresses) {
      if (address.keys.some((key) => this.#taken.has(key))) continue
      const [name] = address.keys.flatMap((key) => this.#byLowerCase.get(key.toLowerCase()) ?? [])
      const [key = ''] = address.keys
      search ??= searchIn(leftOut)
      if (name !== undefined) address.keys = [name]
      else if (search(key) ?? search(`#${key}`)) address.file = file
    }
  }

  #add(node: Element, kind: 'names' | 'localNames', name: string): Element {
    if (!this.reserve(name)) return node
    const names = marksOf(node)[kind] ?? []
    names.push(name)
    return mark(node, { [kind]: names })
  }
}
