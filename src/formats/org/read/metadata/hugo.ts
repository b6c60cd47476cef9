import type { Metadata } from '../../../reader.ts'
import { words } from '../../parse/walk.ts'
import type { State } from '../handlers/state.ts'
import { joinPath, sectionOf } from '../hugo/names.ts'
import { DEFAULT_SECTION } from '../hugo/site.ts'
import { parseDate } from '../settings/dates.ts'
import type { Keywords } from '../settings/keywords.ts'
import { quotedWords, unquote } from '../settings/plist.ts'
import { parseFields } from './lisp-data.ts'
import { isYes } from './values.ts'

type Fields = Record<string, unknown>

/** ox-hugo's keywords, under the names that Hugo's front matter has for them. */
export function hugoFields(keywords: Keywords): Fields {
  const written = (name: string): string => keywords.text(`HUGO_${name.toUpperCase()}`).value
  const list = (value: string): string[] | undefined => (value ? quotedWords(value) : undefined)
  const each = (names: string, read: (value: string) => unknown): Fields =>
    Object.fromEntries(words(names).map((name) => [name, read(written(name))]))
  return {
    ...each('slug url type linkTitle audio', unquote),
    ...each('series images videos', list),
    ...each('publishDate expiryDate', parseDate),
    ...each('headless', (value) => value && isYes(value)),
    ...weightsOf(written('weight')),
    keywords: list(keywords.text('KEYWORDS').value),
    menu: menuOf(`${written('menu')} ${written('menu_override')}`),
    section: sectionOf(keywords),
  }
}

/** `77 :tags 111` gives `weight` and `tags_weight`. */
function weightsOf(written: string): Fields {
  const weights = parseFields(`:page ${written}`, 0).filter(({ value }) => typeof value === 'number')
  return Object.fromEntries(weights.map(({ key, value }) => [key === 'page' ? 'weight' : `${key}_weight`, value]))
}

function menuOf(written: string): Fields | undefined {
  const { menu, ...entry } = Object.fromEntries(parseFields(written, 0).map(({ key, value }) => [key, value]))
  return typeof menu === 'string' ? { [menu]: entry } : undefined
}

/** The paths of the URLs that a page once had. A bare name was in the post's section. */
export function aliasesOf(keywords: Keywords, isForHugo: boolean): string[] | undefined {
  const section = joinPath([keywords.last('HUGO_SECTION') ?? DEFAULT_SECTION, keywords.last('HUGO_SECTION_FRAG')])
  const listed = (key: string): string[] => quotedWords(keywords.text(key).value)
  const forHugo = listed('HUGO_ALIASES').map((alias) =>
    alias.startsWith('/') ? alias : `/${joinPath([section, alias])}`,
  )
  // Notes also use the keyword for other titles. Outside Hugo it stays a string, like any other keyword.
  const plain = [...(isForHugo ? listed('ALIASES') : []), ...listed('ALIASES[]')]
  const aliases = [...forHugo, ...(plain.every((alias) => alias.startsWith('/')) ? plain : [])]
  return aliases.length > 0 ? aliases : undefined
}

export function customFields(keywords: Keywords, { context }: State): Fields {
  const { value: source, position } = keywords.text('HUGO_CUSTOM_FRONT_MATTER')
  const fields = parseFields(source, context.settings.limits.nesting).map(({ key, value }) => {
    const reason = `The field \`${key}\` needs Lisp, which is never run, so it is left out. Write its value`
    if (value === undefined) context.warn('org-lisp', reason, position, 'advice')
    const isDate = /^(?:date|lastmod|modified)$/.test(key) && typeof value === 'string'
    const isOneAlias = key === 'aliases' && typeof value === 'string'
    const typed = isDate ? parseDate(value) : isOneAlias ? [value] : value
    return [fits(key, typed) ? key : `hugo_${key}`, typed] as const
  })
  return Object.fromEntries(fields)
}

/** Obeys `#+HUGO_FRONT_MATTER_KEY_REPLACE: old>new other>nil`. */
export function withKeysReplaced(metadata: Metadata, keywords: Keywords): Metadata {
  const pairs = words(keywords.text('HUGO_FRONT_MATTER_KEY_REPLACE').value).map((pair) => pair.split('>'))
  const names = new Map(pairs.map(([from, to]) => [from, to]))
  const kept = Object.entries(metadata).filter(([key, value]) => !names.has(key) || !fits(names.get(key) ?? '', value))
  const moved = Object.entries(metadata).flatMap(([key, value]) => {
    const name = names.get(key)
    return name && name !== 'nil' && fits(name, value) ? [[name, value] as const] : []
  })
  return Object.fromEntries([...kept, ...moved])
}

/** Whether a value can stand in a field that Recto itself reads. Hugo's layouts are not Astro's. */
function fits(key: string, value: unknown): boolean {
  if (/^(?:title|subtitle|description|author)$/.test(key)) return typeof value === 'string'
  if (/^(?:tags|authors|aliases)$/.test(key))
    return Array.isArray(value) && value.every((item) => typeof item === 'string')
  return key === 'date' ? value instanceof Date : !/^(?:layout|lang|__proto__)$/.test(key)
}
