import type { Element, ElementContent } from 'hast'
import { element } from './build.ts'
import { compact, isBlank } from './walk.ts'

const BLOCK_TAGS = new Set(
  `address article aside blockquote dd details dialog div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table ul`.split(/\s+/),
)

/** Whether HTML forbids the node inside a `p`. */
export function isBlock(node: ElementContent): boolean {
  return node.type === 'element' && isBlockTag(node.tagName)
}

export function isBlockTag(tagName: string): boolean {
  return BLOCK_TAGS.has(tagName)
}

const HEADINGS = new Set(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'])

export function isHeading(node: ElementContent | undefined): node is Element & { tagName: `h${number}` } {
  return node?.type === 'element' && HEADINGS.has(node.tagName)
}

/** A `p`, or where the children hold blocks, a `div.recto-paragraph` around paragraphs and those blocks. */
export function paragraph(children: ElementContent[]): Element {
  if (!children.some(isBlock)) return element('p', {}, children)
  return element('div', { className: ['recto-paragraph'] }, wrapInlineRuns(children))
}

/** Puts each run of inline content in a `p`. A run that shows nothing, such as a lone anchor, gets none. */
export function wrapInlineRuns(children: ElementContent[]): ElementContent[] {
  const blocks: ElementContent[] = []
  const run: ElementContent[] = []
  const endRun = (): void => {
    if (run.length === 0) return
    if (run.some(shows)) blocks.push(element('p', {}, compact(run)))
    else for (const node of run) if (!isBlank(node)) blocks.push(node)
    run.length = 0
  }
  for (const child of children) {
    if (isBlock(child)) {
      endRun()
      blocks.push(child)
    } else run.push(child)
  }
  endRun()
  return compact(blocks)
}

/** An empty `span` that is only there to be linked to. */
export function isAnchor(node: ElementContent): boolean {
  if (node.type !== 'element' || node.tagName !== 'span' || node.children.length > 0) return false
  const marks = node.data?.recto
  return !(marks?.word || marks?.footnote || marks?.footnoteCall)
}

export function shows(node: ElementContent): boolean {
  return !isBlank(node) && !isAnchor(node)
}
