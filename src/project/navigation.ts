import type { Element, ElementContent } from 'hast'
import { blockTitle, element, text } from '../core/tree/build.ts'
import type { Word } from '../core/tree/marks.ts'
import { fragment } from '../core/tree/url.ts'
import type { Heading } from '../transforms/title.ts'

export interface Neighbour {
  url: string
  shortTitle: string
}

/** The links to the previous and the next page, where there is either. */
export function pager(
  previous: Neighbour | undefined,
  next: Neighbour | undefined,
  words: Record<Word, string>,
): Element[] {
  const span = (name: string, value: string): Element =>
    element('span', { className: [`recto-pager-${name}`] }, [text(value)])
  const link = (page: Neighbour | undefined, rel: string, word: string): Element[] =>
    page
      ? [element('a', { href: page.url, rel: [rel] }, [span('word', word), text(' '), span('title', page.shortTitle)])]
      : []
  const links = [...link(previous, 'prev', words.previous), ...link(next, 'next', words.next)]
  return links.length > 0
    ? [element('nav', { className: ['recto-pager'], ariaLabel: `${words.previous} / ${words.next}` }, links)]
    : []
}

/** How to get about a book, whatever stands for its pages. */
export interface Book<Page> {
  relative: (page: Page, relation: 'parent' | 'previous' | 'next') => Page | undefined
  children: (page: Page) => Page[]
  link: (page: Page) => ElementContent
  /** A quicker way to the `li`s of pages in a row, each with its link alone. */
  closedItems?: (pages: Page[]) => ElementContent[]
}

/** Of more pages side by side, only those near the open one are listed, or each would list them all. */
const LONGEST_LIST = 200

/** The pages of a book. Below the top level, only the branch that leads to `page` is open. */
export function bookNav<Page extends { title: string }>(
  page: Page,
  {
    relative,
    children,
    link,
    closedItems = (pages) => pages.map((other) => element('li', {}, [link(other)])),
  }: Book<Page>,
): Element[] {
  const above = (step: Page | undefined): Page[] => (step ? [...above(relative(step, 'parent')), step] : [])
  const lastBelow = (step: Page): Page => children(step).slice(-1).map(lastBelow)[0] ?? step
  const branch = above(page)
  // A book of many files has a page at the top level for each.
  let first = branch[0] ?? page
  for (let step: Page | undefined = first; step; step = above(relative(step, 'previous'))[0]) first = step
  const top: Page[] = []
  for (let step: Page | undefined = first; step; step = relative(lastBelow(step), 'next')) top.push(step)
  if (top.length === 1 && children(first).length === 0) return []

  const list = (level: Page[]): Element[] => {
    const onBranch = level.findIndex((other) => branch.includes(other))
    const start = Math.max(0, Math.min(onBranch - LONGEST_LIST / 2, level.length - LONGEST_LIST))
    const gap = (isCut: boolean): Element[] => (isCut ? [element('li', {}, [text('…')])] : [])
    const shown = itemsOf(level.slice(start, start + LONGEST_LIST))
    const items = [...gap(start > 0), ...shown, ...gap(start + LONGEST_LIST < level.length)]
    return level.length > 0 ? [element('ul', {}, items)] : []
  }
  const itemsOf = (pages: Page[]): ElementContent[] => {
    const index = pages.findIndex((other) => other === first || branch.includes(other))
    const open = pages[index]
    if (!open) return closedItems(pages)
    const item = element('li', {}, [link(open), ...list(children(open))])
    return [...closedItems(pages.slice(0, index)), item, ...itemsOf(pages.slice(index + 1))]
  }
  return [element('nav', { className: ['recto-book-nav'], ariaLabel: first.title }, list(top))]
}

/** With fewer headings, a page is taken in at a glance. */
const FEWEST_HEADINGS = 3

/** The first two levels of a long page's headings. */
function pageContents(headings: Heading[], title: string): Element[] {
  const shown = headings.filter(({ depth }) => depth === 2 || depth === 3)
  if (shown.length < FEWEST_HEADINGS) return []
  const list = element('ul')
  let sublist: Element | undefined
  for (const { depth, slug, text: words } of shown) {
    const item = element('li', {}, [element('a', { href: fragment(slug) }, [text(words)])])
    const parent = list.children.at(-1)
    if (depth === 2 || parent?.type !== 'element') {
      list.children.push(item)
      sublist = undefined
    } else if (sublist) sublist.children.push(item)
    else {
      sublist = element('ul', {}, [item])
      parent.children.push(sublist)
    }
  }
  return [element('nav', { className: ['recto-page-contents'], ariaLabel: title }, [blockTitle([text(title)]), list])]
}

/** A whole page's navigation. The stylesheet sets it beside the text, or where there is no room, folded above it. */
export function sidePanels(book: Element[], headings: Heading[], words: Record<Word, string>): Element[] {
  const panel = (name: string, title: string) => (nav: Element) =>
    element('details', { className: ['recto-panel', `recto-panel-${name}`] }, [
      element('summary', {}, [text(title)]),
      nav,
    ])
  return [
    ...book.map(panel('book', words.contents)),
    ...pageContents(headings, words.onThisPage).map(panel('page', words.onThisPage)),
  ]
}
