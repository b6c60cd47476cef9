import type { Element, ElementContent } from 'hast'
import type { Locator } from '../locators.ts'
import type { Work } from '../work.ts'

/** One work in a citation. An affix has no white space at its ends. */
export interface Cite {
  work: Work
  prefix: Element | undefined
  suffix: Element | undefined
  locator: Locator | undefined
  noAuthor: boolean
}

/** What stands in one pair of brackets, or in one note. */
export interface Cluster {
  cites: Cite[]
  isBare: boolean
  /** The number of the footnote that holds it, or 0. */
  note: number
}

export type LinkTo = (work: Work, children: ElementContent[]) => ElementContent[]

export interface Style {
  family: 'author-year' | 'numeric' | 'note'
  hasList: boolean
  /** `works` are all that are to be listed, in the order of their first use. */
  format: (clusters: Cluster[], works: Work[], link: LinkTo) => Formatted
}

export interface Formatted {
  clusters: Map<Cluster, ElementContent[]>
  /** In the order of the list. */
  entries: Map<Work, FormattedEntry>
  /** The authors, as a sentence would name them. */
  names: (work: Work) => ElementContent[]
}

export interface FormattedEntry {
  /** Such as `[1]`. */
  label?: string | undefined
  content: ElementContent[]
}
