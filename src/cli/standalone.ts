import type { Element, ElementContent, Root } from 'hast'
import type { Settings } from '../options/settings.ts'
import type { Page } from '../project/document.ts'
import type { Rendering } from '../project/render.ts'
import { wordingFor } from '../references/wording.ts'
import { element, text } from '../tree/build.ts'

export interface Frame {
  /** Further children of `head`. */
  head: Element[]
  linkTo: (page: Page) => string
}

/** A whole HTML page, with the title and the content in `main`. */
export function standalonePage(page: Page, { tree, title }: Rendering, frame: Frame, settings: Settings): Root {
  const { description } = page.document.metadata
  const head = element('head', {}, [
    element('meta', { charSet: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('title', {}, [text(page.title)]),
    ...(description && !page.parent ? [element('meta', { name: 'description', content: description })] : []),
    ...frame.head,
  ])
  const main = element('main', {}, [element('h1', {}, title), ...(tree.children as ElementContent[])])
  const body = element('body', { className: ['recto-page'] }, [main, ...pager(page, frame, settings)])
  return { type: 'root', children: [{ type: 'doctype' }, element('html', { lang: page.lang }, [head, body])] }
}

function pager(page: Page, { linkTo }: Frame, settings: Settings): Element[] {
  const { words } = wordingFor(page.lang, settings)
  const link = (other: Page | undefined, rel: string, word: string): Element[] =>
    other ? [element('a', { href: linkTo(other), rel: [rel] }, [text(`${word}: ${other.shortTitle}`)])] : []
  const links = [...link(page.previous, 'prev', words.previous), ...link(page.next, 'next', words.next)]
  return links.length > 0 ? [element('nav', { className: ['recto-pager'] }, links)] : []
}
