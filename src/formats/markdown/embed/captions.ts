import type { Element } from 'hast'
import { text } from '../../../core/tree/build.ts'
import { captionOf, firstLineOf, isLabel } from '../../../core/tree/titles.ts'
import { isBlank } from '../../../core/tree/walk.ts'
import { type Draft, rangeOf } from './draft.ts'
import { CLOSE, GAP_AFTER, GAP_BEFORE, open, put, type TablePlace } from './tokens.ts'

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

/** Makes a caption of a paragraph, which may begin with `:` or `Table:`. */
export function paragraphCaption(caption: Element, draft: Draft, visit: () => void, table?: TablePlace): void {
  const range = rangeOf(caption)
  const [before, after] = labelsOf(caption)
  const marker = range && (draft.find(/^(?:Table)?:\s+/, range) ?? { start: range.start, end: range.start })
  if (marker) draft.replace(marker, open(caption, table) + before + GAP_AFTER)
  visit()
  const ending = range && ((table && draft.bracesEnding(range)) ?? { start: range.end, end: range.end })
  if (ending) draft.replace(ending, GAP_BEFORE + after + CLOSE)
}

/** The tokens for what numbering wrote before a title, and after it. */
export function labelsOf({ children }: Element): [before: string, after: string] {
  const [first, second] = children
  const last = children.length > 1 ? children.at(-1) : undefined
  const gap = second && isBlank(second) ? [text(' ')] : []
  return [put(first && isLabel(first) ? [first, ...gap] : []), put(last && isLabel(last) ? [last] : [])]
}
