import type { ElementContent, Parents, RootContent } from 'hast'
import type { Position } from 'unist'
import type { Limits } from '../limits.ts'
import { isBlock } from './blocks.ts'
import { text } from './build.ts'
import { parseHtml } from './parse-html.ts'
import { textOf } from './walk.ts'

// Private-use characters keep an author's comment from passing for a placeholder.
const PLACEHOLDER = /<!--\ue000(\d+)\ue000-->/g
const placeholder = (index: number): string => `<!--\ue000${index}\ue000-->`

/**
 * Parses the raw children of one parent as one piece of HTML, since one may open a tag that another closes.
 * The other children pass through as comments, which HTML allows anywhere, and so keep their marks.
 */
export function parseRawChildren(parent: Parents, limits: Limits): void {
  const original = parent.children as ElementContent[]
  const source = original.map((child, index) => (child.type === 'raw' ? child.value : '') + placeholder(index))
  const pending = new Set<ElementContent>(original.filter((child) => child.type !== 'raw'))
  let next = 0
  const position = (): Position | undefined => original[next]?.position ?? parent.position

  const take = (index: number): ElementContent[] => {
    const child = original[index]
    next = index + 1
    return child && pending.delete(child) ? [child] : []
  }
  // In `script`, `textarea` and attributes, a comment is only text.
  const fillText = (value: string): string => value.replace(PLACEHOLDER, (_, index) => textOf(take(Number(index))))

  const restore = (node: RootContent): ElementContent[] => {
    if (node.type === 'doctype') return []
    if (node.type === 'comment') {
      const index = /^\ue000(\d+)\ue000$/.exec(node.value)?.[1]
      return index === undefined ? [] : take(Number(index))
    }
    if (node.type !== 'element') return [text(fillText(node.value))]
    node.position = position()
    for (const [name, value] of Object.entries(node.properties)) {
      if (typeof value === 'string') node.properties[name] = fillText(value)
    }
    const holder = node.content ?? node
    holder.children = holder.children.flatMap(restore)
    return [node]
  }

  const parsed = parseHtml(source.join(''), { isFragment: true, limits, place: position() }).children.flatMap(restore)
  // A comment or a tag that is never closed swallows the placeholders after it.
  parent.children = [...parsed, ...pending]
  if (parent.type === 'element' && parent.tagName === 'p' && parsed.some(isBlock)) parent.tagName = 'div'
}
