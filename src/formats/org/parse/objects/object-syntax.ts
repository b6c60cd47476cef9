import type { Position } from 'unist'
import type { RadioTargets } from './radio-targets.ts'

/** What the parsing of objects depends on, besides their text. */
export interface ObjectSyntax {
  nesting: number
  /** In lower case. */
  linkTypes: ReadonlySet<string>
  abbreviations: ReadonlyMap<string, string>
  /** Whether `[@key]` is a citation, as in pandoc. */
  bareCitations: boolean
  /** Whether to know what Org leaves to later tools: Hugo's shortcodes, and TeX with braces in braces. */
  lenient?: boolean
  /** Is told how long a link became by its abbreviation. */
  onAbbreviation?: (size: number, place: Position) => void
  radioTargets?: RadioTargets | undefined
  /** Finds the places where an object may begin. */
  opener: RegExp
}

interface SyntaxOptions extends Pick<ObjectSyntax, 'nesting' | 'abbreviations' | 'lenient' | 'onAbbreviation'> {
  moreLinkTypes?: string[]
  bareCitations?: boolean
}

const LINK_TYPES = 'elisp file file+emacs file+sys ftp help http https id mailto news shell'.split(' ')

export function objectSyntax({ moreLinkTypes = [], bareCitations = false, ...rest }: SyntaxOptions): ObjectSyntax {
  const linkTypes = new Set([...LINK_TYPES, ...moreLinkTypes.map((type) => type.toLowerCase())])
  const types = [...linkTypes].map((type) => type.replace(/[^\w-]/g, '\\$&')).join('|')
  const opener = new RegExp(String.raw`[*/=~+_^$\\<[]|\{\{[{<%]|@@|\b(?:(?:${types}):|src_|call_)`, 'gi')
  return { ...rest, linkTypes, bareCitations, opener }
}

const SIGN = /[*/=~+_^$\\<[{@]/g
const END_OF_A_WORD_OPENER = /:\S|[cl]_/i

/** Makes a search for the next place where an object may begin, in a text or in a part of it. It gives -1 for none. */
export function openerSearch(whole: string, { opener }: ObjectSyntax): (text: string, from: number) => number {
  // Trying the types of link at every word takes long, and few texts have any.
  if (!END_OF_A_WORD_OPENER.test(whole)) return nextSign
  return (text, from) => {
    opener.lastIndex = from
    return opener.exec(text)?.index ?? -1
  }
}

function nextSign(text: string, from: number): number {
  SIGN.lastIndex = from
  return SIGN.test(text) ? SIGN.lastIndex - 1 : -1
}
