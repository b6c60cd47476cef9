import type { Element, ElementContent } from 'xast'
import { differingRun } from '../core/differing-run.ts'

/** A run of children that was replaced. */
export interface Change {
  /** The elements around it in its file, outermost first. It is empty for the top of the file. */
  path: Element[]
  start: number
  removed: ElementContent[]
  added: ElementContent[]
}

/** How the text of one file differs from what was parsed of it. */
export interface Revision {
  changes: Change[]
  /** Makes the parsed nodes what the file now has. Unchanged ones stay, and their `position` objects get their new places. */
  apply: () => void
}

export function revisionOf(parsed: ElementContent[], current: ElementContent[]): Revision {
  const changes = changesBetween(parsed, current, [])
  const apply = (): void => {
    for (const { path, start, removed, added } of changes)
      (path.at(-1)?.children ?? parsed).splice(start, removed.length, ...added)
    copyPlaces(current, parsed)
  }
  return { changes, apply }
}

function changesBetween(old: ElementContent[], now: ElementContent[], path: Element[]): Change[] {
  const { start, removed, added } = differingRun(old, now, isSame)
  if (removed.length !== added.length) return [{ path, start, removed, added }]
  return removed.flatMap((before, index) => {
    const after = added[index] ?? before
    if (before.type === 'element' && after.type === 'element' && hasSameTag(before, after))
      return changesBetween(before.children, after.children, [...path, before])
    return isSame(before, after) ? [] : [{ path, start: start + index, removed: [before], added: [after] }]
  })
}

function isSame(a: ElementContent, b: ElementContent | undefined): boolean {
  if (a.type !== 'element' || b?.type !== 'element') {
    const summary = (node: ElementContent | undefined): string => JSON.stringify({ ...node, position: undefined })
    return a.type === 'text' && b?.type === 'text'
      ? a.value === b.value
      : a.type === b?.type && summary(a) === summary(b)
  }
  const { children } = b
  return (
    hasSameTag(a, b) &&
    a.children.length === children.length &&
    a.children.every((child, index) => isSame(child, children[index]))
  )
}

function hasSameTag(a: Element, b: Element): boolean {
  const isInSameFile =
    a.position?.file === b.position?.file && a.unparsedEntity?.systemId === b.unparsedEntity?.systemId
  return (
    a.name === b.name &&
    isInSameFile &&
    (a.attributes === b.attributes || JSON.stringify(a.attributes) === JSON.stringify(b.attributes))
  )
}

function copyPlaces(from: ElementContent[], to: ElementContent[]): void {
  for (const [index, node] of to.entries()) {
    const twin = from[index]
    if (node.position) Object.assign(node.position, twin?.position)
    if (node.type === 'element' && twin?.type === 'element' && node !== twin) copyPlaces(twin.children, node.children)
  }
}
