import type { SourceContext } from '../core/context.ts'
import type { Message } from '../core/messages/message.ts'
import { idOf } from '../core/tree/attributes.ts'
import { fragment } from '../core/tree/url.ts'
import type { Ask } from '../references/resolve.ts'
import type { Resolver } from '../references/resolver.ts'
import { Site, type SiteDocument } from '../references/site.ts'
import type { Target, TargetTable } from '../references/targets.ts'
import type { Asset } from '../transforms/assets.ts'
import { arrange, bookFiles, missingBookFiles, type Places, placeInBooks } from './books.ts'
import { findClashes } from './clashes.ts'
import { type Document, isPublished, type Page } from './document.ts'
import { type Inventories, readInventories } from './inventories.ts'
import { Lookups } from './lookups.ts'
import type { Settings } from './options.ts'
import { withoutPrivate } from './private-files.ts'
import { type Rendering, renderPage } from './render.ts'
import { SourceGroup } from './source-group.ts'
import type { Source } from './sources.ts'

export interface ProjectOptions {
  /** Whether files will change, so that the project must remember what each page depends on. */
  watch?: boolean
  /** The link from one page to another's URL. By default, that URL. */
  link?: (url: string, from: Page | undefined) => string
  /** Set where pages go to a stream, so that no linked file is published with them. */
  copiesNothing?: boolean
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
  /** What `site` was made of. */
  published: SiteDocument[] = []
  readonly #options: ProjectOptions
  readonly #groups = new Map<string, SourceGroup>()
  readonly #rendered = new Map<Page, { lookups: Lookups; consulted: Set<string>; revision: number }>()
  readonly #stale = new Set<Page>()
  #pagesByTable = new Map<TargetTable | undefined, Map<string, Page>>()
  #inventories: Inventories | undefined
  #places: Places = new Map()
  #isCurrent = true
  #updates: Promise<void> = Promise.resolve()

  constructor(settings: Settings, options: ProjectOptions = {}) {
    this.settings = settings
    this.#options = options
  }

  /**
   * Replaces the sources of one group, such as a collection. What was read of those that stay is kept.
   * A group with `settings` of its own is a variant: the same files may stand in several.
   */
  setSources(name: string, sources: Source[], settings = this.settings): void {
    const known = this.#groups.get(name)
    const group = known?.settings === settings ? known : new SourceGroup(settings, this.#options.watch ?? false)
    this.#groups.set(name, group)
    group.setSources(sources)
    this.#isCurrent = false
  }

  removeSources(name: string): void {
    if (this.#groups.delete(name)) this.#isCurrent = false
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
    const isInventory = this.#inventories?.consulted.has(file) ?? false
    if (isInventory) this.#inventories = undefined
    if (groups.length > 0 || isInventory) this.#isCurrent = false
    return groups.length > 0 || isInventory || pages.length > 0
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
      ([page, { lookups, revision }]) =>
        this.#stale.has(page) ||
        revision !== page.document.revision ||
        !current.has(page) ||
        !lookups.stillHold(this.resolverFor(page)),
    )
    for (const [page] of stale) this.#rendered.delete(page)
    this.#stale.clear()
    return stale.map(([page]) => page)
  }

  async render(page: Page): Promise<Rendering> {
    const { source, metadata, settings, revision } = page.document
    const resolver = this.resolverFor(page)
    const lookups = this.#options.watch ? new Lookups() : undefined
    const ask: Ask = (question) => (lookups ? lookups.ask(question, resolver) : question(resolver))
    const rendering = await renderPage(page.container, {
      settings,
      path: source.path,
      metadata,
      ask,
      admit: (assets, context) => this.admit(assets, context),
    })
    if (lookups) this.#rendered.set(page, { lookups, consulted: rendering.consulted, revision })
    return rendering
  }

  /** The assets that may be published. A link to any other becomes text. */
  admit(assets: Asset[], context: SourceContext<Settings>): Asset[] {
    if (this.#options.copiesNothing || assets.length === 0) return assets
    const isSource = (file: string): boolean => [...this.#groups.values()].some((group) => group.isSource(file))
    return withoutPrivate(assets, { ...context, isSource })
  }

  /** The other pages that refer to a page, in reading order. */
  backlinks({ document: { table }, name }: Page): Page[] {
    return table ? this.site.backlinks(table, name).flatMap((target) => this.#pageOf(target) ?? []) : []
  }

  resolverFor(from: Page | undefined): Resolver {
    const href = (target: Target): string => {
      const page = this.#pageOf(target)
      const id = target.id ?? (page === from || page?.url === undefined ? idOf(target.node) : undefined)
      if (page?.url === undefined || (page === from && id !== undefined)) return fragment(id ?? 'top')
      return (this.#options.link?.(page.url, from) ?? page.url) + (id === undefined ? '' : fragment(id))
    }
    return { site: this.site, settings: this.settings, table: from?.document.table, href }
  }

  pageNamed(table: TargetTable | undefined, name: string): Page | undefined {
    return table && this.#pagesByTable.get(table)?.get(name)
  }

  #pageOf({ table, page }: Target): Page | undefined {
    return this.pageNamed(table, page)
  }

  async #read(): Promise<void> {
    const { settings } = this
    const groups = [...this.#groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group)
    this.#places = await placeInBooks(settings, this.#places, async (file, place) => {
      const documents = await Promise.all(groups.map((group) => group.load(file, place)))
      return documents.find(Boolean)
    })
    for (const group of groups) await group.update(this.#places, this.#options.onRead)

    const inventories = this.#inventories ?? readInventories(settings)
    const documents = arrange(
      groups.flatMap((group) => group.documents),
      settings,
    )
    const isSame =
      documents.length === this.documents.length &&
      documents.every((document, index) => document === this.documents[index])
    if (isSame && this.#inventories && settings.books.length === 0) this.site.forgetIncoming()
    else this.#putTogether(documents, inventories)
  }

  #putTogether(documents: Document[], inventories: Inventories): void {
    const { settings } = this
    this.#inventories = inventories
    this.documents = documents
    const pages = this.documents.flatMap((document) => document.pages)
    const clashes = findClashes(pages, settings.cwd)
    this.pages = pages.filter((page) => !clashes.has(page))
    this.messages = [
      ...missingBookFiles(settings),
      ...inventories.messages,
      ...this.documents.flatMap(({ messages }) => messages),
      ...clashes.values(),
    ]
    this.#pagesByTable = new Map(
      this.documents.map(({ table, pages }) => [table, new Map(pages.map((page) => [page.name, page]))]),
    )
    const known = [...this.#groups].flatMap(([scope, { documents }]) =>
      documents.map((document) => [document, scope] as const),
    )
    const scopes = new Map(known)
    const describe = (document: Document): SiteDocument[] => {
      const { table, files, source } = document
      const parts = [...files.included].flatMap(([file, use]) => (use === 'whole' ? file : []))
      return table && source.url ? [{ table, parts, scope: scopes.get(document) }] : []
    }
    const drafts = this.documents.filter((document) => !isPublished(document)).flatMap(describe)
    this.published = this.documents.filter(isPublished).flatMap(describe)
    this.site = new Site(this.published, { books: bookFiles(settings), drafts, inventories: inventories.byName })
  }
}
