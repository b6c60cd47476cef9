import { failure, type Message, type Place } from './messages/message.ts'

export interface Limits {
  /** Bytes in one source file. */
  fileSize: number
  /** Levels of elements, lists, blocks or markup inside one another. */
  nesting: number
  /** Characters that the internal entities of one document expand to. */
  entityExpansion: number
  /** Includes and external entities that one document reads, counting repeats. */
  includes: number
  /** Characters that one document reads through them, counting repeats. */
  includeExpansion: number
  /** Characters that the macros of one document expand to. */
  macroExpansion: number
  /** Characters that the noweb references of one document expand to. */
  nowebExpansion: number
  /** Characters that Recto repeats or fills in, as in empty cells, or in the references and lists of one page. */
  repetition: number
  /** List items in one Markdown quotation or item, where remark's time grows with their square. */
  markdownItems: number
}

export const DEFAULT_LIMITS: Limits = {
  fileSize: 50_000_000,
  nesting: 250,
  entityExpansion: 10_000_000,
  includes: 20_000,
  includeExpansion: 50_000_000,
  macroExpansion: 10_000_000,
  nowebExpansion: 10_000_000,
  repetition: 50_000_000,
  markdownItems: 5_000,
}

/** `what` is the start of a sentence: "Expanding the entity `a`". */
export function pastLimit(what: string, name: keyof Limits, limits: Limits, place?: Place): Message {
  const limit = limits[name].toLocaleString('en')
  const fix = `If the document is meant to be so large, raise \`limits.${name}\``
  return failure('limit', `${what} goes past the limit of ${limit}. ${fix}`, place)
}

/** What a node counts for, besides its text. */
export const COST_OF_A_NODE = 20

/** Makes a function that adds up what something grows by, and throws once that is past a limit. */
export function budget(what: string, name: keyof Limits, limits: Limits): (cost: number, place?: Place) => void {
  let spent = 0
  return (cost, place) => {
    spent += cost
    if (spent > limits[name]) throw pastLimit(what, name, limits, place)
  }
}
