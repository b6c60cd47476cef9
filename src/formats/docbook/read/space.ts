import type { ElementContent } from 'hast'
import { isAnchor, isBlock } from '../../../core/tree/blocks.ts'
import { holdsWords } from '../../../core/tree/walk.ts'

/** Besides blocks, what no space is shown next to. */
const LINE_ENDING_TAGS = new Set('br caption colgroup col thead tbody tfoot tr th td'.split(' '))

const RUN = /[\t\r\n]| {2}/
const RUNS = /[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g

/** Turns each run of white space into one space. */
export function foldRuns(value: string): string {
  if (!holdsWords(value)) return value === '' ? '' : ' '
  return RUN.test(value) ? value.replace(RUNS, ' ') : value
}

function endsLine(node: ElementContent): boolean {
  return node.type === 'element' && (LINE_ENDING_TAGS.has(node.tagName) || isBlock(node))
}

/**
 * Drops the spaces that a browser would not show: at the ends, beside blocks, and after another space.
 * It changes `nodes` in place, from `start` on, and returns them.
 */
export function trimSpace(nodes: ElementContent[], start = 0): ElementContent[] {
  let end = start
  let isAfterSpace = true
  for (let index = start, node = nodes[index]; node; node = nodes[++index]) {
    if (node.type === 'text') {
      if (isAfterSpace && node.value[0] === ' ') node.value = node.value.slice(1)
      if (node.value === '') continue
      isAfterSpace = node.value.endsWith(' ')
    } else if (endsLine(node)) {
      if (isAfterSpace) end = trimEnd(nodes, start, end)
      isAfterSpace = true
    } else if (!isAnchor(node)) isAfterSpace = false
    nodes[end++] = node
  }
  if (isAfterSpace) end = trimEnd(nodes, start, end)
  while (nodes.length > end) nodes.pop()
  return nodes
}

/** Drops the last space of a range, which anchors may follow, and returns where the range then ends. */
function trimEnd(nodes: ElementContent[], start: number, end: number): number {
  for (let index = end - 1, node = nodes[index]; node && index >= start; node = nodes[--index]) {
    if (isAnchor(node)) continue
    if (node.type !== 'text') break
    node.value = node.value.slice(0, -1)
    if (node.value !== '') break
    nodes.copyWithin(index, index + 1, end)
    return end - 1
  }
  return end
}
