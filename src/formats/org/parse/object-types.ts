import type { Node } from 'unist'

/** Anything that can stand inside a paragraph. */
export type OrgObject =
  | Citation
  | Emphasis
  | Entity
  | ExportSnippet
  | FootnoteReference
  | InlineBabelCall
  | InlineSrcBlock
  | LatexFragment
  | LineBreak
  | Link
  | Macro
  | PlainText
  | RadioTarget
  | Script
  | StatisticsCookie
  | Target
  | Timestamp
  | Verbatim

export interface PlainText extends Node {
  type: 'plain-text'
  value: string
}

export interface Emphasis extends Node {
  type: 'bold' | 'italic' | 'underline' | 'strike-through'
  children: OrgObject[]
}

export interface Verbatim extends Node {
  type: 'code' | 'verbatim'
  value: string
}

export interface Script extends Node {
  type: 'subscript' | 'superscript'
  /** Whether it is written in braces. */
  braced: boolean
  children: OrgObject[]
}

export interface Entity extends Node {
  type: 'entity'
  name: string
  /** The characters that it stands for. */
  value: string
}

export interface LatexFragment extends Node {
  type: 'latex-fragment'
  /** As written, with its delimiters. */
  value: string
}

export interface Link extends Node {
  type: 'link'
  format: 'bracket' | 'angle' | 'plain' | 'radio'
  /** A type such as `https` or `file`, in lower case, or else `custom-id`, `coderef`, `fuzzy` or `radio`. */
  linkType: string
  /** What follows the type, with any `::search`. */
  path: string
  /** The whole destination, with any `#+LINK` abbreviation expanded. */
  destination: string
  /** The description as written. `children` holds it parsed. */
  description?: string
  children: OrgObject[]
}

export interface Target extends Node {
  type: 'target'
  value: string
}

export interface RadioTarget extends Node {
  type: 'radio-target'
  value: string
  children: OrgObject[]
}

export interface FootnoteReference extends Node {
  type: 'footnote-reference'
  label?: string
  /** Whether `children` holds its definition. */
  inline: boolean
  children: OrgObject[]
}

export interface Citation extends Node {
  type: 'citation'
  /** `t/b` in `[cite/t/b:@key]`. */
  style: string
  prefix: string
  suffix: string
  children: CitationReference[]
}

export interface CitationReference extends Node {
  type: 'citation-reference'
  key: string
  prefix: string
  suffix: string
}

export interface Macro extends Node {
  type: 'macro'
  /** In lower case. */
  name: string
  arguments: string[]
  /** As written. */
  value: string
}

export interface ExportSnippet extends Node {
  type: 'export-snippet'
  backend: string
  value: string
}

export interface InlineSrcBlock extends Node {
  type: 'inline-src-block'
  language: string
  parameters: string
  value: string
}

export interface InlineBabelCall extends Node {
  type: 'inline-babel-call'
  name: string
  arguments: string
  /** The header arguments from before and after the arguments. */
  parameters: string
}

export interface Timestamp extends Node {
  type: 'timestamp'
  active: boolean
  /** As written. */
  value: string
}

export interface StatisticsCookie extends Node {
  type: 'statistics-cookie'
  /** As written: `[1/3]`. */
  value: string
}

export interface LineBreak extends Node {
  type: 'line-break'
}
