import path from 'node:path'
import type { AstroConfig } from 'astro'
import { pathToUrl } from '../../src/core/tree/url.ts'
import type { Page } from '../../src/project/document.ts'
import { frontmatterOf, orderOf } from '../site/frontmatter.ts'
import { groupMark } from '../starlight-plugin/sidebar.ts'
import { pluginOf } from '../starlight-plugin/state.ts'
import type { Entry } from './collection.ts'
import { commitDates } from './commit-dates.ts'

/** What Recto uses of Starlight's settings. */
export interface StarlightConfig {
  editLink?: { baseUrl?: string | undefined }
  lastUpdated?: boolean
  locales?: Record<string, { lang?: string | undefined } | undefined> | undefined
  defaultLocale?: { lang?: string | undefined }
}

/** Books come after the pages that have a small `sidebar.order`, as their own orders begin at 0. */
const FIRST_BOOK_ORDER = 1000

/** To Starlight, `index` is the page of its folder, which a book's index is not. */
export function docsId(pageId: string): string {
  return pageId.replace(/(^|\/)index$/, '$1index-1') || 'index'
}

export function docsEntryFor(
  root: string,
  { editLink, lastUpdated }: StarlightConfig,
  config?: AstroConfig,
): (page: Page) => Entry {
  const dates = lastUpdated ? commitDates(root) : undefined
  const editBase = editLink?.baseUrl?.replace(/\/?$/, '/')
  return (page) => {
    const order = orderOf(page)
    const data = {
      ...frontmatterOf(page),
      sidebar: {
        label: page.shortTitle,
        order: order !== undefined && (page.previous || page.next) ? FIRST_BOOK_ORDER + order : order,
        ...(config && pluginOf(config) && { attrs: groupMark(page) }),
      },
      // Starlight would take both from the entry's `filePath`, which is made up.
      editUrl: editBase ? editBase + pathToUrl(path.relative(root, page.file)) : false,
      lastUpdated: dates?.get(page.file) ?? false,
    }
    return { id: docsId(page.id), data, segments: segmentsOf(page) }
  }
}

/** Starlight builds its sidebar from paths, and labels each group with its folder's name. */
function segmentsOf(page: Page): string[] {
  if (page.children.length > 0) return [...folderOf(page), 'index']
  return page.parent ? [...folderOf(page.parent), page.name] : docsId(page.id).split('/')
}

function folderOf(page: Page): string[] {
  return page.parent ? [...folderOf(page.parent), page.shortTitle] : page.id.split('/').filter(Boolean)
}
