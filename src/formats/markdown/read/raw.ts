import type { Element, ElementContent } from 'hast'
import { parseRawChildren } from '../../../core/tree/parse-raw.ts'
import { isElement, walk } from '../../../core/tree/walk.ts'
import type { TransformSettings } from '../../../transforms/options.ts'
import { parentsOfRaw } from '../../../transforms/raw-html.ts'

/** What Markdown can say only in HTML, and so stays under `rawHtml: false`. */
const STRUCTURE = new Set('div span section figure figcaption img table caption thead tbody tfoot tr th td'.split(' '))

/** Parses the raw HTML now, as figures and wrappers are written in it. */
export function readRawParts(root: Element, { rawHtml, limits }: TransformSettings): void {
  const fromMarkdown = new Set<Element>()
  if (!rawHtml) walk(root, (node) => fromMarkdown.add(node))
  for (const parent of parentsOfRaw(root)) parseRawChildren(parent, limits)
  if (rawHtml) return

  const unwrap = (node: ElementContent): ElementContent[] => {
    if (!isElement(node)) return [node]
    if (node.tagName === 'script' || node.tagName === 'style') return []
    node.children = node.children.flatMap(unwrap)
    return fromMarkdown.has(node) || STRUCTURE.has(node.tagName) ? [node] : node.children
  }
  root.children = root.children.flatMap(unwrap)
}
