import type { Element, ElementContent } from 'hast'
import { attributes, idOf } from '../../core/tree/attributes.ts'
import { isHeading } from '../../core/tree/blocks.ts'
import { at, element } from '../../core/tree/build.ts'
import { headingOf } from '../../core/tree/structure.ts'
import { isElement } from '../../core/tree/walk.ts'

/** The elements in which a heading begins a section. In a list or a quotation, it is only a heading. */
const SECTION_HOLDERS = new Set(['div', 'section', 'article', 'main'])

/** Gives each heading below `parent` a `section`, and the level that its depth calls for. */
export function buildSections(parent: Element, depth = 0): void {
  const own = headingOf(parent)
  if (own && parent.tagName === 'section') shareAttributes(parent, own, depth)
  parent.children = nestByHeadings(parent.children, own)
  for (const child of parent.children) {
    if (!isElement(child) || !SECTION_HOLDERS.has(child.tagName)) continue
    buildSections(child, child.tagName === 'section' && headingOf(child) ? depth + 1 : depth)
  }
}

function nestByHeadings(children: ElementContent[], own: Element | undefined): ElementContent[] {
  const top: ElementContent[] = []
  const open: { section: Element; rank: string }[] = []
  for (const child of children) {
    const heading = isElement(child, 'section') ? headingOf(child) : child
    const rank = isHeading(heading) && heading !== own ? heading.tagName : undefined
    while (rank !== undefined && (open.at(-1)?.rank ?? '') >= rank) open.pop()
    const siblings = open.at(-1)?.section.children ?? top
    if (rank !== undefined && heading === child) {
      const section = at(element('section', {}, [child]), child)
      siblings.push(section)
      open.push({ section, rank })
    } else siblings.push(child)
  }
  return top
}

/** The section has the roles, and its heading the id. */
function shareAttributes(section: Element, heading: Element, depth: number): void {
  const [outer, inner] = [attributes(section), attributes(heading)]
  heading.tagName = `h${Math.min(depth + 1, 6)}`
  outer.roles.add(...inner.roles)
  inner.delete('data-role')
  if (idOf(heading) === undefined) {
    inner.id = outer.id
    outer.id = undefined
  }
}
