import type { Element } from 'hast'
import { element, text } from '../core/tree/build.ts'
import type { Word } from '../core/tree/marks.ts'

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
