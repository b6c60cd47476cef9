import path from 'node:path'
import { idOf } from '../core/tree/attributes.ts'
import type { Address } from '../core/tree/marks.ts'
import type { Inventory } from './inventories/inventory.ts'
import { choose, findIn, type Lookup, narrowed, tablesByKey } from './lookup.ts'
import { Suggester } from './suggest.ts'
import { normalKey, register, type Target, type TargetTable } from './targets.ts'

export interface SiteDocument {
  table: TargetTable
  /** The files that are wholly part of it. A link to one of them leads into it. */
  parts: string[]
  /** The collection or folder that it came from. References stay inside one where they can. */
  scope?: string | undefined
}

export interface SiteOptions {
  /** The paths of the files of each book. */
  books?: string[][]
  /** Documents that have no page. */
  drafts?: SiteDocument[]
  /** Other sites, by name. */
  inventories?: Map<string, Inventory>
}

interface Incoming {
  /** By page: the pages that refer to it. */
  pages: Map<Target | undefined, Set<Target>>
  /** By document: what is referred to in it. */
  targets: Map<string, Target[]>
}

/** The target tables of the documents that can link to each other. It is made anew when one changes. */
export class Site {
  /** In reading order. */
  readonly tables: TargetTable[]
  readonly inventories: Map<string, Inventory>
  readonly #ranks: Map<TargetTable, number>
  readonly #scopes: Map<TargetTable | undefined, string | undefined>
  readonly #books = new Map<string, TargetTable[]>()
  /** By path: the documents that are the file, or else those that hold its text. */
  readonly #byFile = new Map<string, TargetTable[]>()
  readonly #byPart = new Map<string, TargetTable[]>()
  readonly #byKey = new Map<string, Target[]>()
  /** By the path of a file that holds several documents, and then by key: those that have it. */
  readonly #piecesByKey = new Map<string, Map<string, TargetTable[]>>()
  readonly #suggesters = new Map<TargetTable | undefined, Suggester>()
  readonly #drafts: Site | undefined
  #incoming: Incoming | undefined

  constructor(documents: SiteDocument[], { books = [], drafts = [], inventories = new Map() }: SiteOptions = {}) {
    this.inventories = inventories
    this.tables = documents.map(({ table }) => table)
    this.#ranks = new Map(this.tables.map((table, rank) => [table, rank]))
    this.#scopes = new Map(documents.map(({ table, scope }) => [table, scope]))
    this.#drafts = drafts.length > 0 ? new Site(drafts) : undefined
    for (const { table, parts } of documents) {
      register(this.#byFile, table.path, table)
      // Without its extension, the name still holds after a site is converted to another format.
      for (const file of [...parts, ...table.files.keys(), withoutExtension(table.path)])
        register(this.#byPart, file, table)
      for (const [key, targets] of table.publicKeys) for (const target of targets) register(this.#byKey, key, target)
    }
    for (const files of books) {
      const tables = files.flatMap((file) => this.#byFile.get(normalKey(file)) ?? [])
      for (const table of tables) this.#books.set(table.path, tables)
    }
  }

  /** Looks in the referring document, then in the others of its file, then in its book, then in the whole site. */
  find(address: Address, from: TargetTable | undefined): Lookup {
    const lookup = this.#findPublished(address, from)
    if (!this.#drafts || lookup.status === 'found' || lookup.status === 'ambiguous') return lookup
    const draft = this.#drafts.find(address, from)
    const target = draft.status === 'found' ? draft.target : draft.status === 'ambiguous' && draft.candidates[0]
    return target ? { status: 'draft', target } : lookup
  }

  /** The known key that is most like `key`: in one document, or with `everywhere` in the site too. */
  suggest(key: string, table: TargetTable | undefined, everywhere: boolean): string | undefined {
    const nearestIn = (scope: TargetTable | undefined): string | undefined => {
      const keys = (): Iterable<string> =>
        scope ? [...scope.publicKeys.keys(), ...scope.privateKeys.keys()] : this.#byKey.keys()
      const suggester = this.#suggesters.get(scope) ?? new Suggester(keys())
      this.#suggesters.set(scope, suggester)
      return suggester.nearest(key)
    }
    return (table && nearestIn(table)) ?? (everywhere ? nearestIn(undefined) : undefined)
  }

  /** The documents of the book that a document is part of, or else just the document. */
  bookOf(table: TargetTable): TargetTable[] {
    const book = this.#books.get(table.path)
    return book ? book.filter((other) => !this.#isOtherVariant(other, table)) : [table]
  }

  /** Its index in `tables`. */
  rankOf(table: TargetTable): number {
    return this.#ranks.get(table) ?? -1
  }

  compare(a: Target, b: Target): number {
    return this.rankOf(a.table) - this.rankOf(b.table) || a.order - b.order
  }

  /** The other pages that refer to a page, or to anything on it, in reading order. */
  backlinks(table: TargetTable, page: string): Target[] {
    this.#incoming ??= this.#collectIncoming()
    return [...(this.#incoming.pages.get(table.pages.get(page)) ?? [])]
  }

  /** Call it when the references in a table have changed. */
  forgetIncoming(): void {
    this.#incoming = undefined
  }

  /** The targets of a document that anything in the site refers to. */
  referredTo({ path: file }: TargetTable): Target[] {
    this.#incoming ??= this.#collectIncoming()
    return this.#incoming.targets.get(normalKey(file)) ?? []
  }

  #findPublished({ keys, file, document }: Address, from: TargetTable | undefined): Lookup {
    if (file !== undefined) return this.#findInFile(file, keys, from)
    if (document !== undefined) {
      const root = this.#documentNamed(document, from, keys.length > 0)
      if (!root) return { status: 'no-document', name: document }
      if (keys.length === 0) return { status: 'found', target: root }
      return findIn([root.table], keys) ?? { status: 'no-target', within: root.table }
    }
    if (from && keys.length === 0) return { status: 'found', target: from.root }
    const inFile = from && (findIn([from], keys) ?? findIn(this.#siblingsWith(keys, from), keys))
    return inFile ?? this.#findElsewhere(keys, from) ?? { status: 'no-target', within: undefined }
  }

  /** The other documents of a file that holds several, if they have one of the keys. */
  #siblingsWith(keys: string[], table: TargetTable): TargetTable[] {
    const all = this.#byFile.get(normalKey(table.path)) ?? []
    if (all.every((other) => other === table)) return []
    const byKey = this.#piecesByKey.get(table.path) ?? tablesByKey(all)
    this.#piecesByKey.set(table.path, byKey)
    const holders = new Set(keys.flatMap((key) => byKey.get(normalKey(key)) ?? []))
    return [...holders].filter((other) => other !== table && !this.#isOtherVariant(other, table))
  }

  #findElsewhere(keys: string[], from: TargetTable | undefined): Lookup | undefined {
    const book = from ? this.bookOf(from) : []
    for (const key of keys) {
      const all = this.#byKey.get(normalKey(key))?.filter(({ table }) => !this.#isOtherVariant(table, from))
      if (!all?.length) continue
      const candidates = narrowed(all, [
        ({ table }) => book.includes(table),
        // A translation has the same ids as its original.
        ({ table }) => langOfTable(table) === langOfTable(from),
        ({ table }) => this.#scopes.get(table) === this.#scopes.get(from),
        // A document that lends a part shares its ids with those that borrow it.
        ({ node, table }) =>
          node.position?.file === table.path || !this.#byFile.has(normalKey(node.position?.file ?? '')),
      ])
      return choose(candidates, false)
    }
    return undefined
  }

  #findInFile(name: string, keys: string[], from: TargetTable | undefined): Lookup {
    const file = normalKey(path.resolve(path.dirname(from?.path ?? '.'), name))
    const isOwn = from !== undefined && normalKey(from.path) === file
    const known = this.#byFile.get(file) ?? this.#byPart.get(file) ?? this.#byPart.get(withoutExtension(file)) ?? []
    const holders = narrowed(isOwn ? [from, ...this.#siblingsWith(keys, from)] : known, [
      (table) => this.#scopes.get(table) === this.#scopes.get(from),
    ])
    const first = from && holders.includes(from) ? from : holders[0]
    if (!first) return { status: 'no-document', name }
    // Documents that include one file all have its text, but those that are pieces of it differ.
    const pieces = holders.filter((table) => table.path === first.path && !this.#isOtherVariant(table, first))
    if (keys.length === 0) {
      return choose(
        first === from
          ? [from.files.get(file) ?? from.root]
          : pieces.map((table) => table.files.get(file) ?? table.root),
        false,
      )
    }
    const lookup = (first === from ? findIn([from], keys) : undefined) ?? findIn(pieces, keys)
    return lookup ?? { status: 'no-target', within: first }
  }

  /** Whether a document is one that the scope of `from` has too, by another profile or in another version. */
  #isOtherVariant(table: TargetTable, from: TargetTable | undefined): boolean {
    const scope = this.#scopes.get(from)
    if (scope === undefined || this.#scopes.get(table) === scope) return false
    const id = idOf(table.root.node)
    const namesakes = id === undefined ? [] : (this.#byKey.get(normalKey(id)) ?? [])
    const twins = [
      ...(this.#byFile.get(normalKey(table.path)) ?? []),
      ...namesakes.flatMap((target) => (target === target.table.root ? target.table : [])),
    ]
    return twins.some((twin) => this.#scopes.get(twin) === scope)
  }

  /** With `orHolder`, the name of anything in a document stands for it too. */
  #documentNamed(name: string, from: TargetTable | undefined, orHolder: boolean): Target | undefined {
    const candidates = [...(from?.publicKeys.get(normalKey(name)) ?? []), ...(this.#byKey.get(normalKey(name)) ?? [])]
    const isHere = (table: TargetTable): boolean => !this.#isOtherVariant(table, from)
    const isDocument = (target: Target): boolean => target === target.table.root || target.kind?.family === 'division'
    const byId = candidates.find((target) => isDocument(target) && isHere(target.table))
    const byFile = (): Target | undefined =>
      this.tables.find((table) => path.parse(table.path).name === name && isHere(table))?.root
    return byId ?? byFile() ?? candidates.find((target) => orHolder && isHere(target.table))
  }

  #collectIncoming(): Incoming {
    const { pages, targets }: Incoming = { pages: new Map(), targets: new Map() }
    for (const table of this.tables) {
      for (const { address, from } of table.outgoing) {
        const lookup = this.find(address, table)
        if (lookup.status !== 'found') continue
        const page = lookup.target.table.pages.get(lookup.target.page)
        if (page !== from) pages.set(page, (pages.get(page) ?? new Set()).add(from))
        register(targets, lookup.target.table.path, lookup.target)
      }
    }
    return { pages, targets }
  }
}

function langOfTable(table: TargetTable | undefined): unknown {
  return table?.root.node.properties.lang
}

function withoutExtension(file: string): string {
  return file.slice(0, file.length - path.extname(file).length)
}
