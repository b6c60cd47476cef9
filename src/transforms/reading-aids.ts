import type { Root } from 'hast'
import { hasClass, idOf } from '../core/tree/attributes.ts'
import { element } from '../core/tree/build.ts'
import { marksOf } from '../core/tree/marks.ts'
import { headingOf } from '../core/tree/structure.ts'
import { fragment } from '../core/tree/url.ts'
import { childElements, walk } from '../core/tree/walk.ts'

/** Adds what only a page in a browser needs: a link on each heading, and a keyboard stop on what may scroll. */
export function addReadingAids(tree: Root, linksHeadings = true): void {
  walk(tree, (node) => {
    if (node.tagName === 'table' || marksOf(node).math?.display) node.properties.tabIndex ??= 0
    const heading = linksHeadings && node.tagName === 'section' ? headingOf(node) : undefined
    const id = heading && idOf(heading)
    if (!heading || id === undefined || childElements(heading).some((child) => hasClass(child, 'recto-anchor'))) return
    // It is hidden from screen readers, for which it would be part of every heading.
    heading.children.push(
      element('a', { className: ['recto-anchor'], href: fragment(id), ariaHidden: 'true', tabIndex: -1 }),
    )
  })
}
