import type { Element, ElementContent } from 'hast'
import { isAnchor, wrapInlineRuns } from '../../../core/tree/blocks.ts'
import { text } from '../../../core/tree/build.ts'
import { isElement } from '../../../core/tree/walk.ts'
import type { DocbookElement } from './handler.ts'
import { names, type SourceNode } from './source.ts'

/** A child that its parent's handler neither converted nor omitted. */
export interface Stray {
  node: SourceNode
  parent: DocbookElement
}

/** HTML has no room for anything else in these or beside them, so their strays follow the whole table. */
export const TABLE_PARTS = names('tgroup colspec spanspec col colgroup thead tbody tfoot row tr seglistitem')

const HOLDS_BLOCKS = names('div section aside blockquote details figure figcaption caption li dt dd td th')

/** Notes what the handlers at work have taken of the source, and so finds what they have not. */
export class Ledger {
  /** Those that are found, and not yet shown. */
  readonly strays: Stray[] = []
  /** One list for all open elements. What lies past `#end` is stale. */
  readonly #taken: SourceNode[] = []
  #end = 0

  take(node: SourceNode): void {
    this.#taken[this.#end++] = node
  }

  /** Call it before a handler, and give its result to `close` afterwards. */
  open(): number {
    return this.#end
  }

  close(parent: DocbookElement, start: number): void {
    let next = start
    let taken: Set<SourceNode> | undefined
    for (const node of parent.children) {
      // Most handlers take their children in order, which needs no search.
      if (next < this.#end && this.#taken[next] === node) next += 1
      else if (isContent(node)) {
        taken ??= new Set(this.#taken.slice(start, this.#end))
        if (!taken.has(node)) this.strays.push({ node, parent })
      }
    }
    this.#end = start
  }
}

function isContent(node: SourceNode): boolean {
  return node.type === 'element' || ((node.type === 'text' || node.type === 'cdata') && /\S/.test(node.value))
}

export function describeStray({ node, parent }: Stray): string {
  const what = node.type === 'element' ? `\`<${node.name}>\`` : 'Text'
  return `${what} has no place here in \`<${parent.name}>\`, and is shown at its end. Move it to where DocBook allows it`
}

/** Puts converted strays at the end of a result, or after one that cannot hold them. */
export function withStrays(
  result: ElementContent | ElementContent[],
  strays: ElementContent[],
): Element | ElementContent[] {
  const gap = strays.every(isAnchor) ? [] : [text(' ')]
  if (Array.isArray(result) || !isElement(result) || !HOLDS_BLOCKS.has(result.tagName))
    return [result, gap, strays].flat()
  // The `div` around a term and its definition can hold nothing else.
  const last = result.children.at(-1)
  const holder = isElement(last, 'dd') || isElement(last, 'dt') ? last : result
  holder.children = [...holder.children, ...wrapInlineRuns(strays)]
  return result
}
