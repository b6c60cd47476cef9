import type { Element, ElementContent, Root } from 'hast'
import { element, rawHtml, text } from '../core/tree/build.ts'
import { inOnePiece } from '../core/tree/prewritten.ts'
import { writeHtml } from '../formats/html/write.ts'
import type { Page } from '../project/document.ts'
import { bookNav, type Neighbour, pager, sidePanels } from '../project/navigation.ts'
import type { Settings } from '../project/options.ts'
import type { Rendering } from '../project/render.ts'
import { wordingFor } from '../references/wording.ts'
import { addReadingAids } from '../transforms/reading-aids.ts'

export interface Frame {
  /** Further children of `head`. */
  head: Element[]
  links: Links
}

/** The ways from one place to the pages. */
export interface Links {
  urlOf: (page: Page) => string
  /** A link by the page's short title in an `li`, as HTML: a large book's navigation has each a hundred times over. */
  itemOf: (page: Page) => string
}

export function linksFrom(urlOf: Links['urlOf']): Links {
  const written = new Map<Page, string>()
  const write = (page: Page): string => {
    const html = inOnePiece(writeHtml([element('li', {}, [linkTo(page, urlOf(page))])]))
    written.set(page, html)
    return html
  }
  return { urlOf, itemOf: (page) => written.get(page) ?? write(page) }
}

function linkTo(page: Page, href: string, ariaCurrent?: string): Element {
  return element('a', { href, ariaCurrent }, [text(page.shortTitle)])
}

/** A whole HTML page, with the title and the content in `main`. */
export function standalonePage(
  page: Page,
  { tree, title, headings }: Rendering,
  frame: Frame,
  settings: Settings,
): Root {
  const { description, previous, next, lang } = page
  addReadingAids(tree)
  const head = element('head', {}, [
    element('meta', { charSet: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('title', {}, [text(page.title)]),
    ...(description ? [element('meta', { name: 'description', content: description })] : []),
    ...frame.head,
  ])
  const main = element('main', {}, [element('h1', {}, title), ...(tree.children as ElementContent[])])
  const { words } = wordingFor(lang, settings)
  const panels = sidePanels(pagesOfBook(page, frame), headings, words)
  const onwards = pager(neighbour(previous, frame), neighbour(next, frame), words)
  const body = element('body', { className: ['recto-page'] }, [
    ...panels,
    ...breadcrumbs(page, frame),
    main,
    ...onwards,
  ])
  return {
    type: 'root',
    children: [{ type: 'doctype' }, element('html', { lang, dir: page.container.properties.dir }, [head, body])],
  }
}

function neighbour(page: Page | undefined, { links }: Frame): Neighbour | undefined {
  return page && { url: links.urlOf(page), shortTitle: page.shortTitle }
}

function pagesOfBook(page: Page, { links }: Frame): Element[] {
  return bookNav(page, {
    relative: (other, relation) => other[relation],
    children: (other) => other.children,
    link: (other) => linkTo(other, links.urlOf(other), other === page ? 'page' : undefined),
    closedItems: (pages) => [rawHtml(pages.map(links.itemOf).join(''))],
  })
}

function breadcrumbs(page: Page, { links }: Frame): Element[] {
  const above: Page[] = []
  for (let step = page.parent; step; step = step.parent) above.unshift(step)
  const trail = above.map((other) => linkTo(other, links.urlOf(other)))
  return above[0] ? [element('nav', { className: ['recto-breadcrumbs'], ariaLabel: above[0].title }, trail)] : []
}
