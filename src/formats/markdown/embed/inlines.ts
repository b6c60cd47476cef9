import type { Element } from 'hast'
import { hasClass } from '../../../core/tree/attributes.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { childElements } from '../../../core/tree/walk.ts'
import { type Draft, type Range, rangeOf } from './draft.ts'
import { type Rewrite, withAttributes } from './rewriting.ts'
import { imageToken, put, token } from './tokens.ts'

/** `@fig:x`, or `[@key]`. A key that is neither a target nor a work is the author's text, or another plugin's. */
export function citation(node: Element, parent: Element, draft: Draft): void {
  const keys = hasClass(node, 'recto-refs') ? childElements(node) : [node]
  const range = rangeOfCitation(node, parent, draft)
  if (!range || keys.every(({ tagName }) => tagName === 'cite')) return
  // The keys that no bibliography has follow their citation.
  const { children } = parent
  const last = marksOf(node).citation
    ? children.findLastIndex((other) => other.position?.start.offset === range.start)
    : -1
  draft.replace(range, put(last < 0 ? [node] : children.slice(children.indexOf(node), last + 1)))
}

/** Text in raw HTML has no position, so a citation there is looked for. */
function rangeOfCitation(node: Element, parent: Element, draft: Draft): Range | undefined {
  const known = rangeOf(node)
  if (known && /^[-@[]/.test(draft.text(known))) return known
  const key = marksOf(node).reference?.to[0]?.keys[0] ?? marksOf(node).citation?.works[0]?.key ?? ''
  const written = `@${key.replace(/[^\p{L}\d_:-]/gu, '\\$&')}`
  return draft.findNext(new RegExp(String.raw`\[[^[\]@]*${written}[^[\]]*\]|${written}`), rangeOf(parent)?.start ?? 0)
}

/** One that leads nowhere, or within its page, stays as it is written. */
export const link: Rewrite = (node, range, { draft, visit }) => {
  const { tagName, properties } = node
  const tag = draft.tagOf(node)
  const isChanged =
    marksOf(node).resolved && !hasClass(node, 'recto-unresolved') && !String(properties.href).startsWith('#')
  if (isChanged && tag) draft.replace(tag, withAttributes(draft.text(tag), node, ['href', 'class']))
  visit(node)
  if (isChanged && !tag) draft.insert(range.end, token({ do: 'link', tagName, properties }))
}

/** A link whose text resolving wrote. */
export const emptyLink: Rewrite = (node, range, { draft }) => {
  const tag = draft.tagOf(node)
  if (!marksOf(node).resolved || node.children.length === 0) return
  if (tag) draft.replace(tag, withAttributes(draft.text(tag), node, ['href', 'class']) + put(node.children))
  else draft.replace(range, put([node]))
}

/** One that is the site's to typeset has lost its mark. */
export const formula: Rewrite = (node, range, { draft }) => {
  const isDisplayed = hasClass(node, 'recto-equation')
  const end = (isDisplayed && draft.bracesAfter(range.end)?.end) || range.end
  if ([node, ...childElements(node)].some((part) => marksOf(part).math)) draft.replace({ ...range, end }, put([node]))
}

export const image: Rewrite = (node, { end }, { draft }) => {
  const braces = draft.bracesAfter(end)
  if (braces) draft.replace(braces, imageToken(node))
}
