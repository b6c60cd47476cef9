import type { ElementContent } from 'xast'
import { splitTokens } from '../../../core/tree/attributes.ts'
import { foldSpace } from '../../../core/tree/walk.ts'
import type { DocbookElement } from './handler.ts'

/** Any child of a source element. */
export type SourceNode = ElementContent

export const DOCBOOK_NAMESPACE = 'http://docbook.org/ns/docbook'

/** A set of element names, from a list with white space between them. */
export function names(list: string): ReadonlySet<string> {
  return new Set(splitTokens(list))
}

export const INFO = names(`info appendixinfo articleinfo artheader bibliographyinfo blockinfo bookinfo chapterinfo
  docinfo glossaryinfo indexinfo objectinfo partinfo prefaceinfo refentryinfo referenceinfo refsect1info refsect2info
  refsect3info refsectioninfo refsynopsisdivinfo sect1info sect2info sect3info sect4info sect5info sectioninfo
  setindexinfo setinfo sidebarinfo`)

/** The elements whose white space counts, with XHTML's `pre`. */
export const VERBATIM = names(`programlisting screen synopsis literallayout address
  funcsynopsisinfo classsynopsisinfo synopsisinfo pre`)

const NOT_IN_PLAIN_TEXT = names('indexterm footnote remark annotation alt')

/** DocBook 4 has no namespace. A prefix that nothing declares is a DTD's way to bring in another vocabulary. */
export function isDocbook(node: DocbookElement): boolean {
  return node.namespace ? node.namespace === DOCBOOK_NAMESPACE : node.name === node.localName
}

/** Whether a node is the DocBook element that has this name, or one of these names. */
export function is(node: SourceNode | undefined, name: string | ReadonlySet<string>): boolean {
  if (node?.type !== 'element') return false
  return (typeof name === 'string' ? node.localName === name : name.has(node.localName)) && isDocbook(node)
}

export function elementsOf(parent: DocbookElement | undefined): DocbookElement[] {
  return parent?.children.filter((node) => node.type === 'element') ?? []
}

export function child(
  parent: DocbookElement | undefined,
  name: string | ReadonlySet<string>,
): DocbookElement | undefined {
  return parent?.children.find((node): node is DocbookElement => is(node, name))
}

export function children(parent: DocbookElement | undefined, name: string | ReadonlySet<string>): DocbookElement[] {
  return parent?.children.filter((node): node is DocbookElement => is(node, name)) ?? []
}

export function childrenExcept(parent: DocbookElement, name: string | ReadonlySet<string>): SourceNode[] {
  return parent.children.filter((node) => !is(node, name))
}

/** The nodes that have one of the names, and the others. */
export function partition(
  nodes: DocbookElement[],
  name: string | ReadonlySet<string>,
): [named: DocbookElement[], others: DocbookElement[]] {
  return [nodes.filter((node) => is(node, name)), nodes.filter((node) => !is(node, name))]
}

/** For what each child asks about its parent, which would otherwise take time in the square of their number. */
export function remembered<Value>(
  ask: (parent: DocbookElement) => Value,
): (parent?: DocbookElement) => Value | undefined {
  const answers = new WeakMap<DocbookElement, Value>()
  return (parent) => {
    if (parent && !answers.has(parent)) answers.set(parent, ask(parent))
    return parent && answers.get(parent)
  }
}

/** A child such as `title`, which may also be in the element's `info`. */
export function childOrInfo(parent: DocbookElement, name: string): DocbookElement | undefined {
  return child(parent, name) ?? child(child(parent, INFO), name)
}

/** Calls `visit` on each element below `parent`, in document order. Returning `false` skips its children. */
export function walkSource(parent: DocbookElement, visit: (node: DocbookElement) => unknown): void {
  for (const node of parent.children) if (node.type === 'element' && visit(node) !== false) walkSource(node, visit)
}

export function attribute(node: DocbookElement | undefined, name: string): string | undefined {
  return node?.attributes[name] ?? undefined
}

/** The words of an attribute such as `role` or `arearefs`. */
export function tokens(node: DocbookElement, name: string): string[] {
  return splitTokens(attribute(node, name) ?? '')
}

export function integer(value: string | undefined): number | undefined {
  return value !== undefined && /^\s*[+-]?\d{1,9}\s*$/.test(value) ? Number(value) : undefined
}

export function sourceId(node: DocbookElement): string | undefined {
  return (node.attributes['xml:id'] ?? node.attributes.id)?.trim() || undefined
}

/** A language tag as HTML wants it. DocBook 4 writes `pt_BR`, and GNOME calls its untranslated text `C`. */
export function sourceLang(node: DocbookElement): string | undefined {
  const lang = node.attributes['xml:lang'] ?? node.attributes.lang
  return lang && lang !== 'C' ? lang.replaceAll('_', '-') : undefined
}

/** The text as it is written, without notes and index terms. */
export function rawText(node: SourceNode): string {
  if (node.type === 'text' || node.type === 'cdata') return node.value
  if (node.type !== 'element') return ''
  return node.children.map((inner) => (is(inner, NOT_IN_PLAIN_TEXT) ? '' : rawText(inner))).join('')
}

export function plain(node: SourceNode | undefined): string {
  return node ? foldSpace(rawText(node)) : ''
}

export function isEmpty(node: DocbookElement): boolean {
  return plain(node) === ''
}

/** Whether any text stands directly in the element. */
export function hasOwnText(parent: DocbookElement): boolean {
  return parent.children.some((node) => (node.type === 'text' || node.type === 'cdata') && /\S/.test(node.value))
}
