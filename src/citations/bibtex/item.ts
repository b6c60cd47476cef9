import { type CslDate, type Item, parseDate } from '../work.ts'
import { parseName, splitList } from './names.ts'
import { fromTex } from './tex.ts'

/** By CSL's type: those of BibTeX and BibLaTeX. */
const TYPES = {
  'article-journal': 'article',
  book: 'book mvbook collection mvcollection proceedings mvproceedings reference manual',
  chapter: 'inbook incollection bookinbook suppbook',
  dataset: 'dataset',
  'entry-encyclopedia': 'inreference',
  manuscript: 'unpublished',
  pamphlet: 'booklet',
  'paper-conference': 'inproceedings conference',
  patent: 'patent',
  report: 'report techreport',
  software: 'software',
  thesis: 'thesis phdthesis mastersthesis',
  webpage: 'online electronic www',
}
const GENRES = new Map(
  Object.entries({
    mastersthesis: 'Master’s thesis',
    mathesis: 'Master’s thesis',
    phdthesis: 'PhD thesis',
    techreport: 'Technical report',
  }),
)
const NAMES = { author: 'author', 'container-author': 'bookauthor', editor: 'editor', translator: 'translator' }
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

/** Says in CSL's terms what the fields of an entry say. */
export function itemOf(entryType: string, fields: Map<string, string>): Item {
  const type = Object.entries(TYPES).find(([, names]) => names.split(' ').includes(entryType))?.[0] ?? 'document'
  const raw = (...names: string[]): string => names.map((name) => fields.get(name)?.trim()).find(Boolean) ?? ''
  const words = (...names: string[]): string => fromTex(raw(...names))
  const list = (...names: string[]): string =>
    names
      .flatMap((name) => splitList(raw(name)))
      .map((part) => fromTex(part))
      .join('; ')
  const verbatim = (name: string): string => raw(name).replace(/\\url\b|\\(?=[_%&#~$])|[{}\s]/g, '')
  const titled = (title: string, subtitle: string): string => [title, subtitle].filter(Boolean).join(': ')
  const title = (prefix: string): string =>
    titled(fromTex(raw(`${prefix}title`), true), fromTex(raw(`${prefix}subtitle`), true))

  const address = /^(?:\\url\{)?(https?:[^\s{}]+)\}?$/.exec(raw('howpublished'))?.[1]
  const isArxiv = /^arxiv$/i.test(raw('eprinttype', 'archiveprefix')) && raw('eprint') !== ''
  const publishers = ['school', 'institution', 'organization', ...(address ? [] : ['howpublished']), 'publisher']
  const isSerial = type === 'article-journal'
  const isInSeries = !isSerial && ['book', 'chapter', 'paper-conference'].includes(type)
  const variables = {
    title: title(''),
    'title-short': fromTex(raw('shorttitle'), true),
    'container-title': words('journaltitle', 'journal') || title('book') || title('main'),
    'collection-title': words('series'),
    [isSerial ? 'issue' : isInSeries ? 'collection-number' : 'number']: words('number', 'issue'),
    volume: words('volume'),
    edition: words('edition'),
    version: words('version'),
    'chapter-number': words('chapter'),
    page: words('pages', 'eid').replace(/ ?[-–—]+ ?/g, '-'),
    publisher: publishers.flatMap((name) => words(name) || []).join('; '),
    'publisher-place': list('location') || words('address'),
    event: words('eventtitle'),
    'event-place': words('venue'),
    genre: GENRES.get(raw('type') || entryType) ?? words('type'),
    note: [words('note'), words('addendum')].filter(Boolean).join('. '),
    DOI: verbatim('doi'),
    URL: verbatim('url') || address || (isArxiv ? `https://arxiv.org/abs/${verbatim('eprint')}` : ''),
    ISBN: words('isbn'),
    ISSN: words('issn'),
    issued: raw('date') ? parseDate(raw('date')) : dateOf(words('year'), words('month')),
    accessed: raw('urldate') && parseDate(raw('urldate')),
  }
  const names = Object.entries(NAMES).map(
    ([variable, name]) => [variable, splitList(raw(name)).map(parseName)] as const,
  )
  return {
    ...Object.fromEntries(Object.entries(variables).filter(([, value]) => value)),
    ...Object.fromEntries(names.filter(([, people]) => people.length > 0)),
    type,
  }
}

function dateOf(year: string, month: string): CslDate | undefined {
  if (!/^\d{1,4}$/.test(year)) return year ? parseDate(year) : undefined
  const number = MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1 || Number(month)
  return { 'date-parts': [[Number(year), ...(number >= 1 && number <= 12 ? [number] : [])]] }
}
