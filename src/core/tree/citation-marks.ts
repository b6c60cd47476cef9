export interface Citation {
  works: CitedWork[]
  /** By default, `parenthetical`. */
  form?: CitationForm
  /** Without its brackets. */
  bare?: true
  /** In a footnote, whatever the style. */
  inNote?: true
  /** It may be no citation at all, as `@name` may be a person. */
  tentative?: true
  /** Set by citing: the children are what it reads. */
  formatted?: true
}

export interface CitedWork {
  key: string
  noAuthor?: true
  /** Set by citing, which takes it off the suffix: `p. 99`. */
  locator?: string
  /** Set by citing, in the `text` form: the names that the sentence holds. */
  authors?: string
}

/**
 * | Form | Author and year | Numeric |
 * |---|---|---|
 * | `parenthetical` | (Lee 2020) | [1] |
 * | `text` | Lee (2020) | Lee [1] |
 * | `noun` | Lee (2020) | [1] |
 * | `author`, `title` | Lee | Lee |
 * | `year` | (2020) | (2020) |
 * | `full` | the whole entry | the whole entry |
 */
export type CitationForm = 'parenthetical' | 'text' | 'noun' | 'author' | 'title' | 'year' | 'full'

export interface Bibliography {
  /** Relative to the file that names them. */
  files?: string[]
  /** `author-year`, `numeric` or a `.csl` file. It wins over the `csl` option. */
  style?: string
  /** What the document's settings for print come nearest to. The `csl` option wins over it. */
  printStyle?: 'author-year' | 'numeric'
  /** Keys to list though nothing cites them. `*` is all. */
  uncited?: string[]
  /** The list stands here. A `titled` one gets a title unless it follows a heading. */
  list?: 'plain' | 'titled'
}
