import path from 'node:path'
import type { LoaderContext } from 'astro/loaders'
import { isError } from '../../src/core/messages/message.ts'
import type { Page } from '../../src/project/document.ts'
import { isGuest } from '../site/group.ts'
import type { Host } from '../site/host.ts'
import { freePath, rebaseImages } from '../undocumented/entry-paths.ts'
import type { Collection } from './collection.ts'
import { contentOf } from './content.ts'
import { type Fields, fitToSchema } from './fit.ts'

export interface Entry extends Fields {
  id: string
  /** The folders and name below `base` that its made-up `filePath` should have. */
  segments: string[]
}

/** Astro writes its whole store for any change. Past this many entries, the dev server spares a save that. */
const MOST_LIVE_BODIES = 200

/** The entries that Recto renders. Each is a module, so the store needs only its data. */
export class EntryStore {
  readonly #group: string
  readonly #collection: Collection
  readonly #context: LoaderContext
  readonly #host: Host
  /** By id: what was last stored in this run. */
  readonly #stored = new Map<string, { page: Page; revision: number; stamp: string }>()
  /** The project's pages, if the store is known to hold all that it needs of them. */
  #settledFor: Page[] | undefined

  constructor(group: string, collection: Collection, context: LoaderContext, host: Host) {
    this.#group = group
    this.#collection = collection
    this.#context = context
    this.#host = host
  }

  async update(): Promise<void> {
    const { store } = this.#context
    const { project, entries, reporter, isWatched } = this.#host
    if (this.#settledFor === project.pages) return
    const all = project.pages
    const group = this.#group
    const documents = project.documentsOf(group).filter(({ source }) => !isGuest(source))
    if (!isWatched) reporter.failOnError(documents.flatMap(({ messages }) => messages))
    const published = new Set(all)
    const pages = documents.flatMap((document) => document.pages).filter((page) => published.has(page))
    const current = new Set<string>()
    const files = new Set<string>()
    // Variants are read from one folder.
    const isTaken = (file: string): boolean => files.has(file) || (entries.get(file)?.group ?? group) !== group
    const hasLiveBodies = this.#collection.keeps !== 'nothing' && pages.length <= MOST_LIVE_BODIES
    const faults: unknown[] = []
    for (const page of pages) {
      const entry = this.#collection.entryFor(page)
      const file = freePath(this.#collection.base, entry.segments, isTaken)
      files.add(file)
      current.add(entry.id)
      entries.set(file, { group, path: page.document.source.path, piece: page.document.piece, name: page.name })
      await this.#put(entry, page, file, hasLiveBodies).catch((fault) => faults.push(fault))
    }

    // A document that is saved half-written keeps its entries, which then show the error.
    const broken = new Set(documents.filter(({ messages }) => messages.some(isError)).map(({ source }) => source.path))
    for (const id of store.keys()) {
      const file = path.resolve(project.settings.cwd, store.get(id)?.filePath ?? '')
      if (current.has(id) || broken.has(entries.get(file)?.path ?? '')) continue
      store.delete(id)
      this.#stored.delete(id)
    }
    if (faults.length > 0) throw faults[0]
    if (isWatched && !hasLiveBodies) this.#settledFor = all
  }

  async #put(entry: Entry, page: Page, file: string, hasLiveBody: boolean): Promise<void> {
    const { store, parseData, generateDigest } = this.#context
    const { id, data, extras } = entry
    const filePath = path.relative(this.#host.project.settings.cwd, file).replaceAll(path.sep, '/')
    const stamp = JSON.stringify([data, extras, filePath])
    const known = this.#stored.get(id)
    const isStored = known?.stamp === stamp && store.get(id)?.filePath === filePath
    const { revision } = page.document
    const hasSameText = known?.page === page && known.revision === revision
    if (this.#host.isWatched && isStored && (hasSameText || !hasLiveBody)) return

    const { fingerprint, ...content } = await contentOf(page, this.#collection.keeps, this.#host)
    const digest = generateDigest(stamp + fingerprint)
    if (store.get(id)?.digest === digest) store.addModuleImport(filePath)
    else {
      const source = page.document.source.path
      const parsed = await fitToSchema(entry, (fields) => parseData({ id, data: fields, filePath: source }), source)
      rebaseImages(parsed, source, file)
      store.set({ id, data: parsed, filePath, digest, deferredRender: true, ...content })
    }
    this.#stored.set(id, { page, revision, stamp })
  }
}
