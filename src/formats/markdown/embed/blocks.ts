import type { Element } from 'hast'
import { idOf } from '../../../core/tree/attributes.ts'
import { captionOf } from '../../../core/tree/titles.ts'
import { childElements, isElement, textOf } from '../../../core/tree/walk.ts'
import { labelled, labelsOf, paragraphCaption } from './captions.ts'
import { type Draft, type Range, rangeOf } from './draft.ts'
import { type Rewrite, withAttributes } from './rewriting.ts'
import { CLOSE, GAP_AFTER, GAP_BEFORE, imageToken, open, put, token } from './tokens.ts'

/** `![Caption](x.png){#fig:x}`. The image moves to the front, and the caption stays where it is. */
export const imageFigure: Rewrite = (node, range, { draft, visit }) => {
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

/** A fence with an id or a caption. Its code is still the site's to highlight. */
export const listing: Rewrite = (node, range, { draft, framesCode }) => {
  const info = draft.find(/(?<=^[`~]{3,})[^`~\n].*/, range)
  const braces = info && draft.find(/\{.*\}/, info)
  if (!info || !braces || (node.tagName === 'pre' && idOf(node) === undefined)) return
  const pre = isElement(node, 'pre') ? node : childElements(node).find((child) => child.tagName === 'pre')
  const caption = captionOf(node)
  const holder = caption ? node : { ...node, tagName: 'div', properties: { id: idOf(node) } }
  const others = draft.text({ start: info.start, end: braces.start }) + draft.text({ start: braces.end, end: info.end })
  const language = /^[^\s{]/.test(draft.text(info)) ? '' : (pre?.properties.dataLanguage ?? '')
  const title = caption ? textOf(caption) : ''
  const isInFrame = framesCode && /^[^"`\\]+$/.test(title) && !others.includes('title=')
  draft.replaceByParagraph({ ...range, end: range.start }, open(holder) + put(caption && !isInFrame ? [caption] : []))
  draft.replace(info, `${language} ${others}`.trim().replace(/^$/, 'text') + (isInFrame ? ` title="${title}"` : ''))
  const lineBreak = draft.lineBreakAt(range.start)
  draft.insert(range.end, lineBreak + CLOSE + lineBreak)
}

/** `::: {#id}` … `:::`, or the `div` around subfigures. */
export const division: Rewrite = (node, range, { draft, visit }) => {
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
export const captionedTable: Rewrite = (node, range, { draft, visit }) => {
  const caption = captionOf(node)
  const side = (caption?.position?.start.offset ?? 0) > range.start ? 'before' : 'after'
  if (caption) paragraphCaption(caption, draft, () => visit(node), { side, properties: node.properties })
  else visit(node)
}

export const heading: Rewrite = (node, range, { draft, visit }) => {
  const start = draft.find(/^#+[ \t]+/, range)?.end ?? range.start
  const end = draft.find(/(?:[ \t]+#+|\n[ \t>]*(?:=+|-+))?[ \t]*$/, { ...range, start })?.start ?? range.end
  const braces = draft.bracesEnding({ start, end })
  const [before, after] = labelsOf(node)
  if (braces || before) draft.insert(start, token({ do: 'heading', properties: node.properties }) + before + GAP_AFTER)
  visit(node)
  if (braces || after) draft.replace(braces ?? { start: end, end }, after)
}

/** A numbered block in HTML. Its tag gets what numbering added. */
export const taggedBlock: Rewrite = (node, tag, { draft, visit }) => {
  const caption = captionOf(node)
  draft.replace(tag, withAttributes(draft.text(tag), node, ['id', 'class', 'data-columns']))
  if (caption && !rangeOf(caption)) draft.insert(tag.end, put([caption]))
  labelled(node, draft, visit)
}
