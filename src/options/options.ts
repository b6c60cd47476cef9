import type { PluggableList } from 'unified'
import type { Handlers } from '../docbook/handler.ts'
import type { LinkTypes, Macros } from '../org/hooks.ts'
import type { Word } from '../tree/marks.ts'
import type { Limits } from './limits.ts'

/** One object serves the integration, the unified plugins and the CLI. docs/options.md describes each. */
export interface Options {
  /** Warnings fail the build. */
  strict?: boolean
  /** Nothing outside this folder is read. */
  root?: string
  /** Where sets, books and references are cut into pages. */
  split?: false | 'chapter' | 'section'
  /** How many levels of sections get numbers, or `true` for all. */
  numberSections?: boolean | number
  /** What each role becomes. `false` gives it no class. */
  roles?: Record<string, RoleRule | false>
  /** The values of DocBook effectivity attributes to keep, such as `{ os: ['linux'] }`. */
  profile?: Record<string, string | string[]>
  /** Further folders in which to look for images. */
  imagePaths?: string[]
  /** XML catalog files, which say where DTDs, entities and XIncludes are. */
  catalogs?: string[]
  /** The language of documents that name none. */
  lang?: string
  /** Changes the wording of kinds, and adds new ones. */
  kinds?: Record<string, KindOptions>
  /** Changes the wording of languages, and adds new ones. */
  languages?: Record<string, LanguageOptions>
  /** Files that are numbered as one book. */
  books?: BookOptions[]
  /** `false` drops authors' raw HTML and event attributes. */
  rawHtml?: boolean
  /** The Markdown writer keeps attributes in wrapper divs and spans. */
  wrapperDivs?: boolean
  /** `false` leaves code plain. */
  highlight?: boolean | HighlightOptions
  /** Where highlighted code is cached, or `false` for nowhere. */
  cacheDir?: string | false
  limits?: Partial<Limits>
  /** Astro: the layout of pages in `src/pages`. */
  layout?: string
  /** Astro: hovering over a reference, or focusing it, shows its target. */
  previews?: boolean
  /** Astro: `false` leaves out the default stylesheet. */
  stylesheet?: boolean
  /** Handlers of DocBook elements, by name. They win over the built-in ones. */
  handlers?: Handlers
  /** Org macros, by name. */
  macros?: Macros
  /** Org link types, by name. */
  linkTypes?: LinkTypes
  /** rehype plugins that run on each document, before numbering. */
  filters?: PluggableList
  /** rehype plugins that run on each page, after resolving. */
  rehypePlugins?: PluggableList
}

export interface RoleRule {
  /** Classes to give in place of the role's name. */
  class?: string
  tag?: string
  attributes?: Record<string, string>
}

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

export interface BookOptions {
  chapters: string[]
  appendices?: string[]
}

/** A shiki theme: its name, or the theme itself. */
export type Theme = string | { name?: string }

export interface HighlightOptions {
  theme?: Theme
  themes?: { light: Theme; dark: Theme }
  /** TextMate grammars for languages that shiki lacks. */
  langs?: { name: string }[]
  /** Other names for languages: `{ pgsql: 'sql' }`. */
  langAlias?: Record<string, string>
}
