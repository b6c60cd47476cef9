import type { Element, ElementContent, Root } from 'hast'
import { hasClass, idOf } from '../core/tree/attributes.ts'
import { element } from '../core/tree/build.ts'
import { containersOf, headingOf } from '../core/tree/structure.ts'
import { captionOf, plainText } from '../core/tree/titles.ts'
import { walk } from '../core/tree/walk.ts'

/**
 * Takes the `h1` off the first page, as a layout shows the title, and returns what it held.
 * Its ids stay behind as anchors, since a layout may show the title as plain text.
 */
export function detachTitle(tree: Root): ElementContent[] {
  const [page] = containersOf(tree)
  const heading = headingOf(page)
  if (!heading) return []
  const anchors: Element[] = []
  walk(element('div', {}, [heading]), (node) => {
    const id = idOf(node)
    if (id === undefined) return
    anchors.push(element('span', { id }))
    delete node.properties.id
  })
  page.children = page.children.toSpliced(page.children.indexOf(heading), 1, ...anchors)
  return heading.children
}

export interface Heading {
  depth: number
  slug: string
  text: string
}

/** The section headings of a page, in the form that Astro gives for Markdown. */
export function listHeadings(tree: Root): Heading[] {
  const headings: Heading[] = []
  walk(tree, (node) => {
    const heading = node.tagName === 'section' ? headingOf(node) : undefined
    const slug = heading && idOf(heading)
    if (heading && slug) headings.push({ depth: Number(heading.tagName[1]), slug, text: plainText(heading.children) })
    return mayHoldSections(node)
  })
  return headings
}

/** Takes all but the titles and the sections out of a page. What is taken out stays as it is, for whoever holds it. */
export function reduceToOutline(section: Element): void {
  const caption = captionOf(section)
  const kept = caption ? [caption] : []
  walk(section, (node) => {
    if (node.tagName !== 'section') return node !== caption && mayHoldSections(node)
    reduceToOutline(node)
    kept.push(node)
    return false
  })
  section.children = kept
}

function mayHoldSections(node: Element): boolean {
  return node.tagName !== 'p' && node.tagName !== 'table' && !hasClass(node, 'recto-footnotes')
}
