import type { Position } from 'unist'
import { memoized } from '../../../../core/memoized.ts'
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
  return { ...rest, bareCitations, ...linkSyntax([...LINK_TYPES, ...moreLinkTypes].join('\n').toLowerCase()) }
}

/** For types of link, one on each line. All the documents of a site have the same. */
const linkSyntax = memoized((lines): Pick<ObjectSyntax, 'linkTypes' | 'opener'> => {
  const linkTypes = new Set(lines.split('\n'))
  const types = [...linkTypes].map((type) => type.replace(/[^\w-]/g, '\\$&')).join('|')
  const opener = new RegExp(String.raw`[*/=~+_^$\\<[]|\{\{[{<%]|@@|\b(?:(?:${types}):|src_|call_)`, 'gi')
  return { linkTypes, opener }
})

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
  return nextCharacter(SIGN, text, from)
}

/** The next index of a global pattern that matches one character, or -1. Unlike `exec`, it makes no array. */
export function nextCharacter(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex - 1 : -1
}
