import path from 'node:path'
import type { AstroConfig, AstroIntegrationLogger } from 'astro'
import { contains } from '../../src/core/input/files.ts'
import type { Message } from '../../src/core/messages/message.ts'
import type { Document, Page } from '../../src/project/document.ts'
import { formatOf } from '../../src/project/formats.ts'
import type { Settings } from '../../src/project/options.ts'
import { Project } from '../../src/project/project.ts'
import type { Source } from '../../src/project/sources.ts'
import { digest } from '../../src/transforms/highlight/cache.ts'
import { type Catalogue, catalogueOf } from '../runtime/catalogue.ts'
import { type Group, sourcesOf } from './group.ts'
import { PAGES } from './pages.ts'
import { Reporter } from './reporter.ts'

const IMPORTS = 'imports'

export interface HostOptions {
  config: AstroConfig
  logger: AstroIntegrationLogger
  settings: Settings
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
  readonly isWatched: boolean
  /** By the made-up path of each collection entry. */
  readonly entries = new Map<string, PageAddress>()
  /** By module id: the page that each was made from. A document with an error has none. */
  readonly modules = new Map<string, { address: PageAddress; page: Page | undefined }>()
  /** Rises with each change, so that work that overlapped one can be done again. */
  version = 0
  /** Told of the folders and files that the site is read from, so that they can be watched. */
  onRead: ((files: string[]) => void) | undefined
  readonly #groups = new Map<string, Group>()
  readonly #unscanned = new Set<Group>()
  readonly #imports = new Map<string, Source>()
  #settledVersion = -1
  #work: Promise<void> = Promise.resolve()
  #catalogue: Catalogue | undefined

  constructor({ config, logger, settings, isWatched }: HostOptions) {
    this.key = digest(config.root.href)
    this.config = config
    this.isWatched = isWatched
    this.project = new Project(settings, { watch: isWatched })
    this.reporter = new Reporter(logger, settings)
  }

  /** An import of other XML is left to other plugins, and is no fault. */
  get messages(): Message[] {
    const imported = new Set(this.project.documentsOf(IMPORTS).flatMap(({ messages }) => messages))
    return this.project.messages.filter((message) => !(message.ruleId === 'not-docbook' && imported.has(message)))
  }

  get catalogue(): Catalogue {
    this.#catalogue ??= catalogueOf(this.project)
    return this.#catalogue
  }

  /** Adds a group, or replaces the one of its name. It is read when the host is next asked to settle. */
  addGroup(group: Group): void {
    this.#groups.set(group.name, group)
    this.#unscanned.add(group)
    this.version += 1
  }

  /** Notes an event of the file watcher, and returns whether it matters. */
  notice(file: string, isNewOrGone: boolean): boolean {
    const groups =
      isNewOrGone && formatOf(file) ? [...this.#groups.values()].filter(({ base }) => contains(base, file)) : []
    for (const group of groups) this.#unscanned.add(group)
    if (isNewOrGone && this.#imports.delete(file)) this.project.setSources(IMPORTS, [...this.#imports.values()])
    if (!this.project.invalidate(file) && groups.length === 0) return false
    this.reporter.forget(file)
    this.version += 1
    return true
  }

  /** Resolves when the project and the collections reflect every change so far. */
  settled(): Promise<void> {
    const work = this.#work.then(async () => {
      while (this.#settledVersion !== this.version) {
        this.#settledVersion = this.version
        await this.#update()
      }
    })
    this.#work = work.catch(() => {})
    return work
  }

  /** The address of a file that Vite asks for: a page, or else an import, which is published nowhere. */
  async addressOf(file: string): Promise<PageAddress> {
    await this.settled()
    const asPage = { group: PAGES, path: file, piece: '', name: '' }
    if (this.documentAt(asPage)) return asPage
    if (!this.#imports.has(file)) {
      const source = {
        path: file,
        id: path.parse(file).name,
        format: formatOf(file) ?? 'docbook',
        isNamed: true,
        isOneDocument: true,
        split: false,
      }
      this.project.setSources(IMPORTS, [...this.#imports.set(file, source).values()])
      this.version += 1
    }
    return { ...asPage, group: IMPORTS }
  }

  documentAt({ group, path: file, piece }: PageAddress): Document | undefined {
    return this.project.documentsOf(group).find((found) => found.source.path === file && found.piece === piece)
  }

  pageAt(address: PageAddress): Page | undefined {
    return this.documentAt(address)?.pages.find(({ name }) => name === address.name)
  }

  async #update(): Promise<void> {
    for (const group of [...this.#unscanned]) {
      this.#unscanned.delete(group)
      this.project.setSources(group.name, await sourcesOf(group))
    }
    await this.project.update()
    this.#catalogue = undefined
    const folders = [...this.#groups.values()].map(({ base }) => base)
    this.onRead?.([...folders, ...this.project.documents.flatMap(({ files }) => [...files.included.keys()])])
    this.reporter.report(this.messages)
    for (const group of this.#groups.values()) await group.onUpdate?.()
  }
}
