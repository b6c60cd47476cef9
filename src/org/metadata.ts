import type { ElementContent } from 'hast'
import type { Metadata } from '../input/reader.ts'
import { plainText } from '../tree/titles.ts'
import type { State } from './handlers/state.ts'
import { parseDate } from './prepare/dates.ts'
import type { Keywords } from './prepare/keywords.ts'
import { fileTagsIn } from './prepare/prune.ts'
import { words } from './syntax/walk.ts'

/** Keywords that instruct Org or an exporter, or that have a field of their own. */
const NOT_METADATA =
  /^(?:(?:ATTR|BEAMER|HTML|LATEX|ODT|TEXINFO)(?:_.*)?|.?INDEX|(?:SEQ_|TYP_)?TODO|(?:EXPORT_)?(?:EXCLUDE|SELECT)_TAGS|ASCII|AUTHORS?|BIND|CAPTION|DATE|FILETAGS|HEADERS?|INCLUDE|LABEL|LANG|LANGUAGE|LINK|MACRO|NAME|OPTIONS|PROPERTY|RESULTS?|STARTUP|(?:SUB)?TITLE|TAGS|TBLFM|TOC|__PROTO__)$/

export function metadataOf(
  keywords: Keywords,
  titles: Record<'title' | 'subtitle', ElementContent[]>,
  state: State,
): Metadata {
  // As in a link, a footnote or a target here is only text.
  const textOf = (key: string): string => plainText(state.inline(keywords.text(key), 'link'))
  const metadata: Metadata = {}
  for (const key of keywords.keys) {
    if (!NOT_METADATA.test(key)) metadata[key.toLowerCase()] = keywords.text(key).value
  }
  const draft = keywords.last('DRAFT') ?? keywords.last('HUGO_DRAFT')
  const known: Metadata = {
    title: plainText(titles.title),
    subtitle: plainText(titles.subtitle),
    description: textOf('DESCRIPTION'),
    ...(state.options.isOn('author') && authorsOf(keywords, state)),
    ...(state.options.isOn('date') && dateOf(textOf('DATE'))),
    tags: tagsOf(keywords),
    lang: languageOf(keywords),
    layout: keywords.last('LAYOUT'),
    draft: draft && !/^(?:nil|false|no)$/i.test(draft),
  }
  const entries = Object.entries({ ...metadata, ...known })
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== ''))
}

/** A language tag that `Intl` and browsers accept. Emacs also takes the form of a locale, `pt_BR`. */
export function languageOf(keywords: Keywords): string | undefined {
  try {
    return Intl.getCanonicalLocales(keywords.last('LANGUAGE')?.replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

function authorsOf(keywords: Keywords, state: State): Metadata {
  const lines = keywords.get('AUTHOR').map(({ value, position }) => {
    const names = value.replace(/\\and\b/g, 'and')
    return plainText(state.inline({ type: 'plain-text', value: names, position }, 'link'))
  })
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
