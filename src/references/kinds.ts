import type { Element } from 'hast'
import { perSettings } from '../core/options.ts'
import { own } from '../core/own.ts'
import { attributes } from '../core/tree/attributes.ts'
import { marksOf } from '../core/tree/marks.ts'
import { childElements } from '../core/tree/walk.ts'
import type { ReferenceSettings } from './options.ts'
import type { KindOptions, KindWording } from './wording-options.ts'

/**
 * - `division`: a book, a chapter and the like, which can be a page
 * - `captioned`: numbered when it has a caption
 * - `statement`: a kind of the user's own, numbered with or without a title
 * - `item`: numbered by its list
 */
export type Family = 'division' | 'section' | 'captioned' | 'statement' | 'item'

export interface Kind extends Required<Omit<KindOptions, keyof KindWording>> {
  key: string
  family: Family
}

const BUILT_IN: Record<string, Pick<Kind, 'family'> & KindOptions> = {
  set: { family: 'division' },
  book: { family: 'division' },
  part: { family: 'division', numerals: 'Roman' },
  reference: { family: 'division' },
  chapter: { family: 'division', idPrefixes: ['chap', 'ch'] },
  appendix: { family: 'division', numerals: 'Alpha', idPrefixes: ['app'] },
  article: { family: 'division' },
  component: { family: 'division' },
  refentry: { family: 'division' },
  section: { family: 'section', idPrefixes: ['sec'] },
  figure: { family: 'captioned', idPrefixes: ['fig'] },
  table: { family: 'captioned', idPrefixes: ['tbl', 'tab'] },
  listing: { family: 'captioned', idPrefixes: ['lst'] },
  example: { family: 'captioned', idPrefixes: ['ex'] },
  equation: { family: 'captioned', idPrefixes: ['eq', 'eqn'] },
  procedure: { family: 'captioned' },
  step: { family: 'item' },
  item: { family: 'item' },
}

/** The tags that a class can make a kind. */
const MATCHABLE_TAGS = new Set(['div', 'figure', 'table', 'p', 'aside', 'blockquote', 'details', 'section'])

/** A quick test that spares most elements the question of their kind. */
export function mayHaveKind(node: Element): boolean {
  return marksOf(node).kind !== undefined || MATCHABLE_TAGS.has(node.tagName)
}

export class Kinds {
  readonly #byKey = new Map<string, Kind>()
  /** The classes that Recto gives, such as `recto-listing`. */
  readonly #byOwnClass = new Map<string, Kind>()
  readonly #byAuthorToken = new Map<string, Kind>()

  constructor(options: ReferenceSettings['kinds']) {
    for (const key of new Set([...Object.keys(BUILT_IN), ...Object.keys(options)])) {
      const kind = defineKind(key, own(options, key))
      this.#byKey.set(key, kind)
      this.#byOwnClass.set(`recto-${key}`, kind)
      for (const token of kind.match) this.#byAuthorToken.set(token, kind)
    }
  }

  /** The keys of the kinds that the options add. */
  get usersOwn(): string[] {
    return [...this.#byKey.values()].filter(({ family }) => family === 'statement').map(({ key }) => key)
  }

  get(key: string | undefined): Kind | undefined {
    return key === undefined ? undefined : this.#byKey.get(key)
  }

  /** Whether a class or a role gives an element a kind of the user's. */
  matches(token: string): boolean {
    return this.#byAuthorToken.has(token)
  }

  /** The kind that an author means by `figure`, `figures` or `fig`. */
  named(word: string): Kind | undefined {
    return this.get(word) ?? this.get(word.replace(/s$/, '')) ?? this.byIdPrefix(`${word}:`)
  }

  /** The kind that an id such as `fig:kiln` announces. */
  byIdPrefix(id: string): Kind | undefined {
    const prefix = /^[^:]+(?=:)/.exec(id)?.[0].toLowerCase()
    return prefix ? [...this.#byKey.values()].find((kind) => kind.idPrefixes.includes(prefix)) : undefined
  }

  of(node: Element): Kind | undefined {
    const marked = this.get(marksOf(node).kind)
    if (!MATCHABLE_TAGS.has(node.tagName) || marked?.family === 'division') return marked
    if (node.tagName === 'section') return marked ?? this.#ownKind(node) ?? this.get('section')
    return this.#authorKind(node) ?? this.#ownKind(node) ?? marked ?? this.#impliedKind(node)
  }

  #ownKind({ properties: { className } }: Element): Kind | undefined {
    if (!Array.isArray(className)) return undefined
    // The last, so that a role can overrule the class that a reader gave.
    return this.#byOwnClass.get(String(className.findLast((name) => this.#byOwnClass.has(String(name)))))
  }

  #authorKind(node: Element): Kind | undefined {
    if (this.#byAuthorToken.size === 0) return undefined
    // Org puts the class of a figure on its image.
    const images = node.tagName === 'figure' ? childElements(node).filter((child) => child.tagName === 'img') : []
    const tokens = [node, ...images].map(attributes).flatMap((view) => [...view.classes, ...view.roles])
    return tokens.map((token) => this.#byAuthorToken.get(token)).find(Boolean)
  }

  #impliedKind(node: Element): Kind | undefined {
    if (node.tagName === 'table') return this.get('table')
    if (node.tagName !== 'figure') return undefined
    const content = childElements(node).filter((child) => child.tagName !== 'figcaption')
    const [only, ...others] = new Set(content.map((child) => this.of(child)))
    return only && others.length === 0 && only.family === 'captioned' ? only : this.get('figure')
  }
}

function defineKind(key: string, options: KindOptions = {}): Kind {
  const builtIn = own(BUILT_IN, key)
  return {
    key,
    family: builtIn?.family ?? 'statement',
    numerals: options.numerals ?? builtIn?.numerals ?? 'arabic',
    numberPrefix: options.numberPrefix ?? '',
    counter: options.counter ?? key,
    match: options.match ?? (builtIn ? [] : [key]),
    idPrefixes: options.idPrefixes ?? builtIn?.idPrefixes ?? (builtIn ? [] : [key]),
    subNumerals: options.subNumerals ?? 'alpha',
    subCaption: options.subCaption ?? '({number})',
    subNumber: options.subNumber ?? '{parent}{number}',
    collectSubcaptions: options.collectSubcaptions ?? false,
  }
}

export const kindsOf = perSettings((settings: ReferenceSettings) => new Kinds(settings.kinds))

export function isSectioning(kind: Kind | undefined): boolean {
  return kind?.family === 'division' || kind?.family === 'section'
}

/** Figures, tables, theorems and the like: what is numbered on its own, and can be listed. */
export function isNumberedBlock(kind: Kind | undefined): boolean {
  return kind?.family === 'captioned' || kind?.family === 'statement'
}
