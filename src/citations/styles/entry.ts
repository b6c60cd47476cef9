import type { ElementContent } from 'hast'
import { element, joined, text } from '../../core/tree/build.ts'
import { textOf } from '../../core/tree/walk.ts'
import type { Wording } from '../../references/wording.ts'
import { richText } from '../rich-text.ts'
import { field, type Item, urlOf } from '../work.ts'
import { creatorsOf, fullNames } from './names.ts'

/** The kinds of work whose title is in italics, where any other is quoted. */
const WHOLE_WORKS = new Set(['book', 'dataset', 'motion_picture', 'report', 'software', 'thesis'])

/** An entry of the built-in styles. With `isSorted`, it begins with what the list is sorted by: surname and year. */
export function entryOf(item: Item, year: string, isSorted: boolean, wording: Wording): ElementContent[] {
  const get = (variable: string): ElementContent[] => richText(field(item, variable))
  const creators = creatorsOf(item)
  const names = richText(creators.length > 0 ? fullNames(creators, isSorted, wording) : '')
  const credit = joined([names, item.author ? [] : richText(editorsWord(item))], ', ')
  const title = titleOf(item, wording)
  const [lead, second] = credit.length > 0 ? [credit, title] : [title, []]
  const publisher = joined([get('publisher-place'), get('publisher')], ': ')
  const date = [text(year)]
  const sentences = [
    lead,
    isSorted ? date : [],
    second,
    sourceOf(item, wording),
    richText(editionOf(item, wording)),
    joined([get('collection-title'), get('collection-number')], ' '),
    joined([get('genre'), get('number'), get('version')], ' '),
    joined([publisher, isSorted || !item.issued ? [] : date], ', '),
    get('note'),
  ]
  const url = urlOf(item)
  const address = url ? [element('a', { href: url }, [text(url)])] : get('URL')
  return joined([...sentences.map(asSentence), address], ' ')
}

export function titleOf(item: Item, { quotes: [open, close] }: Wording): ElementContent[] {
  const title = richText(field(item, 'title'))
  if (title.length === 0) return []
  return WHOLE_WORKS.has(item.type) ? [element('cite', {}, title)] : [text(open), ...title, text(close)]
}

/** The journal or the book that the work is in, and where. */
function sourceOf(item: Item, wording: Wording): ElementContent[] {
  const [container, volume, issue] = ['container-title', 'volume', 'issue'].map((name) => richText(field(item, name)))
  const name = container?.length ? [element('cite', {}, container)] : []
  const pages = richText(field(item, 'page').replaceAll('-', '–'))
  if (item.type.startsWith('article'))
    return joined([joined([name, volume ?? [], around('(', issue, ')')], ' '), pages], ': ')
  const editors = item.author && item.editor ? `${fullNames(item.editor, false, wording)} (${editorsWord(item)})` : ''
  const chapter = richText(field(item, 'chapter-number'))
  return joined([name, richText(editors), around('vol.\u00a0', volume), around('chap.\u00a0', chapter), pages], ', ')
}

function editionOf(item: Item, { words }: Wording): string {
  const edition = field(item, 'edition')
  return /^\d+$/.test(edition) ? `${words.edition} ${edition}` : edition.replace(/^\w+$/, '$& ed.')
}

function editorsWord({ editor = [] }: Item): string {
  return ['', 'ed.'][editor.length] ?? 'eds.'
}

function around(before: string, content: ElementContent[] = [], after = ''): ElementContent[] {
  return content.length > 0 ? [text(before), ...content, text(after)] : []
}

function asSentence(content: ElementContent[]): ElementContent[] {
  return content.length === 0 || /[.?!]\p{Pf}?$/u.test(textOf(content)) ? content : [...content, text('.')]
}
