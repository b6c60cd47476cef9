import type { Metadata } from '../../../reader.ts'
import { plainText } from '../../parse/positions.ts'
import { words } from '../../parse/walk.ts'
import type { Loaded } from '../document/load.ts'
import type { State } from '../handlers/state.ts'
import { parseDate } from '../settings/dates.ts'
import { type Keywords, valuePosition } from '../settings/keywords.ts'
import { quotedWords } from '../settings/plist.ts'
import type { Blurbs } from './blurbs.ts'
import { aliasesOf, customFields, hugoFields, withKeysReplaced } from './hugo.ts'
import { tagsOf } from './tags.ts'
import { asText, isYes } from './values.ts'

/** Keywords that instruct Org, or that have a field of their own. */
const NOT_METADATA = new Set(
  words(`AUTHOR AUTHORS BIND CAPTION DATE FILETAGS HEADER HEADERS HUGO INCLUDE INDEX LABEL LANG LANGUAGE LINK
  MACRO MD NAME OPTIONS PROPERTY RESULTS STARTUP TAGS TBLFM TOC __PROTO__`),
)
const FOR_EXPORTERS = /^(?:ASCII|ATTR|BEAMER|HTML|LATEX|ODT|TEXINFO)(?:_|$)|^.INDEX$|TODO$|(?:EXCLUDE|SELECT)_TAGS$/

/** In a post, these have done their work. */
const FOR_POSTS = /^(?:FILE_NAME$|HUGO_(?!LAYOUT$))/
const LAST_CHANGE = words('HUGO_LASTMOD LASTMOD MODIFIED LAST_MODIFIED')

export function metadataOf(loaded: Loaded, blurbs: Blurbs, state: State): Metadata {
  const { keywords, scope, post } = loaded
  const textOf = (key: string): string => asText(keywords.text(key), state)
  const dateIn = (key: string): Date | undefined => parseDate(keywords.last(key) ?? '')
  const blurbOf = (name: keyof Blurbs): string =>
    blurbs[name]
      .map((raw) => asText(raw, state))
      .join(' ')
      .trim()
  const draft = keywords.last('DRAFT') ?? keywords.last('HUGO_DRAFT')
  const descriptions = [textOf('DESCRIPTION'), blurbOf('description')]
  const roamAliases = quotedWords(scope.own('ROAM_ALIASES') ?? keywords.text('ROAM_ALIAS').value)
  // Files that were never meant for Hugo also use these two.
  const isForHugo = [...keywords.keys].some((key) => /^HUGO_(?!TAGS$|DRAFT$)/.test(key))
  const metadata = merged(
    { summary: blurbOf('summary') },
    otherKeywords(loaded),
    customFields(keywords, state),
    isForHugo ? hugoFields(keywords) : {},
    state.options.isOn('author') ? authorsOf(keywords, isForHugo, state) : {},
    state.options.isOn('date') ? dateOf(textOf('DATE')) : {},
    tagsOf(keywords, isForHugo, post !== undefined),
    {
      title: textOf('TITLE'),
      subtitle: textOf('SUBTITLE'),
      description: (isForHugo || post ? descriptions.toReversed() : descriptions).find(Boolean),
      lastmod: LAST_CHANGE.map(dateIn).find(Boolean),
      modified: dateIn('MODIFIED'),
      aliases: aliasesOf(keywords, isForHugo),
      roam_aliases: roamAliases.length > 0 ? roamAliases : undefined,
      lang: languageOf(keywords),
      layout: keywords.last('LAYOUT'),
      draft: draft && isYes(draft),
    },
  )
  return withKeysReplaced(metadata, keywords)
}

/** Later fields win, unless they are empty. */
function merged(...layers: Record<string, unknown>[]): Metadata {
  const fields = layers.flatMap((layer) => Object.entries(layer))
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined && value !== ''))
}

/** Each goes by its name in lower case, and by its own spelling. `#+key[]:` is how Hugo itself reads a list. */
function otherKeywords({ keywords, post }: Loaded): Record<string, unknown> {
  // org-download notes where and when it took each image.
  const isDownloadNote = (key: string): boolean => key === 'DOWNLOADED' && / @ \d/.test(keywords.text(key).value)
  const isMetadata = (key: string): boolean =>
    !NOT_METADATA.has(key) && !FOR_EXPORTERS.test(key) && !(post && FOR_POSTS.test(key)) && !isDownloadNote(key)
  const fields = [...keywords.keys].filter(isMetadata).flatMap((key) => {
    const { value } = keywords.text(key)
    const names = [key.toLowerCase(), keywords.get(key)[0]?.spelling ?? key.toLowerCase()]
    const list = /^(?:categories|series|keywords)(?=\[\]$)/.exec(key.toLowerCase())?.[0]
    return [...names.map((name) => [name, value]), ...(list ? [[list, quotedWords(value)]] : [])]
  })
  return Object.fromEntries(fields)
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

function authorsOf(keywords: Keywords, isForHugo: boolean, state: State): Metadata {
  const lines = keywords
    .get('AUTHOR')
    .map((keyword) => asText(plainText(keyword.value.replace(/\\and\b/g, 'and'), valuePosition(keyword)), state))
  const author = lines.filter(Boolean).join(', ')
  // One comma alone may be that of "Doe, Jane", but for ox-hugo it always parts two names.
  const comma = isForHugo ? ',' : /,(?= \S+ \S)/
  const authors = lines.flatMap((line) => line.split(/ and | & |;/.test(line) ? /,? and | & |[;,]/ : comma))
  return author ? { author, authors: authors.flatMap((name) => name.trim() || []) } : {}
}

/** A date that only a person can read, such as "Spring 2020", is kept as text. */
function dateOf(written: string): Metadata {
  const date = parseDate(written)
  return date ? { date } : { dateText: written }
}
