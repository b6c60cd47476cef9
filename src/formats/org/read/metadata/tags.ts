import { words } from '../../parse/walk.ts'
import type { Keywords } from '../settings/keywords.ts'
import { quotedWords } from '../settings/plist.ts'
import { fileTagsIn } from '../settings/tags.ts'
import { isYes } from './values.ts'

type Lists = Record<'tags' | 'categories', string[] | undefined>

/** Org's tags, of which those with `@` are categories, unless keywords list them outright. */
export function tagsOf(keywords: Keywords, isForHugo: boolean, isPost: boolean): Lists {
  const all = fileTagsIn(keywords).map((tag) => (isForHugo ? asHugoSpellsIt(tag, keywords) : tag))
  const isCategory = (tag: string): boolean => tag.startsWith('@')
  const listed = (key: string): string[] => hugoList(keywords, key)
  // Blogs use `#+TAGS` for a post's tags. With keys to press or groups, it lists those that headings may have.
  const plain = isPost ? [] : keywords.values('TAGS').filter((line) => !/[({[]/.test(line))
  return {
    tags: firstFilled(
      ...(isForHugo || isPost
        ? [listed('HUGO_TAGS'), all.filter((tag) => !isCategory(tag))]
        : [all, listed('HUGO_TAGS')]),
      words(plain.join(' ').replace(/[:,]/g, ' ')),
      listed('TAGS[]'),
    ),
    categories: firstFilled(
      listed('HUGO_CATEGORIES'),
      keywords.last('CATEGORIES') ? [] : all.filter(isCategory).map((tag) => tag.slice(1)),
    ),
  }
}

export function hugoList(keywords: Keywords, key: string): string[] {
  return quotedWords(keywords.text(key).value).flatMap(withoutSeparators)
}

function firstFilled(...lists: string[][]): string[] | undefined {
  const list = lists.find(({ length }) => length > 0)
  return list && [...new Set(list)]
}

/** `a, b` and `:a:b:` are two tags. One with a space was in quotes, and stays whole. */
function withoutSeparators(tag: string): string[] {
  return tag.includes(' ') ? [tag] : tag.split(/[:,]/).filter(Boolean)
}

/** An Org tag can hold neither a hyphen nor a space, so `a_b` stands for "a-b", `a__b` for "a b", and `a___b` for "a_b". */
function asHugoSpellsIt(tag: string, keywords: Keywords): string {
  const isOn = (key: string): boolean => keywords.get(key).length === 0 || isYes(keywords.last(key))
  const hyphens = isOn('HUGO_PREFER_HYPHEN_IN_TAGS')
  const meanings = [hyphens && '-', isOn('HUGO_ALLOW_SPACES_IN_TAGS') && ' ', hyphens && '_']
  return tag.replace(/_+/g, (run) => meanings[run.length - 1] || run)
}
