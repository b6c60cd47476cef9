import type { ElementContent } from 'hast'
import { isAnchor, isBlock } from '../tree/blocks.ts'

/** Besides blocks, what no space is shown next to. */
const LINE_ENDING_TAGS = new Set('br caption colgroup col thead tbody tfoot tr th td'.split(' '))

export function foldRuns(value: string): string {
  return value.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ')
}

/** Drops the spaces that a browser would not show: at the ends, beside blocks, and after another space. */
export function trimSpace(nodes: ElementContent[]): ElementContent[] {
  const kept: ElementContent[] = []
  let isAfterSpace = true
  for (const node of nodes) {
    if (node.type === 'text') {
      if (isAfterSpace && node.value.startsWith(' ')) node.value = node.value.slice(1)
      if (node.value === '') continue
      isAfterSpace = node.value.endsWith(' ')
    } else if (isBlock(node) || (node.type === 'element' && LINE_ENDING_TAGS.has(node.tagName))) {
      trimEnd(kept)
      isAfterSpace = true
    } else if (!isAnchor(node)) isAfterSpace = false
    kept.push(node)
  }
  trimEnd(kept)
  return kept
}

function trimEnd(nodes: ElementContent[]): void {
  const index = nodes.findLastIndex(isNoAnchor)
  const last = nodes[index]
  if (last?.type !== 'text' || !last.value.endsWith(' ')) return
  if (last.value === ' ') nodes.splice(index, 1)
  else last.value = last.value.slice(0, -1)
}

function isNoAnchor(node: ElementContent): boolean {
  return !isAnchor(node)
}
