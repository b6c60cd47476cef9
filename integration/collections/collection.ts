import fs from 'node:fs'
import path from 'node:path'
import type { LoaderContext } from 'astro/loaders'
import { displayPath } from '../../src/core/input/files.ts'
import { failure, isError } from '../../src/core/messages/message.ts'
import type { Page } from '../../src/project/document.ts'
import { digest } from '../../src/transforms/highlight/cache.ts'
import type { Group } from '../site/group.ts'
import type { Host } from '../site/host.ts'
import { freePath } from '../undocumented/entry-paths.ts'
import { findHost } from '../undocumented/registry.ts'

export interface Entry {
  id: string
  data: Record<string, unknown>
  /** The folders and name below `base` that its made-up `filePath` should have. */
  segments: string[]
}

export interface Collection extends Pick<Group, 'base' | 'pattern' | 'describe'> {
  entryFor: (page: Page) => Entry
}

/** Fills a collection's store with metadata, and keeps it up to date. Content stays out of it, so that saving is quick. */
export async function loadCollection(collection: Collection, context: LoaderContext): Promise<void> {
  const host = findHost(digest(context.config.root.href))
  if (!host) throw new Error("Recto's loader needs its integration. Add `recto()` to `integrations` in astro.config")
  if (!fs.existsSync(collection.base)) {
    const name = displayPath(collection.base, host.project.settings.cwd)
    context.logger.warn(
      `The folder \`${name}\` does not exist, so \`${context.collection}\` is empty. Correct the loader's \`base\``,
    )
  }
  const name = `collection ${context.collection}`
  const store = new EntryStore(name, collection, context, host)
  host.addGroup({ ...collection, name, onUpdate: () => store.update() })
  try {
    await host.settled()
  } catch (error) {
    // The dev server must start all the same, so that the fault can be mended.
    if (!host.isWatched) throw error
    context.logger.error(error instanceof Error ? error.message : String(error))
  }
}

class EntryStore {
  readonly #group: string
  readonly #collection: Collection
  readonly #context: LoaderContext
  readonly #host: Host
  readonly #registered = new Set<string>()

  constructor(group: string, collection: Collection, context: LoaderContext, host: Host) {
    this.#group = group
    this.#collection = collection
    this.#context = context
    this.#host = host
  }

  async update(): Promise<void> {
    const { store } = this.#context
    const { project, entries, reporter, isWatched } = this.#host
    const documents = project.documentsOf(this.#group)
    if (!isWatched) reporter.failOnError(documents.flatMap(({ messages }) => messages))
    const published = new Set(project.pages)
    const pages = documents.flatMap((document) => document.pages).filter((page) => published.has(page))
    const current = new Set<string>()
    const files = new Set<string>()
    for (const page of pages) {
      const entry = this.#collection.entryFor(page)
      const file = freePath(this.#collection.base, entry.segments, files)
      current.add(entry.id)
      entries.set(file, {
        group: this.#group,
        path: page.document.source.path,
        piece: page.document.piece,
        name: page.name,
      })
      await this.#put(entry, file, page.document.source.path)
    }

    // A document that is saved half-written keeps its entries, which then show the error.
    const broken = new Set(documents.filter(({ messages }) => messages.some(isError)).map(({ source }) => source.path))
    for (const id of store.keys()) {
      const file = path.resolve(project.settings.cwd, store.get(id)?.filePath ?? '')
      if (!current.has(id) && !broken.has(entries.get(file)?.path ?? '')) store.delete(id)
    }
  }

  async #put({ id, data }: Entry, file: string, source: string): Promise<void> {
    const { store, parseData, generateDigest } = this.#context
    const filePath = path.relative(this.#host.project.settings.cwd, file).replaceAll(path.sep, '/')
    const stamp = generateDigest(JSON.stringify([data, filePath]))
    if (store.get(id)?.digest !== stamp) {
      const parsed = await parseData({ id, data, filePath: source }).catch((error: Error) => {
        throw failure(
          'bad-metadata',
          `${error.message.replace(/\*\*|\s*\n\s*/g, (mark) => (mark === '**' ? '' : ' '))}`,
          { file: source },
        )
      })
      store.set({ id, data: parsed, filePath, digest: stamp, deferredRender: true })
    } else if (!this.#registered.has(filePath)) store.addModuleImport(filePath)
    this.#registered.add(filePath)
  }
}
