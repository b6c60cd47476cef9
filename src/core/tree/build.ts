import type { Element, ElementContent, Properties, Root, Text } from 'hast'
import type {} from 'mdast-util-to-hast' // Registers the `raw` node type with hast.
import type { Position } from 'unist'
import { mark, type Reference, type Word } from './marks.ts'

// Most nodes get a position later, and many get marks. With those fields there from the start, all have one shape.

export function element(tagName: string, properties: Properties = {}, children: ElementContent[] = []): Element {
  return { type: 'element', tagName, properties, children, position: undefined, data: undefined }
}

export function text(value: string): Text {
  return { type: 'text', value, position: undefined }
}

/**
 * A copy with some fields changed. A spread would have a shape of its own, and once the engine has seen more than four,
 * every look at any node is slower.
 */
export function altered<Node extends Element | Text>(node: Node, changes: Partial<Node>): Node {
  return Object.assign(node.type === 'element' ? element(node.tagName) : text(''), node, changes)
}

/** Gives a node the position of its source, and returns it. */
export function at<Node extends ElementContent>(node: Node, source: { position?: Position | undefined }): Node {
  if (source.position) node.position = source.position
  return node
}

/** A reader's result: one `div.recto`, whose first child is the title as an `h1` if there is one. */
export function documentTree(container: Element): Root {
  return { type: 'root', children: [container] }
}

export function container(children: ElementContent[], lang?: string): Element {
  return element('div', { className: ['recto'], ...(lang && { lang }) }, children)
}

/** A heading for a section at `depth`, where the document is 0. */
export function heading(depth: number, children: ElementContent[]): Element {
  return element(`h${Math.min(depth + 1, 6)}`, {}, children)
}

/** The title of a block that is no section, figure or table. It is the block's first child. */
export function blockTitle(children: ElementContent[]): Element {
  return element('p', { className: ['recto-title'] }, children)
}

/** A word that Recto supplies in the document's language. */
export function word(name: Word): Element {
  return mark(element('span', { className: ['recto-word'] }), { word: name })
}

export function reference(to: Reference, children: ElementContent[] = []): Element {
  return mark(element('a', {}, children), { reference: to })
}

export const ADMONITION_TYPES = ['note', 'tip', 'important', 'caution', 'warning', 'danger'] as const
export type AdmonitionType = (typeof ADMONITION_TYPES)[number]

export function admonition(type: AdmonitionType, title: Element | undefined, children: ElementContent[]): Element {
  const className = ['recto-admonition', `recto-${type}`]
  return element('div', { className }, [title ?? blockTitle([word(type)]), ...children])
}

export interface CodeOptions {
  /** As the author spells it. Highlighting knows the other spellings. */
  language?: string | undefined
  /** Shows line numbers, from this one. */
  firstLine?: number | undefined
}

/** Verbatim text. Inline markup in it survives highlighting, and a `.recto-callout` is not taken for code. */
export function codeBlock(children: ElementContent[], { language, firstLine }: CodeOptions = {}): Element {
  const properties: Properties = {}
  if (language) properties.dataLanguage = language
  if (firstLine !== undefined) properties.dataFirstLine = String(firstLine)
  return element('pre', properties, [element('code', {}, children)])
}

/**
 * A formula, without `$` or `\[` around it. A displayed one is a `.recto-equation`: it may be a whole
 * environment, whose `\label`s and numbered rows the shared steps find.
 */
export function math(tex: string, display: boolean): Element {
  const formula = mark(element('span', { className: ['recto-math'] }, [text(tex)]), { math: { display } })
  return display ? element('div', { className: ['recto-equation'] }, [formula]) : formula
}

/** A footnote, at the place where it is first called. It may hold blocks. */
export function footnote(children: ElementContent[]): Element {
  return mark(element('span', {}, children), { footnote: true })
}

/** An author's HTML, which may open a tag that a later sibling closes. The shared steps parse or drop it. */
export function rawHtml(value: string): ElementContent {
  return { type: 'raw', value }
}

/** Joins the parts that are not empty. */
export function joined(parts: ElementContent[][], separator: string): ElementContent[] {
  return parts.filter((part) => part.length > 0).flatMap((part, index) => (index ? [text(separator), ...part] : part))
}
