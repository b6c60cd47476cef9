import { decodeUrl, fragment } from '../../src/core/tree/url.ts'
import type { Page } from '../../src/project/document.ts'
import type { Settings } from '../../src/project/options.ts'
import type { Project } from '../../src/project/project.ts'
import type { Resolver } from '../../src/references/resolver.ts'
import type { Site } from '../../src/references/site.ts'
import type { Target } from '../../src/references/targets.ts'

/** A published page, as plain data. Other pages are named by their URLs. */
export interface PageRecord {
  url: string
  title: string
  shortTitle: string
  lang: string
  /** The place of its document among the site's tables, and its name there. */
  rank: number
  name: string
  parent: string | undefined
  children: string[]
  previous: string | undefined
  next: string | undefined
}

/** What components may know of the site. It comes from the project, or from a snapshot of it. */
export class Catalogue {
  readonly settings: Settings
  readonly #site: Site
  readonly #byRoute: Map<string, PageRecord>
  readonly #byPlace: Map<string, PageRecord>

  constructor(site: Site, pages: PageRecord[], settings: Settings) {
    this.settings = settings
    this.#site = site
    this.#byRoute = new Map(pages.map((page) => [routeOf(page.url), page]))
    this.#byPlace = new Map(pages.map((page) => [`${page.rank}\n${page.name}`, page]))
  }

  pageAt(url: string | undefined): PageRecord | undefined {
    return url === undefined ? undefined : this.#byRoute.get(routeOf(url))
  }

  backlinks(page: PageRecord): PageRecord[] {
    const { table } = this.resolverFor(page)
    return table ? this.#site.backlinks(table, page.name).flatMap((target) => this.#pageOf(target) ?? []) : []
  }

  /** On one of Recto's pages, look-ups begin in that page's document. */
  resolverFor(page: PageRecord | undefined): Resolver {
    const table = page && this.#site.tables[page.rank]
    const href = (target: Target): string =>
      (this.#pageOf(target)?.url ?? '') + (target.id === undefined ? '' : fragment(target.id))
    return { site: this.#site, settings: this.settings, table, href }
  }

  #pageOf({ table, page }: Target): PageRecord | undefined {
    return this.#byPlace.get(`${this.#site.rankOf(table)}\n${page}`)
  }
}

export function catalogueOf(project: Project): Catalogue {
  return new Catalogue(
    project.site,
    project.pages.flatMap((page) => recordOf(page, project.site)),
    project.settings,
  )
}

export function recordOf(
  { url, title, shortTitle, lang, document, name, parent, children, previous, next }: Page,
  site: Site,
): PageRecord[] {
  if (url === undefined || !document.table) return []
  const neighbours = {
    parent: parent?.url,
    children: children.flatMap((child) => child.url ?? []),
    previous: previous?.url,
    next: next?.url,
  }
  return [{ url, title, shortTitle, lang, rank: site.rankOf(document.table), name, ...neighbours }]
}

/** The dev server and the built site may spell one page's URL differently. */
function routeOf(url: string): string {
  return decodeUrl(url).replace(/(?:\/index\.html|\.html|\/)$/, '')
}
