import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { AstroConfig } from 'astro'
import { pathToUrl } from '../../src/core/tree/url.ts'
import type { Page } from '../../src/project/document.ts'
import { frontmatterOf, orderOf } from '../site/frontmatter.ts'
import { groupMark } from '../starlight-plugin/sidebar.ts'
import { pluginOf } from '../starlight-plugin/state.ts'
import { commitDates } from './commit-dates.ts'
import type { Entry } from './entry-store.ts'
import { type Data, isRecord, typed } from './values.ts'

/** What Recto uses of Starlight's settings. */
export interface StarlightConfig {
  editLink?: { baseUrl?: string | undefined } | undefined
  lastUpdated?: boolean | undefined
  markdown?: { headingLinks?: boolean | undefined } | undefined
}

/** Books come after the pages that have a small `sidebar.order`, as their own orders begin at 0. */
const FIRST_BOOK_ORDER = 1000

/** To Starlight, `index` is the page of its folder, which a book's index is not. */
export function docsId(pageId: string): string {
  return pageId.replace(/(^|\/)index$/, '$1index-1') || 'index'
}

/** Org's keywords have no case, so these may come in any. */
const CAMEL_CASE_FIELDS = ['editUrl', 'lastUpdated', 'tableOfContents']

export function docsEntryFor(
  { editLink, lastUpdated }: StarlightConfig,
  config: AstroConfig,
  map: (metadata: Data) => Data,
): (page: Page) => Entry {
  const root = fileURLToPath(config.root)
  const dates = lastUpdated ? commitDates(root) : undefined
  const editBase = editLink?.baseUrl?.replace(/\/?$/, '/')
  return (page) => {
    const written = frontmatterOf(page)
    const data = map(typed(written))
    for (const field of CAMEL_CASE_FIELDS) data[field] ??= data[field.toLowerCase()]
    data.sidebar = sidebarOf(page, isRecord(data.sidebar) ? data.sidebar : {}, config)
    // Starlight would take both from the entry's `filePath`, which is made up.
    if ((data.editUrl ?? true) === true)
      data.editUrl = editBase ? editBase + pathToUrl(path.relative(root, page.file)) : false
    if (data.lastUpdated === true) data.lastUpdated = (dates ?? commitDates(path.dirname(page.file))).get(page.file)
    data.lastUpdated ??= dates?.get(page.file) ?? false
    if (page.name !== '') for (const field of ['hero', 'template']) delete data[field]
    return { id: docsId(page.id), segments: segmentsOf(page), data, written, extras: {} }
  }
}

/** What the author of a book says of the sidebar is for its first page, but for hiding it. */
function sidebarOf(page: Page, declared: Data, config: AstroConfig): Data {
  const order = orderOf(page)
  const own = page.name === '' ? declared : { hidden: declared.hidden }
  const attrs = { ...(isRecord(own.attrs) && own.attrs), ...(pluginOf(config) && groupMark(page)) }
  const isInBook = order !== undefined && (page.previous || page.next)
  return { label: page.shortTitle, order: isInBook ? FIRST_BOOK_ORDER + order : order, ...own, attrs }
}

/** Starlight builds its sidebar from paths, and labels each group with its folder's name. */
function segmentsOf(page: Page): string[] {
  if (page.children.length > 0) return [...folderOf(page), 'index']
  return page.parent ? [...folderOf(page.parent), page.name] : docsId(page.id).split('/')
}

function folderOf(page: Page): string[] {
  return page.parent ? [...folderOf(page.parent), page.shortTitle] : page.id.split('/').filter(Boolean)
}
