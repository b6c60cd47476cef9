import type { Word } from '../../core/tree/marks.ts'
import type { KindWording, LanguageOptions } from '../wording-options.ts'

type NamedKind =
  | 'figure'
  | 'table'
  | 'listing'
  | 'example'
  | 'equation'
  | 'procedure'
  | 'part'
  | 'chapter'
  | 'appendix'
  | 'section'
  | 'step'

/** A built-in language. It has every name and word, and takes the templates that it omits from English. */
export interface Language extends LanguageOptions {
  kinds: Record<NamedKind, KindWording>
  words: Record<Word, string>
  quotes: [string, string]
  unnumberedSection: string
}
