import type { Element, ElementContent } from 'hast'
import { isAnchor } from '../../../../core/tree/blocks.ts'
import { altered, element, text } from '../../../../core/tree/build.ts'
import { isBlank, isElement } from '../../../../core/tree/walk.ts'

/** An element with the class `recto-NAME`. */
export function styled(tagName: string, name: string, children: ElementContent[] | string): Element {
  return element(tagName, { className: [`recto-${name}`] }, typeof children === 'string' ? [text(children)] : children)
}

/** The nodes without the white space at both ends. No-break spaces stay, and the given nodes are not changed. */
export function trimmed(nodes: ElementContent[]): ElementContent[] {
  const shows = (node: ElementContent): boolean => !isBlank(node)
  const kept = nodes.slice(Math.max(0, nodes.findIndex(shows)), nodes.findLastIndex(shows) + 1)
  const [first] = kept
  if (first?.type === 'text' && isSpace(first.value[0]))
    kept[0] = altered(first, { value: first.value.replace(/^[ \t\n]+/, '') })
  const last = kept.at(-1)
  if (last?.type !== 'text') return kept
  let end = last.value.length
  while (isSpace(last.value[end - 1])) end -= 1
  if (end < last.value.length) kept[kept.length - 1] = altered(last, { value: last.value.slice(0, end) })
  return kept
}

function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\t' || character === '\n'
}

/** The images of a paragraph that holds nothing else. An image may be a link. */
export function imagesOf(node: ElementContent): Element[] {
  if (!isElement(node, 'p')) return []
  const shown = node.children.filter((child) => !isBlank(child) && !isAnchor(child))
  const images = shown.map((child) =>
    isElement(child, 'a') && child.children.length === 1 ? child.children[0] : child,
  )
  return images.every((image) => isElement(image, 'img')) ? images : []
}

/** The content of a plain paragraph, where a `p` around it would only add margins. Anything else stays. */
export function unwrapped(node: ElementContent): ElementContent[] {
  const isPlain = isElement(node, 'p') && !node.data && Object.keys(node.properties).length === 0
  return isPlain ? node.children : [node]
}

/** Images stand directly in a figure. */
export function figureContent(nodes: ElementContent[]): ElementContent[] {
  return nodes.flatMap((node) => (imagesOf(node).length > 0 ? unwrapped(node) : [node]))
}
