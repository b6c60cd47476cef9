import type { Message } from '../core/messages/message.ts'
import { idOf } from '../core/tree/attributes.ts'
import { fragment } from '../core/tree/url.ts'
import type { Ask } from '../references/resolve.ts'
import type { Resolver } from '../references/resolver.ts'
import { Site } from '../references/site.ts'
import type { Target, TargetTable } from '../references/targets.ts'
import { arrange, bookFiles, missingBookFiles, placeInBooks } from './books.ts'
import { findClashes } from './clashes.ts'
import type { Document, Page } from './document.ts'
import { Lookups } from './lookups.ts'
import type { Settings } from './options.ts'
import { type Rendering, renderPage } from './render.ts'
import { SourceGroup } from './source-group.ts'
import type { Source } from './sources.ts'

export interface ProjectOptions {
  /** Whether files will change, so that the project must remember what each page depends on. */
  watch?: boolean
  /** The link from one page to another's URL. By default, that URL. */
  link?: (url: string, from: Page | undefined) => string
  /** Called before each source is looked at. */
  onRead?: (source: Source) => void
}

/**
 * Documents that refer to each other. Give it sources, `update` it, and `render` the pages that are asked for.
 * When a file changes, `invalidate` it and `update` again: only what depends on it is read.
 */
export class Project {
  readonly settings: Settings
  /** In reading order, with those that have an error. */
  documents: Document[] = []
  /** In reading order. */
  pages: Page[] = []
  /** All that is known before any page is rendered. */
  messages: Message[] = []
  site = new Site([])
  readonly #options: ProjectOptions
  readonly #groups = new Map<string, SourceGroup>()
  readonly #rendered = new Map<Page, { lookups: Lookups; consulted: Set<string> }>()
  readonly #stale = new Set<Page>()
  #pagesByTable = new Map<TargetTable | undefined, Map<string, Page>>()
  #isCurrent = true
  #updates: Promise<void> = Promise.resolve()

  constructor(settings: Settings, options: ProjectOptions = {}) {
    this.settings = settings
    this.#options = options
  }

  /** Replaces the sources of one group, such as a collection. What was read of those that stay is kept. */
  setSources(name: string, sources: Source[]): void {
    const group = this.#groups.get(name) ?? new SourceGroup(this.settings, this.#options.watch ?? false)
    this.#groups.set(name, group)
    group.setSources(sources)
    this.#isCurrent = false
  }

  /** The documents of one group, as of the last update. */
  documentsOf(name: string): Document[] {
    return this.#groups.get(name)?.documents ?? []
  }

  /** Notes that a file was changed, added or removed. Returns whether anything depends on it. */
  invalidate(file: string): boolean {
    const groups = [...this.#groups.values()].filter((group) => group.invalidate(file))
    const pages = [...this.#rendered].filter(([, { consulted }]) => consulted.has(file))
    for (const [page] of pages) this.#stale.add(page)
    if (groups.length > 0) this.#isCurrent = false
    return groups.length > 0 || pages.length > 0
  }

  /** Reads what is new or stale. It costs nothing when nothing is, and calls may overlap. */
  update(): Promise<void> {
    this.#updates = this.#updates.then(async () => {
      while (!this.#isCurrent) {
        this.#isCurrent = true
        await this.#read()
      }
    })
    return this.#updates
  }

  /** The pages that were rendered and would now come out otherwise, or are gone. Each is returned once. */
  takeStalePages(): Page[] {
    const current = new Set(this.pages)
    const stale = [...this.#rendered].filter(
      ([page, { lookups }]) =>
        this.#stale.has(page) || !current.has(page) || !lookups.stillHold(this.resolverFor(page)),
    )
    for (const [page] of stale) this.#rendered.delete(page)
    this.#stale.clear()
    return stale.map(([page]) => page)
  }

  async render(page: Page): Promise<Rendering> {
    const { settings } = this
    const { source, metadata } = page.document
    const resolver = this.resolverFor(page)
    const lookups = this.#options.watch ? new Lookups() : undefined
    const ask: Ask = (question) => (lookups ? lookups.ask(question, resolver) : question(resolver))
    const rendering = await renderPage(page.container, {
      settings,
      path: source.path,
      metadata,
      ask,
    })
    if (lookups) this.#rendered.set(page, { lookups, consulted: rendering.consulted })
    return rendering
  }

  /** The other pages that refer to a page, in reading order. */
  backlinks({ document: { table }, name }: Page): Page[] {
    return table ? this.site.backlinks(table, name).flatMap((target) => this.#pageOf(target) ?? []) : []
  }

  resolverFor(from: Page | undefined): Resolver {
    const href = (target: Target): string => {
      const page = this.#pageOf(target)
      if (page === from || page?.url === undefined) return fragment(target.id ?? idOf(target.node) ?? '')
      return (this.#options.link?.(page.url, from) ?? page.url) + (target.id === undefined ? '' : fragment(target.id))
    }
    return { site: this.site, settings: this.settings, table: from?.document.table, href }
  }

  #pageOf({ table, page }: Target): Page | undefined {
    return this.#pagesByTable.get(table)?.get(page)
  }

  async #read(): Promise<void> {
    const { settings } = this
    const groups = [...this.#groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group)
    const places = await placeInBooks(settings, async (file, place) => {
      const documents = await Promise.all(groups.map((group) => group.load(file, place)))
      return documents.find(Boolean)
    })
    for (const group of groups) await group.update(places, this.#options.onRead)

    this.documents = arrange(
      groups.flatMap((group) => group.documents),
      settings,
    )
    const pages = this.documents.flatMap((document) => document.pages)
    const clashes = findClashes(pages, settings.cwd)
    this.pages = pages.filter((page) => !clashes.has(page))
    this.messages = [
      ...missingBookFiles(settings),
      ...this.documents.flatMap(({ messages }) => messages),
      ...clashes.values(),
    ]
    this.#pagesByTable = new Map(
      this.documents.map(({ table, pages }) => [table, new Map(pages.map((page) => [page.name, page]))]),
    )
    const published = this.documents.flatMap(({ source, table, included }) =>
      table && source.url ? { table, included } : [],
    )
    this.site = new Site(published, bookFiles(settings))
  }
}
