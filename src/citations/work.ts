import type { Place } from '../core/messages/message.ts'

/** An entry of a bibliography. */
export interface Work {
  key: string
  item: Item
  /** Whether its titles follow BibTeX's rule: in title case, with braces around the capitals that must stay. */
  isTitleCased: boolean
}

/** What is known of a work, as CSL-JSON has it. Strings may hold CSL's few tags, such as `<i>`. */
export interface Item {
  type: string
  author?: Name[]
  editor?: Name[]
  issued?: CslDate
  [variable: string]: string | Name[] | CslDate | undefined
}

export interface Name {
  family?: string
  given?: string
  'dropping-particle'?: string
  'non-dropping-particle'?: string
  suffix?: string
  literal?: string
}

export interface CslDate {
  'date-parts'?: number[][]
  literal?: string
}

/** One file's entries. A work is made when it is first cited, as a file may hold thousands. */
export interface Shelf {
  entries: Map<string, Entry>
  faults: Fault[]
}

export interface Entry {
  work: () => Work
  /** Where the file has another entry with the same key. */
  repeated?: Place
}

export interface Fault {
  reason: string
  place: Place
}

/** The last of a list of names that was cut short. */
export const OTHERS = 'others'

export function field(item: Item, variable: string): string {
  const value = item[variable]
  return typeof value === 'string' ? value : ''
}

/** `2020`, `2020-05-06`, or a range of two with a slash. Anything else is shown as it is. */
export function parseDate(written: string): CslDate {
  const ends = written.split('/').filter(Boolean)
  const parts = ends.flatMap((end) => {
    const match = /^(-?\d{1,4})(?:-(\d\d?)(?:-(\d\d?))?)?(?:T.*)?[?~%]?$/.exec(end)
    return match ? [match.slice(1).filter(Boolean).map(Number)] : []
  })
  return parts.length === ends.length && [1, 2].includes(parts.length) ? { 'date-parts': parts } : { literal: written }
}

export function doiOf(item: Item): string {
  return field(item, 'DOI').replace(/^(?:https?:\/\/(?:dx\.)?doi\.org\/|doi:\s*)/i, '')
}

/** Where the work is on the web. No other kind of address becomes a link. */
export function urlOf(item: Item): string | undefined {
  const doi = doiOf(item)
  if (doi) return `https://doi.org/${doi.replace(/[\s"#%<>?\\]/g, encodeURIComponent)}`
  return /^(?:https?|ftp):\/\//i.test(field(item, 'URL')) ? field(item, 'URL') : undefined
}
