import type { Element, ElementContent } from 'hast'
import { isAnchor, wrapInlineRuns } from '../../../core/tree/blocks.ts'
import { text } from '../../../core/tree/build.ts'
import { isElement } from '../../../core/tree/walk.ts'
import type { Conversion } from './conversion.ts'
import type { DocbookElement } from './handler.ts'
import { child, INFO, is, names, type SourceNode } from './source.ts'
import { trimSpace } from './space.ts'

/** A child that its parent's handler neither converted nor omitted. */
interface Stray {
  node: SourceNode
  parent: DocbookElement
}

/** HTML has no room for anything else in these or beside them, so their strays follow the whole table. */
const TABLE_PARTS = names('tgroup colspec spanspec col colgroup thead tbody tfoot row tr seglistitem')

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
    let info: DocbookElement | undefined
    for (const node of parent.children) {
      if (node.type === 'element' && is(node, INFO)) info ??= node
      // Most handlers take their children in order, which needs no search.
      if (next < this.#end && this.#taken[next] === node) next += 1
      else if (isContent(node)) {
        taken ??= new Set(this.#taken.slice(start, this.#end))
        if (!taken.has(node)) this.strays.push({ node, parent })
      }
    }
    const title = info && titleFor(parent, info)
    if (title && !this.#taken.slice(start, this.#end).includes(title)) this.strays.push({ node: title, parent })
    this.#end = start
  }
}

/** The title in an `info` that is its parent's to show. That in an `objectinfo` only describes a file. */
function titleFor(parent: DocbookElement, info: DocbookElement): DocbookElement | undefined {
  return is(info, 'objectinfo') || child(parent, 'title') ? undefined : child(info, 'title')
}

const NOT_SPACE = /\S/

function isContent(node: SourceNode): boolean {
  return node.type === 'element' || ((node.type === 'text' || node.type === 'cdata') && NOT_SPACE.test(node.value))
}

/** Takes the strays from `start` on out of the list and converts them, unless they must wait for the end of a table. */
export function convertStrays(state: Conversion, strays: Stray[], start: number): ElementContent[] {
  if (state.parent && is(state.stack.at(-1), TABLE_PARTS)) return []
  const converted: ElementContent[][] = []
  // A stray row may add strays of its own.
  for (let index = start, stray = strays[index]; stray; stray = strays[++index]) {
    const content = trimSpace(state.mixed([stray.node]))
    const isShown = !content.every(isAnchor)
    if (isShown) state.warnOnce('misplaced-content', describe(stray), stray.node)
    converted.push(isShown ? [text(' '), ...content] : content)
  }
  strays.length = start
  return converted.flat()
}

function describe({ node, parent }: Stray): string {
  const what = node.type === 'element' ? `\`<${node.name}>\`` : 'Text'
  return `${what} has no place here in \`<${parent.name}>\`, and is shown at its end. Move it to where DocBook allows it`
}

/** Puts converted strays at the end of a result, or after one that cannot hold them. */
export function withStrays(
  result: ElementContent | ElementContent[],
  strays: ElementContent[],
): Element | ElementContent[] {
  if (Array.isArray(result) || !isElement(result) || !HOLDS_BLOCKS.has(result.tagName)) return [result, strays].flat()
  // The `div` around a term and its definition can hold nothing else.
  const last = result.children.at(-1)
  const holder = isElement(last, 'dd') || isElement(last, 'dt') ? last : result
  holder.children = [...holder.children, ...wrapInlineRuns(trimSpace(strays))]
  return result
}
