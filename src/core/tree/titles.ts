import type { Element, ElementContent } from 'hast'
import { hasClass } from './attributes.ts'
import { isBlock } from './blocks.ts'
import { element, text } from './build.ts'
import { mark, marksOf } from './marks.ts'
import { Prewritten } from './prewritten.ts'
import { firstContent, headingOf } from './structure.ts'
import { foldSpace, isBlank, isElement, textOf } from './walk.ts'

/** The heading, caption or title of an element. */
export function captionOf(node: Element): Element | undefined {
  if (node.tagName === 'figure' || node.tagName === 'table') {
    const tagName = node.tagName === 'figure' ? 'figcaption' : 'caption'
    return node.children.find((child) => isElement(child, tagName))
  }
  const first = firstContent(node)
  if (!isElement(first)) return undefined
  const isTitle = first.tagName === 'dt' || first.tagName === 'summary' || hasClass(first, 'recto-title')
  return isTitle ? first : headingOf(node)
}

/** The element whose children are a caption's first line: the caption itself, or its first paragraph. */
export function firstLineOf(caption: Element): Element {
  const first = firstContent(caption)
  return isElement(first, 'p') ? first : caption
}

export function isLabel(node: ElementContent | undefined): boolean {
  return isElement(node) && hasClass(node, 'recto-label')
}

/** An element's title without its number. The nodes are the tree's own: see `copyInline`. */
export function titleOf(node: Element): ElementContent[] | undefined {
  const marked = marksOf(node).title
  if (marked) return marked
  const caption = node.tagName === 'dt' ? node : captionOf(node)
  if (!caption) return undefined
  const { children } = firstLineOf(caption)
  const end = children.findIndex(isBlock)
  const title = (end < 0 ? children : children.slice(0, end)).filter((child) => !isLabel(child))
  return title.every(isBlank) ? undefined : title
}

type ReferenceText = (reference: Element) => ElementContent[]

/**
 * A copy that can stand inside a link on another page. It has no ids, links, footnotes or blocks.
 * `referenceText` gives the words of a reference that has none yet.
 */
export function copyInline(nodes: ElementContent[], referenceText: ReferenceText = () => []): ElementContent[] {
  return trimEnds(copyInto([], nodes, referenceText))
}

function copyInto(copies: ElementContent[], nodes: ElementContent[], referenceText: ReferenceText): ElementContent[] {
  for (const node of nodes) {
    if (node.type === 'text') copies.push(text(node.value))
    else if (node instanceof Prewritten) copies.push(text(node.text))
    else if (node.type === 'element') for (const copy of copyElement(node, referenceText)) copies.push(copy)
  }
  return copies
}

function copyElement(node: Element, referenceText: ReferenceText): ElementContent[] {
  const { footnote, footnoteCall, reference, math } = marksOf(node)
  if (footnote || footnoteCall || hasClass(node, 'recto-footnote-call')) return []
  if (reference && node.children.length === 0) return referenceText(node)
  if (node.tagName === 'img') return [text(String(node.properties.alt ?? ''))]
  if (node.tagName === 'br') return [text(' ')]
  const children = copyInto([], node.children, referenceText)
  if (isBlock(node)) return [...children, text(' ')]
  if (node.tagName === 'a' || (node.tagName === 'span' && children.length === 0)) return children
  const { id: _id, ...properties } = node.properties
  const copy = element(node.tagName, properties, children)
  return [math ? mark(copy, { math }) : copy]
}

function trimEnds(nodes: ElementContent[]): ElementContent[] {
  const kept = nodes.slice(
    Math.max(
      0,
      nodes.findIndex((node) => !isBlank(node)),
    ),
    nodes.findLastIndex((node) => !isBlank(node)) + 1,
  )
  const [first, last] = [kept[0], kept.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  return kept
}

/** The words of a title, as `alt` and `<title>` need them. */
export function plainText(nodes: ElementContent[]): string {
  return foldSpace(copyInline(nodes).map(spelledOut).join(''))
}

/** A browser draws the marks of a `q`, so its text has none. */
function spelledOut(node: ElementContent): string {
  if (node.type !== 'element') return textOf(node)
  const words = node.children.map(spelledOut).join('')
  return node.tagName === 'q' ? `“${words}”` : words
}
