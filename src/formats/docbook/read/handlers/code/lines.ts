import type { ElementContent } from 'hast'
import { isAnchor } from '../../../../../core/tree/blocks.ts'
import { altered, text } from '../../../../../core/tree/build.ts'
import { marksOf } from '../../../../../core/tree/marks.ts'

/** Drops the blank lines that stand between a listing's tags and its text. */
export function trimBlankLines(nodes: ElementContent[]): ElementContent[] {
  for (const node of nodes) {
    if (node.type === 'text') {
      const blank = node.value.length - node.value.trimStart().length
      node.value = node.value.slice(node.value.lastIndexOf('\n', blank) + 1)
    }
    if (isShown(node)) break
  }
  for (const node of nodes.toReversed()) {
    if (node.type === 'text') {
      const lineEnd = node.value.indexOf('\n', node.value.trimEnd().length)
      if (lineEnd >= 0) node.value = node.value.slice(0, lineEnd)
    }
    if (isShown(node)) break
  }
  return nodes.filter((node) => node.type !== 'text' || node.value !== '')
}

function isShown(node: ElementContent): boolean {
  return node.type === 'text' ? node.value !== '' : !isAnchor(node)
}

/** Cuts nodes at the line ends that stand directly among them. */
export function splitLines(nodes: ElementContent[]): ElementContent[][] {
  const lines: ElementContent[][] = [[]]
  for (const node of nodes) {
    const pieces = node.type === 'text' ? node.value.split('\n').map(text) : [node]
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) lines.push([])
      lines.at(-1)?.push(piece)
    }
  }
  return lines
}

export function joinLines(lines: ElementContent[][], lineEnd: () => ElementContent): ElementContent[] {
  return lines.flatMap((line, index) => (index === 0 ? line : [lineEnd(), ...line]))
}

export interface Insertion {
  nodes: ElementContent[]
  line: number
  column: number
}

/** Puts nodes in a listing. What is past the end of its line, or of the listing, goes at that end. */
export function insertInLines(content: ElementContent[], insertions: Insertion[]): ElementContent[] {
  const waiting = insertions.toSorted((a, b) => a.line - b.line || a.column - b.column).reverse()
  const here = { line: 1, column: 1 }
  const takeDue = (isLineEnd: boolean): Insertion | undefined => {
    const next = waiting.at(-1)
    return next && next.line <= here.line && (isLineEnd || next.column <= here.column) ? waiting.pop() : undefined
  }

  const insertInText = (value: string): ElementContent[] => {
    const result: ElementContent[] = []
    let start = 0
    for (const { 0: character, index } of value.matchAll(/./gsu)) {
      const isLineEnd = character === '\n'
      for (let due = takeDue(isLineEnd); due; due = takeDue(isLineEnd)) {
        result.push(text(value.slice(start, index) + (isLineEnd ? ' ' : '')), ...due.nodes)
        start = index
      }
      here.line += isLineEnd ? 1 : 0
      here.column = isLineEnd ? 1 : here.column + 1
    }
    return [...result, text(value.slice(start))]
  }

  const insert = (node: ElementContent): ElementContent[] => {
    if (node.type === 'text') return insertInText(node.value)
    const canHoldLink = node.type === 'element' && node.tagName !== 'a' && !marksOf(node).footnote
    return [canHoldLink ? altered(node, { children: node.children.flatMap(insert) }) : node]
  }
  const placed = trimBlankLines(content.flatMap(insert))
  return [...placed, ...waiting.toReversed().flatMap(({ nodes }) => [text(' '), ...nodes])]
}
