import type { Node, Position } from 'unist'
import type { CitationReference, OrgObject } from './object-types.ts'

export type OrgNode =
  OrgData | Headline | Section | OrgElement | Item | NodeProperty | TableRow | TableCell | OrgObject | CitationReference

/** Anything that can stand directly in a section. */
export type OrgElement =
  | Drawer
  | ExampleBlock
  | ExportBlock
  | FootnoteDefinition
  | GreaterBlock
  | HorizontalRule
  | Inlinetask
  | Keyword
  | LiteralElement
  | Paragraph
  | PlainList
  | Planning
  | PropertyDrawer
  | SrcBlock
  | Table
  | VerseBlock

export interface OrgData extends Node {
  type: 'org-data'
  children: (Section | Headline)[]
}

interface Heading extends Node {
  level: number
  todoKeyword?: string
  todoType?: 'todo' | 'done'
  priority?: string
  commented: boolean
  /** The title as written, without keyword, priority and tags. */
  rawTitle: string
  tags: string[]
}

export interface Headline extends Heading {
  type: 'headline'
  /** The objects of its title, then its section, then its subheadings. */
  children: (OrgObject | Section | Headline)[]
}

export interface Inlinetask extends Heading, Affiliable {
  type: 'inlinetask'
  /** The objects of its title, then its contents. */
  children: (OrgObject | OrgElement)[]
}

export interface Section extends Node {
  type: 'section'
  children: OrgElement[]
}

/** A keyword such as `#+CAPTION`, which belongs to the element after it. */
export interface AffiliatedKeyword {
  /** In upper case, and by its present name: `NAME` for `LABEL` and `TBLNAME`. */
  key: string
  value: string
  /** The `short` of `#+CAPTION[short]`. */
  option?: string
  /** Where the value is. */
  position?: Position | undefined
}

interface Affiliable extends Node {
  affiliated?: AffiliatedKeyword[]
}

export interface Paragraph extends Affiliable {
  type: 'paragraph'
  children: OrgObject[]
}

export interface GreaterBlock extends Affiliable {
  type: 'center-block' | 'quote-block' | 'special-block' | 'dynamic-block'
  name: string
  parameters: string
  children: OrgElement[]
}

export interface VerseBlock extends Affiliable {
  type: 'verse-block'
  children: OrgObject[]
}

export interface SrcBlock extends Affiliable {
  type: 'src-block'
  language?: string
  /** Such as `-n -r`. */
  switches: string
  /** The header arguments on its first line. */
  parameters: string
  value: string
}

export interface ExampleBlock extends Affiliable {
  type: 'example-block'
  switches: string
  value: string
}

export interface ExportBlock extends Affiliable {
  type: 'export-block'
  /** In lower case. */
  backend: string
  value: string
}

export interface LiteralElement extends Affiliable {
  type: 'babel-call' | 'clock' | 'comment' | 'comment-block' | 'diary-sexp' | 'fixed-width' | 'latex-environment'
  value: string
}

export interface Drawer extends Affiliable {
  type: 'drawer'
  name: string
  children: OrgElement[]
}

export interface PropertyDrawer extends Affiliable {
  type: 'property-drawer'
  children: NodeProperty[]
}

export interface NodeProperty extends Node {
  type: 'node-property'
  /** As written, with any `+`. */
  key: string
  value: string
}

export interface Planning extends Affiliable {
  type: 'planning'
  /** Each is a timestamp as written. */
  closed?: string
  deadline?: string
  scheduled?: string
}

export interface Keyword extends Affiliable {
  type: 'keyword'
  /** In upper case. */
  key: string
  /** The key as written, where that mixes upper and lower case. */
  spelling?: string
  value: string
}

export interface HorizontalRule extends Affiliable {
  type: 'horizontal-rule'
}

export interface FootnoteDefinition extends Affiliable {
  type: 'footnote-definition'
  label: string
  children: OrgElement[]
}

export interface PlainList extends Affiliable {
  type: 'plain-list'
  listType: 'ordered' | 'unordered' | 'descriptive'
  children: Item[]
}

export interface Item extends Node {
  type: 'item'
  bullet: string
  /** The number that `[@5]` sets. */
  counter?: number
  checkbox?: 'on' | 'off' | 'partial'
  /** The objects of its tag, then its contents. */
  children: (OrgObject | OrgElement)[]
}

export interface Table extends Affiliable {
  type: 'table'
  tableType: 'org' | 'table.el'
  /** The text of a table.el table, which has no rows. */
  value?: string
  /** Its `#+TBLFM` lines. */
  formulas: string[]
  children: TableRow[]
}

export interface TableRow extends Node {
  type: 'table-row'
  rowType: 'standard' | 'rule'
  children: TableCell[]
}

export interface TableCell extends Node {
  type: 'table-cell'
  children: OrgObject[]
}
