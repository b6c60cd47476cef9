import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { State } from 'hast-util-to-mdast'
import type { Html, RootContent } from 'mdast'
import { isBlock } from '../../../core/tree/blocks.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { childElements } from '../../../core/tree/walk.ts'
import { guarded } from './escapes.ts'

const TABLE_PARTS = /^(?:caption|colgroup|col|thead|tbody|tfoot|tr|th|td)$/
/** Markdown fills short rows with empty cells. With more than this for each real one, HTML is shorter. */
const MOST_PADDING = 10

/** Text that is written as it is. hast-util-to-mdast tells inline nodes from blocks by `hName`. */
export function verbatim(value: string, isInline: boolean): Html {
  return { type: 'html', value, data: { hName: isInline ? 'span' : 'div' } }
}

export function isInline(node: Element): boolean {
  return !isBlock(node) && !TABLE_PARTS.test(node.tagName)
}

/** An element and all in it as HTML. A blank line would end it. */
export function asHtml(node: Element): Html {
  const value = toHtml(guarded(node, isInline(node)), { allowDangerousHtml: true })
  return verbatim(
    isInline(node) ? value.replaceAll('\n', '&#10;') : value.replace(/\n(?=[ \t]*\n)/g, '&#10;'),
    isInline(node),
  )
}

/** An element's tags around Markdown. */
export function inTags(node: Element, content: RootContent[], state: State): RootContent[] {
  const inline = isInline(node)
  const close = `</${node.tagName}>`
  const empty = toHtml({ ...node, children: [] }).replaceAll('\n', '&#10;')
  if (content.length === 0 || !empty.endsWith(close)) return [verbatim(empty, inline)]
  return [
    verbatim(empty.slice(0, -close.length), inline),
    ...(inline ? content : state.toFlow(content)),
    verbatim(close, inline),
  ]
}

/** Footnotes, formulas and citations can be written only in Markdown. */
export function needsMarkdown(node: Element): boolean {
  const { footnote, footnoteCall, math, citation } = marksOf(node)
  return Boolean(footnote || footnoteCall || math || citation) || childElements(node).some(needsMarkdown)
}

/** Whether a table can be GitHub's: one head row at most, no spans, and no more than a line in a cell. */
export function isSimpleTable(table: Element): boolean {
  const groups = childElements(table).filter(({ tagName }) => /^t(?:head|body|foot)$/.test(tagName))
  const rows = [table, ...groups].flatMap(childElements).filter(({ tagName }) => tagName === 'tr')
  const headRows = groups.filter(({ tagName }) => tagName === 'thead').flatMap(childElements)
  const cells = rows.flatMap(childElements)
  const widest = rows.reduce((most, row) => Math.max(most, childElements(row).length), 0)
  const padding = widest * rows.length - cells.length
  return rows.length > 0 && headRows.length <= 1 && padding <= cells.length * MOST_PADDING && cells.every(isSimpleCell)
}

function isSimpleCell(cell: Element): boolean {
  const blocks = childElements(cell).filter(isBlock)
  const isOneLine = blocks.length === 0 || (blocks.length === 1 && blocks[0]?.tagName === 'p')
  return isOneLine && Number(cell.properties.colSpan ?? 1) === 1 && Number(cell.properties.rowSpan ?? 1) === 1
}
