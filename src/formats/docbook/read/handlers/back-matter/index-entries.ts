import type { DocbookElement } from '../../handler.ts'
import { localesOf } from '../../locales.ts'
import { attribute, child, children, plain } from '../../source.ts'
import type { Occurrence } from './index-terms.ts'

const LEVELS = ['primary', 'secondary', 'tertiary']

export interface Entry {
  /** The first `primary`, `secondary` or `tertiary` with these words. */
  term: DocbookElement
  words: string
  sortKey: string
  occurrences: Occurrence[]
  /** By their words. */
  see: Map<string, DocbookElement>
  seeAlso: Map<string, DocbookElement>
  below: Entries
}

export type Entries = Map<string, Entry>

/** Merges the index terms that have the same words into a tree of entries. */
export function collectEntries(occurrences: Occurrence[]): Entries {
  const top: Entries = new Map()
  for (const occurrence of occurrences) {
    let entry: Entry | undefined
    for (const term of LEVELS.flatMap((level) => child(occurrence.term, level) ?? [])) {
      if (plain(term) !== '') entry = entryFor(term, entry?.below ?? top)
    }
    if (!entry) continue
    for (const see of children(occurrence.term, 'see')) entry.see.set(plain(see), see)
    for (const seeAlso of children(occurrence.term, 'seealso')) entry.seeAlso.set(plain(seeAlso), seeAlso)
    if (!child(occurrence.term, 'see')) entry.occurrences.push(occurrence)
  }
  return top
}

function entryFor(term: DocbookElement, siblings: Entries): Entry {
  const words = plain(term).normalize('NFC')
  const entry = siblings.get(words) ?? {
    term,
    words,
    sortKey: words,
    occurrences: [],
    see: new Map(),
    seeAlso: new Map(),
    below: new Map(),
  }
  entry.sortKey = attribute(term, 'sortas')?.trim() || entry.sortKey
  siblings.set(words, entry)
  return entry
}

/** The order and the letters of one language. */
export class Alphabet {
  readonly #locales: string[]
  readonly #order: Intl.Collator
  readonly #letters: Intl.Collator

  constructor(lang: string) {
    this.#locales = localesOf(lang)
    this.#order = new Intl.Collator(this.#locales, { numeric: true })
    this.#letters = new Intl.Collator(this.#locales, { sensitivity: 'base' })
  }

  sorted(entries: Entries): Entry[] {
    return [...entries.values()].sort((a, b) => this.#order.compare(a.sortKey, b.sortKey))
  }

  /** The entries by their first letter. Those that start with none come first, under the empty string. */
  grouped(entries: Entries): Map<string, Entry[]> {
    const groups = new Map<string, Entry[]>([['', []]])
    const letters = new Map<string, string>()
    for (const entry of this.sorted(entries)) {
      const [first = ''] = entry.sortKey.normalize('NFC')
      const letter = letters.get(first) ?? this.#letterOf(first)
      letters.set(first, letter)
      const group = groups.get(letter) ?? []
      group.push(entry)
      groups.set(letter, group)
    }
    if (groups.get('')?.length === 0) groups.delete('')
    return groups
  }

  /** `É` files under `E` in French, but `Å` is a letter of its own in Swedish. */
  #letterOf(first: string): string {
    if (!/\p{L}/u.test(first) || /\p{Script=Han}/u.test(first)) return ''
    const [base = ''] = first.normalize('NFD')
    const isVariant = /\p{Script=Hangul}/u.test(first) || this.#letters.compare(first, base) === 0
    return (isVariant ? base : first).toLocaleUpperCase(this.#locales)
  }
}
