import type { Element, ElementContent } from 'hast'
import { isBlock } from '../../../core/tree/blocks.ts'
import { at, element, reference } from '../../../core/tree/build.ts'
import { mark, marksOf } from '../../../core/tree/marks.ts'
import { decodeUrl } from '../../../core/tree/url.ts'
import { isElement } from '../../../core/tree/walk.ts'
import type { DocbookElement } from './handler.ts'
import { attribute, names } from './source.ts'

/** The elements whose handlers read the linking attributes themselves. */
const LINKS = names(`xref link ulink olink biblioref footnoteref coref synopfragmentref constraint productionrecap
  tocentry tocdiv tocfront tocback lotentry locator`)

/** A link to an id or a name, with its text. */
export function linkTo(key: string, children: ElementContent[]): Element {
  return reference({ to: [{ keys: [key] }], style: 'full' }, children)
}

/** A link that reads as its target's title, unless it has words. */
export function linkByTitle(key: string, children: ElementContent[] = []): Element {
  return reference({ to: [{ keys: [key] }], style: 'title' }, children)
}

/** A link that is plain text where the site has no such target. */
export function linkIfFound(keys: string[], children: ElementContent[]): Element {
  return reference({ to: [{ keys }], style: 'full', optional: true }, children)
}

/**
 * Links words that no one asked to link, unless they hold a link or a note of the author's.
 * `elsewhere` is the URL for where the site has no such target.
 */
export function autoLink(key: string, words: ElementContent[], elsewhere?: string): ElementContent[] {
  if (words.length === 0 || words.some(holdsLink)) return words
  const link = linkIfFound([key], words)
  if (elsewhere) link.properties.href = elsewhere
  return [link]
}

function holdsLink(node: ElementContent): boolean {
  return node.type === 'element' && (node.tagName === 'a' || isFootnote(node) || node.children.some(holdsLink))
}

function isFootnote(node: Element): boolean {
  return Boolean(marksOf(node).footnote || marksOf(node).footnoteCall)
}

/** The id that `linkend`, or an `xlink:href` such as `#id`, points at. */
export function linkendOf(node: DocbookElement): string | undefined {
  const href = attribute(node, 'xlink:href')
  const linkend = attribute(node, 'linkend')?.trim()
  if (linkend || !href?.startsWith('#')) return linkend || undefined
  return /^#xpointer\(id\(['"](.+)['"]\)\)$/.exec(href)?.[1] ?? (decodeUrl(href.slice(1)) || undefined)
}

export function hasLink(node: DocbookElement): boolean {
  return Boolean(node.attributes.linkend || node.attributes['xlink:href'])
}

/** A link to where an element's linking attributes point. */
export function linkFrom(node: DocbookElement, children: ElementContent[]): Element {
  const linkend = linkendOf(node)
  const href = attribute(node, 'xlink:href')?.trim()
  const link = linkend === undefined ? element('a', { href }, children) : linkTo(linkend, children)
  const title = attribute(node, 'xlink:title')
  if (title) link.properties.title = title
  return at(link, node)
}

/** DocBook 5 lets any element be a link. */
export function applyLinkAttributes(
  result: ElementContent | ElementContent[],
  node: DocbookElement,
): ElementContent | ElementContent[] {
  if (!Array.isArray(result) && isElement(result, 'a')) return withoutInnerLinks(result)
  return hasLink(node) && !LINKS.has(node.localName) ? linkFirstLine([result].flat(), node) : result
}

function linkFirstLine(nodes: ElementContent[], source: DocbookElement): ElementContent[] {
  const index = nodes.findIndex((node) => isBlock(node) || isElement(node, 'td') || isElement(node, 'th'))
  const block = nodes[index]
  if (!isElement(block)) return nodes.length === 0 ? nodes : withoutInnerLinks(linkFrom(source, nodes))
  const line = block.children.find((child) => block.tagName === 'pre' && isElement(child, 'code')) ?? block
  if (isElement(line)) line.children = linkFirstLine(line.children, source)
  return nodes
}

/** HTML has no links in links. Inner ones lose their target, or follow the link where that would lose text. */
export function withoutInnerLinks(link: Element): Element[] {
  const moved: Element[] = []
  const flatten = (parent: Element): void => {
    if (parent.children.every(({ type }) => type !== 'element')) return
    parent.children = parent.children.filter((node) => {
      if (node.type !== 'element') return true
      if (isFootnote(node) || (node.tagName === 'a' && node.children.length === 0)) {
        moved.push(node)
        return false
      }
      if (node.tagName === 'a') unlink(node)
      flatten(node)
      return true
    })
  }
  flatten(link)
  return [link, ...moved]
}

function unlink(link: Element): void {
  link.tagName = 'span'
  mark(link, { reference: undefined })
  delete link.properties.href
}
