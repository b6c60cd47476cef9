import type { Element, ElementContent } from 'hast'
import { attributes, idOf } from '../../../core/tree/attributes.ts'
import { text } from '../../../core/tree/build.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { captionOf, firstLineOf, isLabel } from '../../../core/tree/titles.ts'
import { childElements, isBlank, isElement } from '../../../core/tree/walk.ts'
import { type Draft, type Range, rangeOf } from './draft.ts'
import { GAP_AFTER, GAP_BEFORE, type TablePlace, token } from './tokens.ts'

/** Makes the edits for one block, and calls `visit` on what the author wrote inside it. */
type Rewrite = (node: Element, range: Range, draft: Draft, visit: (parent: Element) => void) => void

const CLOSE = token({ do: 'close' })
const open = ({ tagName, properties }: Element, table?: TablePlace): string =>
  token({ do: 'open', tagName, properties, table })
const put = (nodes: ElementContent[]): string => (nodes.length > 0 ? token({ do: 'put', nodes }) : '')

/** `![Caption](x.png){#fig:x}`. The image moves to the front, and the caption stays where it is. */
export const imageFigure: Rewrite = (node, range, draft, visit) => {
  const [image, caption] = childElements(node)
  const written = draft.text(range)
  const label = /^!\[(.*)\][([]/s.exec(written)?.[1] ?? ''
  const labelEnd = range.start + '!['.length + label.length
  const destination = written.endsWith('][]') ? `][${label}]` : draft.text({ start: labelEnd, end: range.end })
  const [before, after] = caption ? labelsOf(caption) : []
  const opening = `${open(node)}![${destination}${image ? imageToken(image) : ''}`
  draft.replace(
    { start: range.start, end: labelEnd - label.length },
    opening + (caption ? `${open(caption)}${before}${GAP_AFTER}` : ''),
  )
  if (caption) visit(caption)
  const end = draft.bracesAfter(range.end)?.end ?? range.end
  draft.replace({ start: labelEnd, end }, (caption ? `${GAP_BEFORE}${after}${CLOSE}` : '') + CLOSE)
}

export function imageToken({ properties: { src: _src, title: _title, ...properties } }: Element): string {
  return token({ do: 'image', properties })
}

/** A fence with an id or a caption. Its code is still the site's to highlight. */
export const listing: Rewrite = (node, range, draft) => {
  const info = draft.find(/(?<=^[`~]{3,})[^`~\n].*/, range)
  const braces = info && draft.find(/\{.*\}/, info)
  if (!info || !braces || (node.tagName === 'pre' && idOf(node) === undefined)) return
  const pre = isElement(node, 'pre') ? node : childElements(node).find((child) => child.tagName === 'pre')
  const caption = captionOf(node)
  const holder = caption ? node : { ...node, tagName: 'div', properties: { id: idOf(node) } }
  const others = draft.text({ start: info.start, end: braces.start }) + draft.text({ start: braces.end, end: info.end })
  draft.replaceByParagraph({ start: range.start, end: range.start }, open(holder) + put(caption ? [caption] : []))
  draft.replace(
    info,
    /^[^\s{]/.test(draft.text(info)) ? others : `${pre?.properties.dataLanguage ?? ''} ${others}`.trim(),
  )
  const lineBreak = draft.lineBreakAt(range.start)
  draft.insert(range.end, lineBreak + CLOSE + lineBreak)
}

/** `::: {#id}` … `:::`, or the `div` around subfigures. */
export const division: Rewrite = (node, range, draft, visit) => {
  const closer = closerOf(range, draft)
  const caption = captionOf(node)
  const isWritten = caption !== undefined && rangeOf(caption) !== undefined
  draft.replaceByParagraph(range, open(node) + put(caption && !isWritten ? [caption] : []))
  if (caption?.tagName === 'figcaption' && !draft.tagOf(caption)) paragraphCaption(caption, draft, () => visit(node))
  else labelled(node, draft, visit)
  if (closer) draft.replaceByParagraph(closer, CLOSE)
}

/** The list of cited works, in the `div` that the author made for it, or else at the end. */
export function workList(node: Element, draft: Draft): void {
  const [tag, range] = [draft.tagOf(node), rangeOf(node)]
  if (tag) draft.insert(tag.end, put(node.children))
  else if (range && draft.text(range).startsWith(':::'))
    draft.replaceByParagraph({ ...range, end: closerOf(range, draft)?.end ?? range.end }, put([node]))
  else draft.insert(draft.source.length, `\n\n${put([node])}\n`)
}

function closerOf(opener: Range, draft: Draft): Range | undefined {
  return draft.text(opener).startsWith(':')
    ? draft.closer(opener.end, '(?<=^[ \\t>]*):{3,}', '(?<=^[ \\t>]*):{3,}[ \\t]*$')
    : draft.closer(opener.end, '<div\\b', '</div>')
}

/** A table with `: Caption {#tbl:x}` beside it. */
export const captionedTable: Rewrite = (node, range, draft, visit) => {
  const caption = captionOf(node)
  const side = (caption?.position?.start.offset ?? 0) > range.start ? 'before' : 'after'
  if (caption) paragraphCaption(caption, draft, () => visit(node), { side, properties: node.properties })
  else visit(node)
}

export const heading: Rewrite = (node, range, draft, visit) => {
  const start = draft.find(/^#+[ \t]+/, range)?.end ?? range.start
  const end = draft.find(/(?:[ \t]+#+|\n[ \t>]*(?:=+|-+))?[ \t]*$/, { ...range, start })?.start ?? range.end
  const braces = draft.bracesEnding({ start, end })
  const [before, after] = labelsOf(node)
  if (braces || before) draft.insert(start, token({ do: 'heading', properties: node.properties }) + before + GAP_AFTER)
  visit(node)
  if (braces || after) draft.replace(braces ?? { start: end, end }, after)
}

/** A numbered block in HTML. Its tag gets what numbering added. */
export const taggedBlock: Rewrite = (node, tag, draft, visit) => {
  const caption = captionOf(node)
  draft.replace(tag, withAttributes(draft.text(tag), node, ['id', 'class', 'data-columns']))
  if (caption && !rangeOf(caption)) draft.insert(tag.end, put([caption]))
  labelled(node, draft, visit)
}

/** A start tag with the values that an element has for some attributes. One that is code stays. */
export function withAttributes(tag: string, node: Element, names: string[]): string {
  return names.reduce((result, name) => {
    const value = attributes(node).get(name)?.replaceAll('&', '&amp;').replaceAll('"', '&quot;')
    const written = new RegExp(`\\s${name}(?:Name)?\\s*=\\s*(?:"[^"]*"|'[^']*'|(\\{)|[^\\s>]+)`)
    if (written.exec(result)?.[1]) return result
    const without = result.replace(written, '')
    return value === undefined ? without : without.replace(/\s*\/?>$/, (end) => ` ${name}="${value}"${end}`)
  }, tag)
}

/** Writes the number into a caption that stays what it is. */
export function labelled(node: Element, draft: Draft, visit: (parent: Element) => void): void {
  const caption = captionOf(node) ?? node
  const line = firstLineOf(caption)
  const tag = draft.tagOf(line)
  const [before, after] = labelsOf(line)
  const start = tag?.end ?? rangeOf(line)?.start
  const end = tag ? draft.closer(tag.end, `<${line.tagName}\\b`, `</${line.tagName}>`)?.start : rangeOf(line)?.end
  if (before && start !== undefined) draft.insert(start, before + (tag ? '' : GAP_AFTER))
  visit(node)
  if (end !== undefined) draft.insert(end, after)
}

function paragraphCaption(caption: Element, draft: Draft, visit: () => void, table?: TablePlace): void {
  const range = rangeOf(caption)
  const [before, after] = labelsOf(caption)
  const marker = range && (draft.find(/^(?:Table)?:\s+/, range) ?? { start: range.start, end: range.start })
  if (marker) draft.replace(marker, open(caption, table) + before + GAP_AFTER)
  visit()
  const ending = range && ((table && draft.bracesEnding(range)) ?? { start: range.end, end: range.end })
  if (ending) draft.replace(ending, GAP_BEFORE + after + CLOSE)
}

/** The tokens for what numbering wrote before a title, and after it. */
function labelsOf({ children }: Element): [before: string, after: string] {
  const [first, second] = children
  const last = children.length > 1 ? children.at(-1) : undefined
  const gap = second && isBlank(second) ? [text(' ')] : []
  return [put(first && isLabel(first) ? [first, ...gap] : []), put(last && isLabel(last) ? [last] : [])]
}

export function isNumbered(node: Element): boolean {
  return marksOf(node).number !== undefined
}
