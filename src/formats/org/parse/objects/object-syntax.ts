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
