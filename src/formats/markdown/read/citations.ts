import type { Element, ElementContent, Text } from 'hast'
import type { Point } from 'unist'
import { reference, text } from '../../../core/tree/build.ts'
import { marksOf, type Reference } from '../../../core/tree/marks.ts'
import type { Kinds } from '../../../references/kinds.ts'

const KEY = String.raw`[\p{L}\d_]+(?:[:./-]+[\p{L}\d_]+)*`
/** `[Prefix @a; -@b]`, or a bare `@a` that is not the middle of an address. */
const CITATION = new RegExp(
  String.raw`\[([^[\]@]{0,80}?)(-?@${KEY}(?:\s*;\s*-?@${KEY})*)\]|(?<![\p{L}\d_./])@(${KEY})`,
  'gu',
)
const VERBATIM = new Set(['a', 'code', 'pre', 'kbd', 'samp', 'script', 'style', 'textarea', 'svg', 'math'])

export interface CitationContext {
  source: string
  kinds: Kinds
}

/** Turns `@fig:x` and `[@fig:x]` into references. */
export function markCitations(parent: Element, context: CitationContext): void {
  if (VERBATIM.has(parent.tagName) || marksOf(parent).math) return
  parent.children = parent.children.flatMap((node) => {
    if (node.type === 'element') markCitations(node, context)
    return node.type === 'text' && node.value.includes('@') ? splitText(node, context) : node
  })
}

function splitText(node: Text, { source, kinds }: CitationContext): ElementContent[] {
  const written = source.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0)
  const locate = locator(written, node.position?.start)
  const nodes: ElementContent[] = []
  let done = 0
  for (const { 0: whole, 1: before = '', 2: keys, 3: bareKey, index } of node.value.matchAll(CITATION)) {
    const { point, isEscaped } = locate(keys?.replace(/^-/, '').split(/\s*;/)[0] ?? whole)
    const found = keys ? bracketed(before.trim(), keys, kinds) : bare(bareKey ?? '', kinds)
    if (!found || isEscaped) continue
    const link = reference(found)
    if (point) link.position = { start: point, end: point }
    nodes.push(text(node.value.slice(done, index)), link)
    done = index + whole.length
  }
  return done === 0 ? [node] : [...nodes, text(node.value.slice(done))]
}

/** Without brackets, only a kind's prefix tells a reference from the name of a person. */
function bare(key: string, kinds: Kinds): Reference | undefined {
  return kinds.byIdPrefix(key) && { to: [{ keys: spellings(key) }], style: 'label' }
}

function bracketed(prefix: string, list: string, kinds: Kinds): Reference | undefined {
  const keys = list.split(/\s*;\s*/).map((key) => key.replace(/^-?@/, ''))
  // Before a citation of literature, such words are no name of a kind, and must stay.
  if (prefix !== '' && !keys.every((key) => kinds.byIdPrefix(key))) return undefined
  const to = keys.map((key) => ({ keys: spellings(key) }))
  return { to, style: list.startsWith('-') ? 'number' : 'label', optional: true, ...(prefix !== '' && { prefix }) }
}

/** pandoc-crossref writes `@Fig:x` at the start of a sentence. */
function spellings(key: string): string[] {
  return [...new Set([key, key.charAt(0).toLowerCase() + key.slice(1)])]
}

/** Finds each citation of a text node in the source, one after another. */
function locator(
  written: string,
  start: Point | undefined,
): (key: string) => { point: Point | undefined; isEscaped: boolean } {
  let offset = 0
  let { line, column } = start ?? { line: 1, column: 1 }
  return (key) => {
    const index = written.indexOf(key, offset === 0 ? 0 : offset + 1)
    for (; offset < index; offset += 1) [line, column] = written[offset] === '\n' ? [line + 1, 1] : [line, column + 1]
    return { point: start && { line, column }, isEscaped: written[index - 1] === '\\' }
  }
}
