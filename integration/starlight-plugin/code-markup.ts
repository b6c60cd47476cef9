import type { Element, ElementContent } from 'hast'
import { hasClass } from '../../src/core/tree/attributes.ts'
import { element, text } from '../../src/core/tree/build.ts'
import { marksOf } from '../../src/core/tree/marks.ts'
import { textOf } from '../../src/core/tree/walk.ts'
import { applySpans, codeOf, type Span } from '../../src/transforms/highlight/spans.ts'
import { findAll } from './stand-in.ts'

const NOT_COPIED = ['recto-callout', 'recto-footnote-call', 'recto-math', 'db-lineannotation']
/** Stands for a prompt, until the space after it is gone too. No document can hold it. */
const PROMPT = '\0'
/** How Expressive Code writes a line end in the text to copy. */
const LINE_END = '\x7f'

/**
 * Expressive Code takes plain text. This puts `code`, with its callouts and inline markup, in the frame that was made for
 * its text, in the same colours. It returns whether `frame` is one of Expressive Code's.
 */
export function restoreMarkup(frame: Element, code: Element): boolean {
  const [block] = findAll(frame, 'pre').flatMap((pre) => findAll(pre, 'code'))
  const rows = block ? findAll(block, 'ec-line') : []
  if (!block || rows.length === 0) return false
  for (const button of findAll(frame, 'button')) {
    if ('dataCode' in button.properties) button.properties.dataCode = textToCopy(code).replaceAll('\n', LINE_END)
  }

  applySpans(
    code,
    spansOf(
      codeOf(code),
      rows.flatMap((row) => findAll(row, 'code')),
    ),
  )
  const lines = linesOf(code.children)
  // Its own rows may have a gutter, and are of use while they are one for one with ours.
  block.children = lines.map((line, index) => {
    const row = (lines.length === rows.length && rows[index]) || emptyRow()
    for (const cell of findAll(row, 'code')) cell.children = textOf(line) === '' ? [...line, text('\n')] : line
    return row
  })
  return true
}

function emptyRow(): Element {
  return element('div', { className: ['ec-line'] }, [element('div', { className: ['code'] })])
}

function textToCopy(code: Element): string {
  const copied = (node: ElementContent): string => {
    if (node.type !== 'element') return textOf(node)
    if (hasClass(node, 'db-prompt')) return PROMPT
    const content = NOT_COPIED.some((name) => hasClass(node, name)) ? '' : node.children.map(copied).join('')
    // An Org line may end in the label by which references find it.
    const [label] = hasClass(node, 'recto-coderef') ? (marksOf(node).localNames ?? []) : []
    return label && content.endsWith(label) ? content.slice(0, -label.length) : content
  }
  const lines = copied(code).replaceAll(`${PROMPT} `, '').replaceAll(PROMPT, '').split('\n')
  return lines.map((line) => line.trimEnd()).join('\n')
}

/** The tokens' places in `source`. Expressive Code changes white space, so only the other characters are matched. */
function spansOf(source: string, cells: Element[]): Span[] {
  const spans: Span[] = []
  let offset = 0
  const follow = (node: ElementContent, style: string): boolean => {
    if (node.type === 'element')
      return node.children.every((child) => follow(child, String(node.properties.style ?? style)))
    return (textOf(node).match(/\S+/g) ?? []).every((word) => {
      const start = source.indexOf(word, offset)
      if (start < 0 || source.slice(offset, start).trim() !== '') return false
      offset = start + word.length
      const last = spans.at(-1)
      if (last?.[2] === style) last[1] = offset
      else spans.push([start, offset, style])
      return true
    })
  }
  return cells.every((cell) => follow(cell, '')) ? spans.filter(([, , style]) => style !== '') : []
}

/** An element that runs over several lines is repeated in each, and has its id in the first. */
function linesOf(nodes: ElementContent[]): ElementContent[][] {
  const lines: ElementContent[][] = [[]]
  for (const node of nodes) {
    for (const [index, piece] of piecesOf(node).entries()) {
      if (index > 0) lines.push([])
      lines.at(-1)?.push(piece)
    }
  }
  return lines
}

function piecesOf(node: ElementContent): ElementContent[] {
  if (node.type === 'text') return node.value.split('\n').map(text)
  if (node.type !== 'element' || hasClass(node, 'recto-math')) return [node]
  const further = { ...node.properties, id: undefined }
  return linesOf(node.children).map((line, index) => element(node.tagName, index > 0 ? further : node.properties, line))
}
