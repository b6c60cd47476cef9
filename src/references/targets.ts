import type { Element, Parents, Root } from 'hast'
import { idOf } from '../core/tree/attributes.ts'
import { type Address, marksOf } from '../core/tree/marks.ts'
import { containersOf, idCarrierOf } from '../core/tree/structure.ts'
import { walk } from '../core/tree/walk.ts'
import { firstIndexWhere } from './bisect.ts'
import { isSectioning, type Kind, type Kinds } from './kinds.ts'

/** Something that can be referred to. */
export interface Target {
  /** Read-only: the element in the document's cached tree, for its title, marks and position. */
  node: Element
  /** The fragment that leads to it. A page needs none. */
  id: string | undefined
  kind: Kind | undefined
  number: string | undefined
  table: TargetTable
  /** The name of its page in the document. The first page's is empty. */
  page: string
  /** Its place in the reading order of the document. */
  order: number
  /** The section or division around it. Only the document itself has none. */
  section: Target | undefined
  /** The nearest numbered thing around it in that section. */
  holder: Target | undefined
}

/** What resolving may know of a document. */
export class TargetTable {
  /** The document's absolute path. */
  readonly path: string
  readonly root: Target
  /** By name. */
  readonly pages = new Map<string, Target>()
  /** Sections, divisions and numbered blocks, in reading order. */
  readonly outline: Target[] = []
  /** By the ids and names that the whole site may use. */
  readonly publicKeys = new Map<string, Target[]>()
  /** By local names and generated ids. */
  readonly privateKeys = new Map<string, Target[]>()
  /** By path: where the text of each included file begins. */
  readonly files = new Map<string, Target>()
  /** What the document refers to, and from which page. */
  outgoing: { address: Address; from: Target }[] = []
  readonly #kinds: Kinds
  #count = 0
  #lastFile: string | undefined

  constructor(tree: Root, path: string, kinds: Kinds) {
    this.path = path
    this.#kinds = kinds
    const [first, ...others] = containersOf(tree)
    this.root = this.#addPage(first, '', undefined)
    for (const container of others) {
      const { name = '', parent = '' } = marksOf(container).page ?? {}
      this.#addPage(container, name, this.pages.get(parent))
    }
  }

  /** Public keys win, so that a heading that happens to be called like an id does not hide it. */
  get(key: string): Target[] | undefined {
    const normal = normalKey(key)
    return this.publicKeys.get(normal) ?? this.privateKeys.get(normal)
  }

  /** The part of the outline that is inside a section, which is one unbroken stretch of it. */
  below(section: Target): Target[] {
    const start = firstIndexWhere(this.outline, ({ order }) => order > section.order)
    let end = start
    // The first that is outside belongs to an earlier section.
    while ((this.outline[end]?.section?.order ?? -1) >= section.order) end += 1
    return this.outline.slice(start, end)
  }

  /** Collects again what is referred to from the pages of these sections, after their text was edited. */
  renewOutgoing(sections: Element['position'][]): void {
    const edited = this.outline.filter(({ node }) => sections.includes(node.position))
    for (const from of new Set(edited.flatMap(({ page }) => this.pages.get(page) ?? []))) {
      this.outgoing = this.outgoing.filter((link) => link.from !== from)
      walk(from.node, (node) => {
        for (const address of marksOf(node).reference?.to ?? []) this.outgoing.push({ address, from })
      })
    }
    this.outgoing.sort((a, b) => a.from.order - b.from.order)
  }

  #addPage(node: Element, page: string, section: Target | undefined): Target {
    const target = this.#add(node, { page, section, holder: undefined })
    target.id = undefined
    this.pages.set(page, target)
    this.outline.push(target)
    this.#noteFile(node, target)
    this.#addBelow(node, target, { page, section: target, holder: undefined })
    return target
  }

  #addBelow(top: Parents, pageTarget: Target, around: Surroundings): void {
    walk(top, (node, parent) => {
      const { number, reference, kind } = marksOf(node)
      if (reference) for (const address of reference.to) this.outgoing.push({ address, from: pageTarget })
      const isSection = node.tagName === 'section' && isSectioning(this.#kinds.get(kind))
      const isHeadingOfSection = around.section?.node === parent && idCarrierOf(around.section.node) === node
      const isTarget = isSection || number !== undefined || (idOf(node) !== undefined && !isHeadingOfSection)
      const target = isTarget ? this.#add(node, around) : undefined
      this.#noteFile(node, target ?? around.section ?? pageTarget)

      let inner = around
      if (target && isSection) inner = { page: around.page, section: target, holder: undefined }
      else if (target?.kind && number !== undefined) inner = { ...around, holder: target }
      if (target && inner !== around && target.kind?.family !== 'item') this.outline.push(target)
      if (inner !== around) this.#addBelow(node, pageTarget, inner)
      return inner === around
    })
  }

  #noteFile({ position }: Element, target: Target): void {
    const file = position?.file
    if (file === undefined || file === this.#lastFile) return
    this.#lastFile = file
    if (file !== this.path && !this.files.has(normalKey(file))) this.files.set(normalKey(file), target)
  }

  #add(node: Element, around: Surroundings): Target {
    const { kind, number, names = [], localNames = [] } = marksOf(node)
    const carrier = idCarrierOf(node)
    const id = idOf(carrier) ?? idOf(node)
    const target: Target = {
      node,
      id,
      kind: this.#kinds.get(kind),
      number,
      table: this,
      order: this.#count++,
      ...around,
    }
    for (const owner of new Set([carrier, node])) {
      const ownId = idOf(owner)
      if (ownId !== undefined) register(marksOf(owner).generatedId ? this.privateKeys : this.publicKeys, ownId, target)
    }
    for (const name of names) register(this.publicKeys, name, target)
    for (const name of localNames) register(this.privateKeys, name, target)
    return target
  }
}

type Surroundings = Pick<Target, 'page' | 'section' | 'holder'>

/** Editors differ in how they compose accents. */
export function normalKey(key: string): string {
  return /[^ -~]/.test(key) ? key.normalize('NFC') : key
}

export function register<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  const normal = normalKey(key)
  const values = map.get(normal)
  if (!values) map.set(normal, [value])
  else if (values.at(-1) !== value) values.push(value)
}
