import type { Word } from '../core/tree/marks.ts'

export type Numerals = 'arabic' | 'roman' | 'Roman' | 'alpha' | 'Alpha'

/** What is said of a kind. Templates fill in `{name}`, `{number}`, `{label}`, `{title}` and `{quoted}`. */
export interface KindWording {
  name?: string
  plural?: string
  /** The caption or heading. Without `{title}`, the title follows it. */
  caption?: string
  /** A reference such as "Figure 2.1". */
  reference?: string
  /** A DocBook `xref`, such as "Figure 2.1, “Title”". */
  fullReference?: string
  /** The title of a generated list. */
  listTitle?: string
}

export interface KindOptions extends KindWording {
  numerals?: Numerals
  /** Goes before each number: the `S` of `S1`. */
  numberPrefix?: string
  /** The kind whose counter this one shares. */
  counter?: string
  /** The Org block names, DocBook roles and classes that make an element this kind. By default, its key. */
  match?: string[]
  /** How the ids of this kind begin, without the colon: `fig`. */
  idPrefixes?: string[]
  /** The numerals of its parts, such as subfigures. */
  subNumerals?: Numerals
  /** The caption of a part: `({number})`. */
  subCaption?: string
  /** The number of a part in references: `{parent}{number}`. */
  subNumber?: string
  /** Moves the captions of the parts into that of the whole. */
  collectSubcaptions?: boolean
}

export interface LanguageOptions {
  kinds?: Record<string, KindWording>
  words?: Partial<Record<Word, string>>
  /** The opening and the closing quotation mark. */
  quotes?: [string, string]
  /** The templates of every kind that has none of its own. */
  caption?: string
  reference?: string
  fullReference?: string
  /** A DocBook `xref` to a section with no number. */
  unnumberedSection?: string
}
