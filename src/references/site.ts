import path from 'node:path'
import { type Address, marksOf } from '../core/tree/marks.ts'
import { Suggester } from './suggest.ts'
import { normalKey, register, type Target, type TargetTable } from './targets.ts'

export interface SiteDocument {
  table: TargetTable
  /** The files that are part of it. A link to one of them leads into it. */
  included: Iterable<string>
}

export type Lookup =
  | { status: 'found'; target: Target }
  /** Org's rule for a repeated name is the first in the document, which is then `fallback`. */
  | { status: 'ambiguous'; candidates: Target[]; fallback: Target | undefined }
  | { status: 'no-target'; within: TargetTable | undefined }
  | { status: 'no-document'; name: string }

interface Incoming {
  /** By page: the pages that refer to it. */
  pages: Map<string, Set<Target>>
  /** By document: what is referred to in it. */
  targets: Map<string, Target[]>
}

/** The target tables of the documents that can link to each other. It is made anew when one changes. */
export class Site {
  /** In reading order. */
  readonly tables: TargetTable[]
  readonly #ranks: Map<TargetTable, number>
  readonly #books = new Map<string, TargetTable[]>()
  readonly #byFile = new Map<string, TargetTable[]>()
  readonly #byKey = new Map<string, Target[]>()
  readonly #suggesters = new Map<TargetTable | undefined, Suggester>()
  #incoming: Incoming | undefined

  /** `books` holds the paths of the files of each book. */
  constructor(documents: SiteDocument[], books: string[][] = []) {
    this.tables = documents.map(({ table }) => table)
    this.#ranks = new Map(this.tables.map((table, rank) => [table, rank]))
    for (const table of this.tables) {
      register(this.#byFile, table.path, table)
      for (const [key, targets] of table.publicKeys) for (const target of targets) register(this.#byKey, key, target)
    }
    for (const { table, included } of documents) {
      // Without its extension, the name still holds after a site is converted to another format.
      for (const file of [...included, withoutExtension(table.path)]) register(this.#byFile, file, table)
    }
    for (const files of books) {
      const tables = files.flatMap((file) => this.#byFile.get(normalKey(file))?.[0] ?? [])
      for (const table of tables) this.#books.set(table.path, tables)
    }
  }

  /** Looks in the referring document, then in its book, then in the whole site. */
  find(address: Address, from: TargetTable | undefined): Lookup {
    const name = address.file ?? address.document
    if (name !== undefined) {
      const root = address.file === undefined ? this.#documentNamed(name, from) : this.#documentAt(name, from)?.root
      if (!root) return { status: 'no-document', name }
      if (address.keys.length === 0) return { status: 'found', target: root }
      return findIn(root.table, address.keys) ?? { status: 'no-target', within: root.table }
    }
    if (from && address.keys.length === 0) return { status: 'found', target: from.root }
    const lookup = (from && findIn(from, address.keys)) ?? this.#findElsewhere(address.keys, from)
    return lookup ?? { status: 'no-target', within: undefined }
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
    return this.#books.get(table.path) ?? [table]
  }

  compare(a: Target, b: Target): number {
    return (this.#ranks.get(a.table) ?? -1) - (this.#ranks.get(b.table) ?? -1) || a.order - b.order
  }

  /** The other pages that refer to a page, or to anything on it, in reading order. */
  backlinks(table: TargetTable, page: string): Target[] {
    this.#incoming ??= this.#collectIncoming()
    return [...(this.#incoming.pages.get(pageKey({ table, page })) ?? [])]
  }

  /** The targets of a document that anything in the site refers to. */
  referredTo({ path: file }: TargetTable): Target[] {
    this.#incoming ??= this.#collectIncoming()
    return this.#incoming.targets.get(normalKey(file)) ?? []
  }

  #findElsewhere(keys: string[], from: TargetTable | undefined): Lookup | undefined {
    const book = from ? this.bookOf(from) : []
    for (const key of keys) {
      const all = this.#byKey.get(normalKey(key))
      if (!all) continue
      const inBook = book.length > 1 ? all.filter((target) => book.includes(target.table)) : []
      // A translation has the same ids as its original.
      const inLanguage = all.filter((target) => langOfTable(target.table) === langOfTable(from))
      return choose([inBook, inLanguage].find((found) => found.length > 0) ?? all, false)
    }
    return undefined
  }

  #documentAt(file: string, from: TargetTable | undefined): TargetTable | undefined {
    const absolute = normalKey(path.resolve(path.dirname(from?.path ?? '.'), file))
    if (from && normalKey(from.path) === absolute) return from
    const tables = this.#byFile.get(absolute) ?? this.#byFile.get(withoutExtension(absolute))
    return from && tables?.includes(from) ? from : tables?.[0]
  }

  #documentNamed(name: string, from: TargetTable | undefined): Target | undefined {
    const candidates = [...(from?.publicKeys.get(normalKey(name)) ?? []), ...(this.#byKey.get(normalKey(name)) ?? [])]
    const byId = candidates.find((target) => target === target.table.root || target.kind?.family === 'division')
    return byId ?? this.tables.find((table) => path.parse(table.path).name === name)?.root
  }

  #collectIncoming(): Incoming {
    const { pages, targets }: Incoming = { pages: new Map(), targets: new Map() }
    for (const table of this.tables) {
      for (const { address, from } of table.outgoing) {
        const lookup = this.find(address, table)
        if (lookup.status !== 'found') continue
        const key = pageKey(lookup.target)
        if (key !== pageKey(from)) pages.set(key, (pages.get(key) ?? new Set()).add(from))
        register(targets, lookup.target.table.path, lookup.target)
      }
    }
    return { pages, targets }
  }
}

function findIn(table: TargetTable, keys: string[]): Lookup | undefined {
  for (const key of keys) {
    const candidates = table.get(key)
    if (candidates)
      return choose(
        candidates,
        candidates.every(({ node }) => marksOf(node).localNames?.includes(key)),
      )
  }
  return undefined
}

function choose(candidates: Target[], firstWins: boolean): Lookup {
  const [first] = candidates
  if (first && candidates.length === 1) return { status: 'found', target: first }
  return { status: 'ambiguous', candidates, fallback: firstWins ? first : undefined }
}

function langOfTable(table: TargetTable | undefined): unknown {
  return table?.root.node.properties.lang
}

function pageKey({ table, page }: Pick<Target, 'table' | 'page'>): string {
  return `${table.path}\n${page}`
}

function withoutExtension(file: string): string {
  return file.slice(0, file.length - path.extname(file).length)
}
