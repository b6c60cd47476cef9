import path from 'node:path'
import type { AstroConfig, AstroIntegrationLogger } from 'astro'
import { digest } from '../../src/core/digest.ts'
import { contains } from '../../src/core/input/files.ts'
import { isMessage, type Message, warnInto } from '../../src/core/messages/message.ts'
import type { Document, Page } from '../../src/project/document.ts'
import { type AnyReader, formatOf } from '../../src/project/formats.ts'
import type { Options, Settings } from '../../src/project/options.ts'
import { Project } from '../../src/project/project.ts'
import type { Source } from '../../src/project/sources.ts'
import type { Claims } from '../collections/owned-store.ts'
import { MarkdownPages } from '../markdown/pages.ts'
import { type Catalogue, catalogueOf } from '../runtime/catalogue.ts'
import { CatchUp } from './catch-up.ts'
import { type Group, guestSource, isGuest, isMarkdown, sourcesOf } from './group.ts'
import { defaultLocale } from './locales.ts'
import { PagePack } from './page-pack.ts'
import { PAGES } from './pages.ts'
import { Reporter } from './reporter.ts'
import { siteSettings } from './settings.ts'

const IMPORTS = 'imports'

export interface HostOptions {
  config: AstroConfig
  logger: AstroIntegrationLogger
  options: Options
  isWatched: boolean
}

/** Where to find the page that a module shows, as the document is read again and again. */
export interface PageAddress {
  group: string
  path: string
  piece: string
  name: string
}

/** One Astro site's project, and the folders that feed it. */
export class Host {
  /** Names the site in generated code, without giving its path away. */
  readonly key: string
  readonly config: AstroConfig
  readonly project: Project
  readonly reporter: Reporter
  readonly markdown: MarkdownPages
  readonly pack: PagePack
  readonly isWatched: boolean
  /** By the made-up path of each collection entry. */
  readonly entries = new Map<string, PageAddress>()
  readonly storeClaims: Claims = new WeakMap()
  /** By module id: the page that each was made from. A document with an error has none. */
  readonly modules = new Map<string, { address: PageAddress; page: Page | undefined }>()
  /** The paths of Astro's routes that have no parameters, without `base`. */
  fixedRoutes = new Set<string>()
  /** What kept entries out of their collections at the last change. */
  refusals: Message[] = []
  /** Rises with each change, so that work that overlapped one can be done again. */
  version = 0
  /** Told of the folders and files that the site is read from, so that they can be watched. */
  onRead: ((files: string[]) => void) | undefined
  /** Told when a loader has run again, which no change to a document announces. */
  onRegroup: (() => void) | undefined
  readonly #options: Options
  readonly #groups = new Map<string, Group>()
  readonly #unscanned = new Set<Group>()
  readonly #imports = new Map<string, Source>()
  readonly #reading = new CatchUp(this, () => this.#read())
  readonly #storing = new CatchUp(this, () => this.#store())
  #documents = new Map<string, Document>()
  #catalogue: Catalogue | undefined

  constructor({ config, logger, options, isWatched }: HostOptions) {
    this.key = digest(config.root.href)
    this.config = config
    this.isWatched = isWatched
    this.#options = { ...options, lang: options.lang ?? defaultLocale(config) }
    this.project = new Project(this.settingsWith({}), { watch: isWatched })
    this.reporter = new Reporter(logger, this.project.settings)
    this.markdown = new MarkdownPages(this)
    this.pack = new PagePack(this)
  }

  /** An import of other XML is left to other plugins, and the faults of Astro's own pages to Astro. */
  get messages(): Message[] {
    const imported = new Set(this.project.documentsOf(IMPORTS).flatMap(({ messages }) => messages))
    const guests = new Set(this.project.documents.flatMap(({ source }) => (isGuest(source) ? source.path : [])))
    return this.project.messages.filter(
      (message) => !guests.has(message.file ?? '') && !(message.ruleId === 'not-docbook' && imported.has(message)),
    )
  }

  get catalogue(): Catalogue {
    this.#catalogue ??= catalogueOf(this.project)
    return this.#catalogue
  }

  settingsWith(variant: Options): Settings {
    return siteSettings({ ...this.#options, ...variant }, this.config)
  }

  /** Adds a group, or replaces the one of its name. It is read when the host is next asked to settle. */
  addGroup(group: Group): void {
    this.#groups.set(group.name, group)
    this.#unscanned.add(group)
    this.version += 1
    this.onRegroup?.()
  }

  /** Notes an event of the file watcher, and returns whether it matters. */
  notice(file: string, isNewOrGone: boolean): boolean {
    const mayJoin = isNewOrGone && (formatOf(file) || isMarkdown(file))
    const groups = mayJoin ? [...this.#groups.values()].filter(({ base }) => contains(base, file)) : []
    for (const group of groups) this.#unscanned.add(group)
    if (isNewOrGone && this.#imports.delete(file)) this.project.setSources(IMPORTS, [...this.#imports.values()])
    if (!this.project.invalidate(file) && groups.length === 0) return false
    this.reporter.forget(file)
    this.version += 1
    return true
  }

  /** Resolves when the project reflects every change so far. What a loader calls may wait for this. */
  current(): Promise<void> {
    return this.#reading.done()
  }

  /** Resolves when the collections do too. */
  settled(): Promise<void> {
    return this.#storing.done()
  }

  /** The address of a file that Vite asks for: a page, or else an import. */
  async addressOf(file: string): Promise<PageAddress> {
    await this.settled()
    const asPage = { group: PAGES, path: file, piece: '', name: '' }
    return this.documentAt(asPage) ? asPage : this.addImport(file)
  }

  /** An import is published nowhere. It is read when the host is next asked to settle. */
  addImport(file: string, read?: AnyReader): PageAddress {
    if (!this.#imports.has(file)) {
      const source = read
        ? guestSource(file, read)
        : { path: file, format: formatOf(file) ?? 'docbook', isNamed: true, isOneDocument: true, split: false }
      this.project.setSources(IMPORTS, [...this.#imports.set(file, { ...source, id: path.parse(file).name }).values()])
      this.version += 1
    }
    return { group: IMPORTS, path: file, piece: '', name: '' }
  }

  documentAt({ group, path: file, piece }: PageAddress): Document | undefined {
    return this.#documents.get([group, file, piece].join('\n'))
  }

  pageAt(address: PageAddress): Page | undefined {
    return this.project.pageNamed(this.documentAt(address)?.table, address.name)
  }

  async #read(): Promise<void> {
    const { project } = this
    for (const [name, group] of this.#groups) {
      if (group.isWanted?.() === false) {
        this.#groups.delete(name)
        project.removeSources(name)
      } else if (this.#unscanned.delete(group)) {
        const messages: Message[] = []
        const warn = warnInto(messages, '', project.settings.rules)
        project.setSources(name, await sourcesOf(group, () => this.markdown.reader(), warn), group.settings)
        this.reporter.report(messages)
      }
    }
    await project.update()
    this.#catalogue = undefined
    this.#documents = new Map(
      [...this.#groups.keys(), IMPORTS].flatMap((name) =>
        project
          .documentsOf(name)
          .map((document) => [[name, document.source.path, document.piece].join('\n'), document]),
      ),
    )
    const folders = [...this.#groups.values()].map(({ base }) => base)
    const inventories = Object.values(project.settings.inventories).map(({ file }) => file)
    this.onRead?.([...folders, ...inventories, ...project.documents.flatMap(({ files }) => [...files.included.keys()])])
    this.reporter.report(this.messages)
  }

  /** A fault in one collection does not keep the others back. */
  async #store(): Promise<void> {
    await this.current()
    const faults: unknown[] = []
    for (const group of [...this.#groups.values()]) await group.onUpdate?.().catch((fault) => faults.push(fault))
    this.refusals = faults.filter(isMessage)
    if (this.isWatched) this.reporter.report(this.refusals)
    if (faults.length > 0) throw faults[0]
  }
}
