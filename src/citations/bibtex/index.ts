import type { Limits } from '../../core/limits.ts'
import type { Shelf, Work } from '../work.ts'
import { itemOf } from './item.ts'
import { BibtexParser, type RawEntry } from './parse.ts'

const ENGLISH = /^(?:en\b|(?:us|uk)?english|american|british|canadian|australian|newzealand|$)/i
/** What a part does not take from the whole that its `crossref` names. */
const NOT_INHERITED = new Set(['crossref', 'doi', 'ids', 'shorttitle', 'subtitle', 'title'])

/** Reads BibTeX and BibLaTeX. */
export function readBibtex(source: string, file: string, limits: Limits): Shelf {
  const parser = new BibtexParser(source, file, limits)
  const byKey = new Map(parser.entries.toReversed().map((entry) => [entry.key, entry]))
  const shelf: Shelf = { entries: new Map(), faults: parser.faults }
  for (const entry of parser.entries) {
    const [known, first] = [shelf.entries.get(entry.key), byKey.get(entry.key)]
    if (known) {
      if (first && [...entry.fields].some(([name, value]) => first.fields.get(name) !== value))
        known.repeated ??= entry.place
      continue
    }
    const inherited = inheritance(byKey.get(entry.fields.get('crossref') ?? ''))
    for (const [, value] of inherited) parser.count(value.length + 1, entry.place)
    let work: Work | undefined
    shelf.entries.set(entry.key, { work: () => (work ??= workOf(entry, new Map([...inherited, ...entry.fields]))) })
  }
  return shelf
}

function inheritance(whole: RawEntry | undefined): [name: string, value: string][] {
  if (!whole) return []
  const fields = [...whole.fields].filter(([name]) => !NOT_INHERITED.has(name))
  return [['booktitle', whole.fields.get('title') ?? ''], ...fields]
}

function workOf({ key, type }: RawEntry, fields: Map<string, string>): Work {
  const language = fields.get('langid') ?? fields.get('hyphenation') ?? ''
  const isTitleCased = ENGLISH.test(language)
  return { key, item: { ...itemOf(type, fields), ...(!isTitleCased && { language }) }, isTitleCased }
}
