import type { Element, ElementContent, Root } from 'hast'
import { element, text } from '../core/tree/build.ts'
import type { Page } from '../project/document.ts'
import { bookNav, type Neighbour, pager, sidePanels } from '../project/navigation.ts'
import type { Settings } from '../project/options.ts'
import type { Rendering } from '../project/render.ts'
import { wordingFor } from '../references/wording.ts'
import { addReadingAids } from '../transforms/reading-aids.ts'

export interface Frame {
  /** Further children of `head`. */
  head: Element[]
  linkTo: (page: Page) => string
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

function neighbour(page: Page | undefined, { linkTo }: Frame): Neighbour | undefined {
  return page && { url: linkTo(page), shortTitle: page.shortTitle }
}

function pagesOfBook(page: Page, { linkTo }: Frame): Element[] {
  return bookNav(page, {
    relative: (other, relation) => other[relation],
    children: (other) => other.children,
    link: (other) =>
      element('a', { href: linkTo(other), ariaCurrent: other === page ? 'page' : undefined }, [text(other.shortTitle)]),
  })
}

function breadcrumbs(page: Page, { linkTo }: Frame): Element[] {
  const above: Page[] = []
  for (let step = page.parent; step; step = step.parent) above.unshift(step)
  const links = above.map((other) => element('a', { href: linkTo(other) }, [text(other.shortTitle)]))
  return above[0] ? [element('nav', { className: ['recto-breadcrumbs'], ariaLabel: above[0].title }, links)] : []
}
