import type { Element, ElementContent } from 'hast'
import { hasClass } from '../../core/tree/attributes.ts'
import { element, text } from '../../core/tree/build.ts'
import { marksOf } from '../../core/tree/marks.ts'

/** A stretch of code, and its CSS. */
export type Span = [start: number, end: number, style: string]

export interface Colouring {
  /** The colours of the whole block, where the user chose a theme. */
  style?: string | undefined
  spans: Span[]
}

/** Callouts, notes and formulas stand in a listing without being part of the program. */
function isCode(node: Element): boolean {
  const { math, footnote, resolved } = marksOf(node)
  return !(math || footnote || resolved || hasClass(node, 'recto-callout') || hasClass(node, 'recto-footnote-call'))
}

export function codeOf(node: Element): string {
  let code = ''
  for (const child of node.children) {
    if (child.type === 'text') code += child.value
    else if (child.type === 'element' && isCode(child)) code += codeOf(child)
  }
  return code
}

/** Replaces each piece of the code's text, in order, and leaves the markup around it in place. */
function replaceCode(node: Element, replace: (value: string) => ElementContent[]): void {
  node.children = node.children.flatMap((child) => {
    if (child.type === 'text') return replace(child.value)
    if (child.type === 'element' && isCode(child)) replaceCode(child, replace)
    return child
  })
}

export function applySpans(pre: Element, spans: Span[]): void {
  let offset = 0
  let next = 0
  replaceCode(pre, (value) => {
    const base = offset
    const end = base + value.length
    const nodes: ElementContent[] = []
    while (offset < end) {
      const [start, stop, style] = spans[next] ?? [end, end, '']
      const isColoured = start <= offset
      const upTo = Math.min(isColoured ? stop : start, end)
      const piece = text(value.slice(offset - base, upTo - base))
      nodes.push(isColoured ? element('span', { style }, [piece]) : piece)
      offset = upTo
      if (isColoured && upTo === stop) next += 1
    }
    return nodes
  })
}

/** Begins each line with an empty `span`, whose number CSS shows, so that copied code has none. */
export function numberLines(pre: Element, first: number): void {
  let line = first
  let startsLine = true
  replaceCode(pre, (value) =>
    (value.match(/[^\n]*\n|[^\n]+/g) ?? []).flatMap((piece) => {
      const number = startsLine && element('span', { className: ['recto-line-number'], dataLine: String(line++) })
      startsLine = piece.endsWith('\n')
      return number ? [number, text(piece)] : [text(piece)]
    }),
  )
}
