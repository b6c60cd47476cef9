import type { Headline, OrgData, OrgElement, OrgNode } from '../../parse/element-types.ts'
import { nestHeadlines, sectionOf } from '../../parse/elements/outline.ts'
import { childrenWithElements } from '../../parse/walk.ts'

/** An outline laid flat: each headline holds only its title, and the elements after it are its section. */
export type Flat = (Headline | OrgElement)[]

/** Lays an outline flat. It takes the tree apart. */
export function flatten(parent: OrgData | Headline, flat: Flat = []): Flat {
  for (const child of parent.children) {
    if (child.type === 'section') for (const element of child.children) flat.push(element)
    else if (child.type === 'headline') {
      flat.push({ ...child, children: child.children.slice(0, 1) })
      flatten(child, flat)
    }
  }
  return flat
}

export function unflatten(flat: Flat, nesting: number): OrgData['children'] {
  const preamble: OrgElement[] = []
  const bodies = new Map<Headline, OrgElement[]>()
  let body = preamble
  for (const node of flat) {
    if (node.type === 'headline') {
      body = []
      bodies.set(node, body)
    } else body.push(node)
  }
  for (const [headline, elements] of bodies) headline.children.push(...sectionOf(elements))
  return [...sectionOf(preamble), ...nestHeadlines([...bodies.keys()], nesting)]
}

/** Moves all headlines up or down, so that the highest is at `level`. */
export function shiftLevels(flat: Flat, level: number): void {
  const headlines = flat.filter((node) => node.type === 'headline')
  const highest = headlines.reduce((least, headline) => Math.min(least, headline.level), Number.POSITIVE_INFINITY)
  for (const headline of headlines) headline.level += level - highest
}

/** Takes out all below `parent` that fails `test`, and adds it to `removed`. */
export function keepElements(
  parent: OrgNode,
  test: (node: OrgNode, parent: OrgNode) => boolean,
  removed: OrgNode[],
): void {
  const children = childrenWithElements(parent)
  if (children.length === 0) return
  const kept: OrgNode[] = []
  for (const child of children) (test(child, parent) ? kept : removed).push(child)
  if (kept.length < children.length) setChildren(parent, kept)
  for (const child of kept) keepElements(child, test, removed)
}

/** Changes the children of a node that holds elements. The caller sees to it that they belong there. */
export function setChildren(parent: OrgNode, children: OrgNode[]): void {
  Object.assign(parent, { children })
}
