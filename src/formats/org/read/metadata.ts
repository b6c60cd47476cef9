import { plainText as wordsOf } from '../../../core/tree/titles.ts'
import type { Metadata } from '../../reader.ts'
import type { OrgObject, PlainText } from '../parse/object-types.ts'
import { plainText } from '../parse/positions.ts'
import { words } from '../parse/walk.ts'
import type { State } from './handlers/state.ts'
import { parseDate } from './settings/dates.ts'
import { type Keywords, valuePosition } from './settings/keywords.ts'
import { fileTagsIn } from './settings/tags.ts'

/** Keywords that instruct Org, or that have a field of their own. */
const NOT_METADATA = new Set(
  words(`AUTHOR AUTHORS BIND CAPTION DATE FILETAGS HEADER HEADERS INCLUDE INDEX LABEL LANG LANGUAGE LINK MACRO NAME
  OPTIONS PROPERTY RESULTS STARTUP TAGS TBLFM TOC __PROTO__`),
)
const FOR_EXPORTERS = /^(?:ASCII|ATTR|BEAMER|HTML|LATEX|ODT|TEXINFO)(?:_|$)|^.INDEX$|TODO$|(?:EXCLUDE|SELECT)_TAGS$/

export function metadataOf(keywords: Keywords, state: State): Metadata {
  const textOf = (key: string): string => asText(keywords.text(key), state)
  const others = [...keywords.keys].filter((key) => !NOT_METADATA.has(key) && !FOR_EXPORTERS.test(key))
  const draft = keywords.last('DRAFT') ?? keywords.last('HUGO_DRAFT')
  const metadata = {
    ...Object.fromEntries(
      others.flatMap((key) =>
        [key.toLowerCase(), keywords.get(key)[0]?.spelling ?? key.toLowerCase()].map((name) => [
          name,
          keywords.text(key).value,
        ]),
      ),
    ),
    title: textOf('TITLE'),
    subtitle: textOf('SUBTITLE'),
    description: textOf('DESCRIPTION'),
    ...(state.options.isOn('author') && authorsOf(keywords, state)),
    ...(state.options.isOn('date') && dateOf(textOf('DATE'))),
    tags: tagsOf(keywords),
    lang: languageOf(keywords),
    layout: keywords.last('LAYOUT'),
    draft: draft && !/^(?:nil|false|no)$/i.test(draft),
  }
  return Object.fromEntries(Object.entries(metadata).filter(([, value]) => value !== undefined && value !== ''))
}

/** A language tag that `Intl` and browsers accept. Emacs also takes the form of a locale, `pt_BR`. */
export function languageOf(keywords: Keywords): string | undefined {
  const written = keywords.last('LANGUAGE')
  try {
    return written && Intl.getCanonicalLocales(written.replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

function asText(raw: PlainText, state: State): string {
  return wordsOf(state.all(state.parse(raw, 'keyword').flatMap(forPlainText)))
}

function forPlainText(node: OrgObject): OrgObject[] {
  if (node.type === 'footnote-reference') return []
  // Plain text cannot lower "case" in "snake_case", so it keeps the mark.
  if ((node.type === 'subscript' || node.type === 'superscript') && !node.braced) {
    return [plainText(node.type === 'subscript' ? '_' : '^'), ...node.children]
  }
  return [node]
}

function authorsOf(keywords: Keywords, state: State): Metadata {
  const lines = keywords
    .get('AUTHOR')
    .map((keyword) => asText(plainText(keyword.value.replace(/\\and\b/g, 'and'), valuePosition(keyword)), state))
  const author = lines.filter(Boolean).join(', ')
  // One comma alone may be that of "Doe, Jane".
  const authors = lines.flatMap((line) => line.split(/ and | & |;/.test(line) ? /,? and | & |[;,]/ : /,(?= \S+ \S)/))
  return author ? { author, authors: authors.flatMap((name) => name.trim() || []) } : {}
}

/** A date that only a person can read, such as "Spring 2020", is kept as text. */
function dateOf(written: string): Metadata {
  const date = parseDate(written)
  return date ? { date } : { dateText: written }
}

function tagsOf(keywords: Keywords): string[] | undefined {
  const tags = fileTagsIn(keywords)
  // Blogs use `#+TAGS` for a post's tags. With keys to press or groups, it lists those that headings may have.
  const listed = [...keywords.values('HUGO_TAGS'), ...keywords.values('TAGS').filter((line) => !/[({[]/.test(line))]
  const all = tags.length > 0 ? tags : words(listed.join(' ').replace(/[:,]/g, ' '))
  return all.length > 0 ? all : undefined
}
