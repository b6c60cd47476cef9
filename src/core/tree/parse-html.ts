import type { Parents, Root } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import { type Limits, pastLimit } from '../limits.ts'
import type { Place } from '../messages/message.ts'
import { pointAt } from './positions.ts'
import { countReopenedTags } from './reopened-tags.ts'

export interface ParseHtmlOptions {
  isFragment: boolean
  limits: Limits
  /** Where to report a fault. By default, where it is in `source`. */
  place?: Place | undefined
}

/** Elements that need no end tag, so that their start tags say nothing of depth. */
const SELF_ENDING = new Set(
  `area base br col colgroup dd dt embed hr img input li link meta optgroup option p param rp rt source
  tbody td tfoot th thead tr track wbr a`.split(/\s+/),
)
/** Counting tags only estimates the depth, so it refuses only what is far too deep. */
const ESTIMATE_SLACK = 4

/** hast-util-from-html within the limits. */
export function parseHtml(source: string, { isFragment, limits, place }: ParseHtmlOptions): Root {
  const refuse = (found: Place | undefined): never => {
    throw pastLimit('The nesting of HTML elements', 'nesting', limits, place ?? found)
  }
  // The parser takes quadratic time on deep nesting and then overflows the stack, so look first.
  const offset = offsetOfDepth(source, limits.nesting * ESTIMATE_SLACK)
  if (offset !== undefined) refuse({ start: pointAt(source, offset) })
  countReopenedTags(source, limits, (index) => place ?? { start: pointAt(source, index) })
  const checkDepth = (parent: Parents, depth: number): void => {
    if (depth > limits.nesting) refuse(parent.position)
    for (const child of parent.children) if (child.type === 'element') checkDepth(child.content ?? child, depth + 1)
  }
  try {
    const tree = fromHtml(source, { fragment: isFragment })
    checkDepth(tree, 0)
    return tree
  } catch (error) {
    if (error instanceof RangeError) refuse(undefined)
    throw error
  }
}

function offsetOfDepth(source: string, depth: number): number | undefined {
  let open = 0
  for (const { 1: slash, 2: name = '', 3: rest = '', index } of source.matchAll(/<(\/?)([a-z][\w-]*)\b([^<>]*)/gi)) {
    if (SELF_ENDING.has(name.toLowerCase()) || rest.endsWith('/')) continue
    open = Math.max(0, open + (slash ? -1 : 1))
    if (open > depth) return index
  }
  return undefined
}
