import type { Element, ElementContent } from 'hast'
import { altered, blockTitle, element, text } from '../core/tree/build.ts'
import { captionOf, firstLineOf, isLabel } from '../core/tree/titles.ts'
import { isBlank } from '../core/tree/walk.ts'
import { fillText } from './template.ts'

/** Writes a number into an element's caption, in place of any that is there. */
export function writeLabel(node: Element, template: string, values: Record<string, string>): void {
  const line = labelLineOf(node) ?? addCaption(node)
  const title = withoutLabels(line.children)
  const [before = '', after = ''] = template.split('{title}').map((half) => fillText(half, values))
  if (title.every(isBlank)) {
    // With no title to introduce, "Theorem 1:" is "Theorem 1".
    line.children = [label(before.replace(/[\s:：(—–-]+$/, ''))]
  } else {
    const isSpaced = template.includes('{title}') ? /\s$/.test(before) : !before.endsWith('：')
    const opening = before.trim() === '' ? [] : [label(before.trimEnd()), ...(isSpaced ? [text(' ')] : [])]
    line.children = [...opening, ...title, ...(after === '' ? [] : [label(after)])]
  }
}

/** An equation's number stands beside the formula, not in its title. */
export function writeEquationLabel(node: Element, template: string, values: Record<string, string>): void {
  node.children = [...node.children.filter((child) => !isLabel(child)), label(fillText(template, values))]
}

export function removeLabel(node: Element): void {
  for (const line of [node, labelLineOf(node)]) {
    if (line?.children.some(isLabel)) line.children = withoutLabels(line.children)
  }
}

/** The children of a caption, as the author wrote them. */
export function withoutLabels(children: ElementContent[]): ElementContent[] {
  const kept = children.filter((child) => !isLabel(child))
  const start = kept.findIndex((child) => !isBlank(child))
  const [first, ...rest] = start < 0 ? [] : kept.slice(start)
  if (!first) return []
  return [first.type === 'text' ? altered(first, { value: first.value.trimStart() }) : first, ...rest]
}

function labelLineOf(node: Element): Element | undefined {
  if (node.tagName === 'p') return node
  const caption = captionOf(node)
  return caption && firstLineOf(caption)
}

function addCaption(node: Element): Element {
  const tagName = { figure: 'figcaption', table: 'caption', details: 'summary' }[node.tagName]
  const caption = tagName ? element(tagName) : blockTitle([])
  if (node.tagName === 'figure') node.children.push(caption)
  else node.children.unshift(caption)
  return caption
}

function label(value: string): Element {
  return element('span', { className: ['recto-label'] }, [text(value)])
}
