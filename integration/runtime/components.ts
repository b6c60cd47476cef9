import type { Element, ElementContent } from 'hast'
import { blockTitle, documentTree, element, rawHtml, reference, text } from '../../src/core/tree/build.ts'
import { mark } from '../../src/core/tree/marks.ts'
import { writeHtml } from '../../src/formats/html/write.ts'
import { bookNav, pager, sidePanels } from '../../src/project/navigation.ts'
import { type Heading, listHeadings } from '../../src/transforms/title.ts'
import type { PageRecord } from './catalogue.ts'
import { type SiteView, viewSite } from './site.ts'

export interface PageProps {
  /** The page to speak of. By default, the one being rendered. */
  url?: string | undefined
  /** The language of the words. By default, that of the page's document, or else the `lang` option. */
  lang?: string | undefined
}

export interface RefProps extends Pick<PageProps, 'lang'> {
  /** An id, or several for a group. */
  to: string | string[]
  /** "Figure 1" (the default), "1", "Title", or "Figure 1, “Title”". */
  show?: 'label' | 'number' | 'title' | 'full'
  /** Stands in for the kind's name. */
  prefix?: string
}

export interface ListProps extends PageProps {
  /** A kind, such as `figure`, or `contents`. */
  of: string
  /** By default the site. The others are those of the page. */
  scope?: 'site' | 'book' | 'document'
  /** For `contents`: how many levels. */
  depth?: number
  /** Shows a title such as "List of Figures". */
  titled?: boolean
}

/** `content` is the HTML of the author's own link text. */
export async function refHtml(
  { to, show = 'label', prefix, lang }: RefProps,
  here: string,
  content: string | undefined,
): Promise<string> {
  const { toHtml } = await viewSite(here, lang)
  const addresses = [to].flat().map((key) => ({ keys: [key] }))
  return toHtml(reference({ to: addresses, style: show, prefix }, content ? [rawHtml(content)] : []))
}

export async function listHtml(
  { of, scope = 'site', depth, titled, url, lang }: ListProps,
  here: string,
): Promise<string> {
  const { toHtml } = await viewSite(url ?? here, lang)
  return toHtml(mark(element('nav'), { list: { of, scope, depth, titled: titled || undefined } }))
}

/** The pages that refer to the page at a URL, in reading order. */
export async function getBacklinks(url: string): Promise<{ url: string; title: string }[]> {
  const { catalogue, page } = await viewSite(url, undefined)
  return (page ? catalogue.backlinks(page) : []).map((other) => ({ url: other.url, title: other.title }))
}

export async function backlinksHtml({ url, lang }: PageProps, here: string): Promise<string> {
  const { catalogue, page, words } = await viewSite(url ?? here, lang)
  const items = (page ? catalogue.backlinks(page) : []).map((other) =>
    element('li', {}, [linkTo(other, [text(other.title)])]),
  )
  const children = [blockTitle([text(words.referredToBy)]), element('ul', {}, items)]
  return items.length > 0 ? navHtml('recto-backlinks', words.referredToBy, children) : ''
}

export async function pagerHtml({ url, lang }: PageProps, here: string): Promise<string> {
  const { catalogue, page, words } = await viewSite(url ?? here, lang)
  return writeHtml(pager(catalogue.pageAt(page?.previous), catalogue.pageAt(page?.next), words))
}

export async function bookNavHtml({ url, lang }: PageProps, here: string): Promise<string> {
  return writeHtml(pagesOfBook(await viewSite(url ?? here, lang), here))
}

/** What the default layout has beside the text. A document's page knows its own headings. */
export async function panelsHtml(here: string, lang: string | undefined, headings?: Heading[]): Promise<string> {
  const view = await viewSite(here, lang)
  return writeHtml(sidePanels(pagesOfBook(view, here), headings ?? headingsOf(view), view.words))
}

function pagesOfBook({ catalogue, page }: SiteView, here: string): Element[] {
  const current = catalogue.pageAt(here)
  if (!page) return []
  return bookNav(page, {
    relative: (other, relation) => catalogue.pageAt(other[relation]),
    children: (other) => other.children.flatMap((child) => catalogue.pageAt(child) ?? []),
    link: (other) => linkTo(other, [text(other.shortTitle)], other === current ? { ariaCurrent: 'page' } : {}),
  })
}

function headingsOf({ catalogue, page }: SiteView): Heading[] {
  const container = page && catalogue.resolverFor(page).table?.pages.get(page.name)?.node
  return container ? listHeadings(documentTree(container)) : []
}

function linkTo({ url }: PageRecord, children: ElementContent[], properties: Element['properties'] = {}): Element {
  return element('a', { href: url, ...properties }, children)
}

function navHtml(className: string, label: string, children: Element[]): string {
  return writeHtml([element('nav', { className: [className], ariaLabel: label }, children)])
}
