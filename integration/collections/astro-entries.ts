import path from 'node:path'
import type { DataStore, Loader, LoaderContext } from 'astro/loaders'
import { isGuest } from '../site/group.ts'
import type { Host } from '../site/host.ts'
import { withoutNeedlessWarnings } from '../undocumented/loader-messages.ts'

type Stored = Pick<NonNullable<ReturnType<DataStore['get']>>, 'filePath' | 'deferredRender'>

/**
 * The entries that one of Astro's own loaders makes. It renders a page again only when its digest differs, so each
 * digest is stored with the stamp of the page's numbers and references, and is shown to it only while that holds.
 */
export class AstroEntries {
  readonly #loader: Loader
  readonly #context: LoaderContext
  readonly #host: Host
  readonly #stamps = new Map<string, string>()
  #isLoaded = false

  constructor(loader: Loader, context: LoaderContext, host: Host) {
    this.#loader = loader
    this.#context = context
    this.#host = host
  }

  async update(group: string): Promise<void> {
    const { store, watcher, logger } = this.#context
    const { project, markdown } = this.#host
    for (const { source } of project.documentsOf(group))
      if (isGuest(source)) this.#stamps.set(source.path, await markdown.stampOf(source.path))
    const isCurrent = (id: string): boolean => {
      const entry = store.get(id)
      return !entry || String(entry.digest).endsWith(`:${this.#stampOf(entry)}`)
    }
    if (this.#isLoaded && store.keys().every(isCurrent)) return

    const get = (id: string): ReturnType<DataStore['get']> => {
      const entry = store.get(id)
      return entry && isCurrent(id) ? { ...entry, digest: String(entry.digest).replace(/:\w*$/, '') } : entry
    }
    const set: DataStore['set'] = (entry) => {
      const stamp = (entry.rendered && markdown.takeRenderedStamp(this.#pathOf(entry))) ?? this.#stampOf(entry)
      return store.set({ ...entry, digest: `${entry.digest}:${stamp}` })
    }
    await this.#loader.load({
      ...this.#context,
      store: { ...store, get: get as DataStore['get'], set },
      logger: withoutNeedlessWarnings(logger),
      watcher: this.#isLoaded ? undefined : watcher,
    })
    this.#isLoaded = true
  }

  /** In the dev server, a page that is a module is kept fresh without the store. */
  #stampOf(entry: Stored): string {
    return entry.deferredRender && this.#host.isWatched ? '' : (this.#stamps.get(this.#pathOf(entry)) ?? '')
  }

  #pathOf({ filePath = '' }: Stored): string {
    return path.resolve(this.#host.project.settings.cwd, filePath)
  }
}
