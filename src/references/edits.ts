import { isDeepStrictEqual } from 'node:util'
import type { Element, ElementContent } from 'hast'
import { differingRun } from '../core/differing-run.ts'
import { hasClass } from '../core/tree/attributes.ts'
import { isHeading } from '../core/tree/blocks.ts'
import { marksOf } from '../core/tree/marks.ts'
import type { Kinds } from './kinds.ts'

export type Edit = () => void

/** One element as a reader made it before and after a change, and as the numbered tree has it. */
interface Versions {
  before: Element
  after: Element
  current: Element
}

const TITLE_TAGS = new Set(['caption', 'figcaption', 'dt', 'summary'])
const HARMLESS_MARKS = new Set(['reference', 'math', 'linksFile'])

/** The edits that carry a change over to the numbered tree. Nothing if it could change any target or number. */
export function editsFor({ before, after, current }: Versions, kinds: Kinds): Edit[] | undefined {
  if (!hasSameShell(before, after) || isTitle(before) || marksOf(before).footnote) return undefined
  const { start, removed, added } = differingRun(before.children, after.children, isDeepStrictEqual)
  const counterparts = removed.map((_, index) => current.children[indexIn(current, before, start + index)])
  const edits = removed.length === added.length ? editsInside(removed, added, counterparts, kinds) : undefined
  if (edits) return edits

  const place = start === 0 ? 0 : indexIn(current, before, start - 1) + 1
  const isInPlace =
    (start === 0 || place > 0) && isDeepStrictEqual(current.children.slice(place, place + removed.length), removed)
  const isPlain = (node: ElementContent): boolean => isRunningText(node, kinds)
  // What comes first in a block may be its title.
  const uncoversTitle = [before, after].some(({ children }) =>
    children.slice(start).some((node) => node.type === 'element' && isTitle(node)),
  )
  if (!isInPlace || uncoversTitle || before.tagName === 'ol' || ![...removed, ...added].every(isPlain)) return undefined
  return [() => current.children.splice(place, removed.length, ...added)]
}

/** For nodes that pair up: the edits inside each element, and a replacement for each text. */
function editsInside(
  removed: ElementContent[],
  added: ElementContent[],
  counterparts: (ElementContent | undefined)[],
  kinds: Kinds,
): Edit[] | undefined {
  const edits: Edit[] = []
  for (const [index, before] of removed.entries()) {
    const [after, current] = [added[index], counterparts[index]]
    if (isDeepStrictEqual(before, after)) continue
    if (before.type === 'text' && after?.type === 'text' && current && isDeepStrictEqual(current, before)) {
      edits.push(() => Object.assign(current, after))
      continue
    }
    const areElements = before.type === 'element' && after?.type === 'element' && current?.type === 'element'
    const inner = areElements ? editsFor({ before, after, current }, kinds) : undefined
    if (!inner) return undefined
    edits.push(...inner)
  }
  return edits
}

/** Where `current` has the child that `before` has at `index`, or -1. Handlers give several nodes one position. */
function indexIn(current: Element, before: Element, index: number): number {
  const child = before.children[index]
  const isLike = (node: ElementContent): boolean => node.type === child?.type && node.position === child.position
  const rank = before.children.slice(0, index).filter(isLike).length
  const counterpart = current.children.filter(isLike)[rank]
  return counterpart ? current.children.indexOf(counterpart) : -1
}

function hasSameShell(a: Element, b: Element): boolean {
  return a.position === b.position && isDeepStrictEqual({ ...a, children: [] }, { ...b, children: [] })
}

function isTitle(node: Element): boolean {
  return isHeading(node) || TITLE_TAGS.has(node.tagName) || hasClass(node, 'recto-title')
}

/** Whether numbering would neither count nor change any of it. */
function isRunningText(node: ElementContent, kinds: Kinds): boolean {
  if (node.type !== 'element') return true
  const { id, lang } = node.properties
  const isMarked = Object.keys(marksOf(node)).some((name) => !HARMLESS_MARKS.has(name))
  if (id !== undefined || lang !== undefined || isMarked || kinds.of(node) || isTitle(node) || node.tagName === 'ol')
    return false
  return node.children.every((child) => isRunningText(child, kinds))
}
