import type { Element } from 'hast'
import { idOf } from '../../core/tree/attributes.ts'
import { mark, marksOf, type Reference } from '../../core/tree/marks.ts'
import { decodeUrl, isAbsoluteUrl, splitUrl } from '../../core/tree/url.ts'
import { isBlank, walk } from '../../core/tree/walk.ts'

const SOURCE_FILE = /\.(?:org|md|markdown|dbk|docbook)$/i
/** Such a file may as well be one to download, or a page that something else builds. */
const POSSIBLE_SOURCE_FILE = /\.(?:html?|xml|mdx|mdoc)$/i

/** Marks as references the links to other documents, to ids elsewhere, and those that have no text. */
export function markLinks(container: Element): void {
  const ownIds = new Set(['', 'top', idOf(container)])
  const links: Element[] = []
  walk(container, (node) => {
    ownIds.add(idOf(node))
    if (node.tagName !== 'a') return
    if (typeof node.properties.name === 'string') ownIds.add(node.properties.name)
    if (!marksOf(node).reference) links.push(node)
  })
  for (const link of links) {
    const reference = referenceFor(link, ownIds)
    if (!reference) continue
    if (link.children.every(isBlank)) link.children = []
    mark(link, { reference })
  }
}

function referenceFor({ properties, children }: Element, ownIds: Set<string | undefined>): Reference | undefined {
  const { href } = properties
  if (typeof href !== 'string' || isAbsoluteUrl(href)) return undefined
  const [url, suffix] = splitUrl(href)
  if (suffix.startsWith('?')) return undefined
  const id = decodeUrl(suffix.slice(1))
  const keys = id === '' ? [] : [id]
  if (url === '') {
    // An empty link that is hidden or labelled is an icon, which a stylesheet draws.
    const wantsText = id !== '' && children.every(isBlank) && !properties.ariaHidden && !properties.ariaLabel
    return wantsText || !ownIds.has(id) ? { to: [{ keys }], style: 'label' } : undefined
  }
  const reference: Reference = { to: [{ keys, file: decodeUrl(url) }], style: 'label' }
  if (SOURCE_FILE.test(url)) return reference
  return POSSIBLE_SOURCE_FILE.test(url) ? { ...reference, optional: true } : undefined
}
