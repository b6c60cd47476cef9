import { perSettings } from '../core/options.ts'
import { own } from '../core/own.ts'
import type { Word } from '../core/tree/marks.ts'
import { en } from './languages/en.ts'
import { LANGUAGES } from './languages/index.ts'
import type { ReferenceSettings } from './options.ts'
import type { KindWording, LanguageOptions } from './wording-options.ts'

/** Kinds whose templates differ from a figure's in the same way in every language. */
const KIND_TEMPLATES: Record<string, KindWording> = {
  part: { caption: '{name} {number}.' },
  chapter: { caption: '{name} {number}.', fullReference: '{label}, {title}' },
  appendix: { caption: '{name} {number}.', fullReference: '{label}, {title}' },
  section: { caption: '{number}.' },
  equation: { caption: '({number})' },
  item: { name: '', plural: '', reference: '{number}' },
}

/** All that Recto says in one language, with the user's changes. */
export class Wording {
  /** If not, English stands in. */
  readonly isKnown: boolean
  readonly words: Record<Word, string>
  readonly quotes: [string, string]
  readonly unnumberedSection: string
  /** The most general first. */
  readonly #layers: LanguageOptions[]
  readonly #kindOptions: ReferenceSettings['kinds']
  readonly #kinds = new Map<string, Required<KindWording>>()
  readonly #userLayers: LanguageOptions[]
  readonly #tag: string
  #listFormat: Intl.ListFormat | undefined

  constructor(lang: string, settings: ReferenceSettings) {
    const tags = fallbacksOf(lang)
    const custom = new Map(Object.entries(settings.languages).map(([tag, options]) => [normalTag(tag), options]))
    const found = tags.map((tag) => own(LANGUAGES, tag)).findLast(Boolean)
    const builtIn = found ?? en
    this.#userLayers = tags.flatMap((tag) => custom.get(tag) ?? [])
    this.isKnown = found !== undefined || this.#userLayers.length > 0
    this.#layers = [builtIn, ...this.#userLayers]
    this.#kindOptions = settings.kinds
    this.#tag = builtIn === en && this.#userLayers.length === 0 ? 'en' : (tags.at(-1) ?? 'en')
    this.words = Object.assign({}, ...this.#layers.map((layer) => layer.words))
    this.quotes = this.#latest('quotes') ?? builtIn.quotes
    this.unnumberedSection = this.#latest('unnumberedSection') ?? builtIn.unnumberedSection
  }

  kind(key: string): Required<KindWording> {
    const wording = this.#kinds.get(key) ?? this.#composeKind(key)
    this.#kinds.set(key, wording)
    return wording
  }

  /** The pieces of "a, b and c": each is an item's index, or the text between two items. */
  list(length: number): (number | string)[] {
    this.#listFormat ??= listFormatFor(this.#tag)
    const parts = this.#listFormat.formatToParts(Array.from({ length }, (_, index) => String(index)))
    return parts.map(({ type, value }) => (type === 'element' ? Number(value) : value))
  }

  #latest<Key extends keyof LanguageOptions>(key: Key): LanguageOptions[Key] {
    return this.#layers.findLast((layer) => layer[key] !== undefined)?.[key]
  }

  #composeKind(key: string): Required<KindWording> {
    const inLayer = (layer: LanguageOptions | undefined): KindWording | undefined => own(layer?.kinds ?? {}, key)
    const sources = [own(KIND_TEMPLATES, key), inLayer(this.#layers[0]), own(this.#kindOptions, key)]
    const ranked = [...sources, ...this.#userLayers.map(inLayer)].reverse()
    const pick = (field: keyof KindWording): string | undefined =>
      ranked.find((source) => source?.[field] !== undefined)?.[field]
    const name = pick('name') ?? key.charAt(0).toUpperCase() + key.slice(1)
    // A plural belongs to the name beside it: "Fig." must not get "Figures".
    const named = ranked.find((source) => source?.name !== undefined || source?.plural !== undefined)
    const plural = named?.plural ?? (this.#tag.startsWith('en') ? englishPlural(name) : name)
    return {
      name,
      plural,
      caption: pick('caption') ?? this.#latest('caption') ?? '{name} {number}:',
      reference: pick('reference') ?? this.#latest('reference') ?? '{name} {number}',
      fullReference: pick('fullReference') ?? this.#latest('fullReference') ?? '{label}, {quoted}',
      listTitle: pick('listTitle') ?? plural,
    }
  }
}

function englishPlural(name: string): string {
  if (name.endsWith('.')) return `${name.slice(0, -1)}s.`
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`
  return /(?:s|x|ch|sh)$/.test(name) ? `${name}es` : `${name}s`
}

/** Also takes the locale names of gettext, such as `pt_BR.UTF-8` and `sr@latin`. */
function normalTag(lang: string): string {
  return lang
    .toLowerCase()
    .replace(/\..*/, '')
    .replace(/@latin$/, '-latn')
    .replaceAll('_', '-')
}

/** `zh`, `zh-hant`, `zh-hant-tw` */
function fallbacksOf(lang: string): string[] {
  const subtags = normalTag(lang).split('-', 4)
  return subtags.map((_, index) => subtags.slice(0, index + 1).join('-'))
}

function listFormatFor(tag: string): Intl.ListFormat {
  try {
    return new Intl.ListFormat([tag, 'en'])
  } catch {
    return new Intl.ListFormat('en')
  }
}

const wordingsOf = perSettings(() => new Map<string, Wording>())

export function wordingFor(lang: string, settings: ReferenceSettings): Wording {
  const wordings = wordingsOf(settings)
  const wording = wordings.get(lang) ?? new Wording(lang, settings)
  wordings.set(lang, wording)
  return wording
}
