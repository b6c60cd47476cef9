import type { Element, ElementContent } from 'hast'
import type { FootnoteDefinition, OrgNode } from '../../parse/element-types.ts'
import type { FootnoteReference, OrgObject, PlainText } from '../../parse/object-types.ts'
import type { ObjectSyntax } from '../../parse/objects/object-syntax.ts'
import type { Holder } from '../../parse/objects/parse-objects.ts'
import type { OrgContext } from '../context.ts'
import type { ShortcodeTag } from '../hugo/shortcodes.ts'
import type { HugoSite } from '../hugo/site.ts'
import type { Expanded, MacroExpander } from '../macros/expander.ts'
import type { ExportOptions } from '../settings/export-options.ts'
import type { Properties } from '../settings/properties.ts'
import type { Names } from './names.ts'

/** What the handlers know of the document that they convert. */
export interface State {
  readonly context: OrgContext
  readonly options: ExportOptions
  readonly syntax: ObjectSyntax
  readonly macros: MacroExpander
  readonly lang: string
  /** Present in a file that was written for ox-hugo. */
  readonly hugo: HugoSite | undefined
  /** By the node that holds its place. */
  readonly shortcodes: Map<ElementContent, ShortcodeTag>
  readonly names: Names
  /** By file and label, and by label alone. */
  readonly footnotes: Map<string, Note>
  /** What a link to each `(ref:label)` in code reads. */
  readonly codeLabels: Map<string, string>
  /** They may define commands for the formulas. */
  readonly latexSnippets: string[]
  /** Work that needs all of the document to have been seen. */
  readonly atEnd: (() => void)[]
  /** The properties of the heading that is being converted. */
  scope: Properties
  /** How many sections and ordered lists are open. */
  sections: number
  orderedLists: number
  /** The last line number that was shown in code. */
  lastLine: number

  /** Converts nodes with their handlers. */
  all(nodes: readonly OrgNode[]): ElementContent[]
  /** The objects of a text whose macros are expanded already. */
  objects(expanded: Expanded, holder: Holder): OrgObject[]
  /** The objects of a raw text, with its macros expanded. */
  parse(raw: PlainText | undefined, holder: Holder): OrgObject[]
  /** Parses a raw text and converts its objects. */
  inline(raw: PlainText | undefined, holder: Holder): ElementContent[]
}

export interface Note {
  key: string
  definition?: FootnoteDefinition | FootnoteReference
  /** Its first call, which holds its text. */
  element?: Element
}

export type Result = ElementContent | ElementContent[] | undefined

export type NodeOf<Type extends OrgNode['type']> = OrgNode & { type: Type }

export type Handlers = { [Type in OrgNode['type']]?: (node: NodeOf<Type>, state: State) => Result }

export function listOf(result: Result): ElementContent[] {
  return Array.isArray(result) ? result : result ? [result] : []
}
