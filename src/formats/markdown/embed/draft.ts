import type { Element } from 'hast'
import { walk } from '../../../core/tree/walk.ts'
import { parseBraces } from '../read/braces.ts'

export interface Range {
  start: number
  end: number
}

const BRACES = String.raw`\{([^{}]*)\}`
const TAG_REST = `(?=[\\s/>])(?:"[^"]*"|'[^']*'|[^<>"'])*>`

/** The text of a Markdown page, and the changes to make in it. */
export class Draft {
  readonly source: string
  /** The source as it was read, in which the code of MDX is blank. */
  readonly #read: string
  readonly #edits: (Range & { text: string })[] = []
  readonly #tags = new Map<Element, Range>()
  #searched = 0

  constructor(source: string, read: string, page: Element) {
    this.source = source
    this.#read = read
    // All the elements of one piece of raw HTML have its position, so each is found by counting.
    const ends = new Map<string, number>()
    walk(page, (node) => {
      const range = rangeOf(node)
      if (!range || !/^\s*</.test(read.slice(range.start, range.start + 8))) return
      const key = `${range.start} ${node.tagName}`
      const tag = this.find(new RegExp(`<${node.tagName}${TAG_REST}`, 'i'), {
        ...range,
        start: ends.get(key) ?? range.start,
      })
      if (tag) this.#tags.set(node, tag)
      ends.set(key, tag?.end ?? range.end)
    })
  }

  get isChanged(): boolean {
    return this.#edits.length > 0
  }

  text({ start, end }: Range): string {
    return this.source.slice(start, end)
  }

  /** The start tag of an element that is written in HTML. */
  tagOf(node: Element): Range | undefined {
    return this.#tags.get(node)
  }

  find(pattern: RegExp, { start, end }: Range): Range | undefined {
    const match = pattern.exec(this.#read.slice(start, end))
    return match ? { start: start + match.index, end: start + match.index + match[0].length } : undefined
  }

  /** The first match from an offset on that comes after the last one found in this way. */
  findNext(pattern: RegExp, from: number): Range | undefined {
    const start = Math.max(from, this.#searched)
    const found = this.find(pattern, { start, end: this.source.length })
    this.#searched = found?.end ?? start
    return found
  }

  /** The first match of `closing` from an offset on that no match of `opening` pairs with. */
  closer(from: number, opening: string, closing: string): Range | undefined {
    const pattern = Object.assign(new RegExp(`(${closing})|${opening}`, 'gim'), { lastIndex: from })
    let depth = 1
    for (const { 0: found, 1: closed, index } of this.#read.matchAll(pattern)) {
      depth += closed === undefined ? 1 : -1
      if (depth === 0) return { start: index, end: index + found.length }
    }
    return undefined
  }

  /** The attributes that follow an offset. */
  bracesAfter(start: number): Range | undefined {
    const pattern = Object.assign(new RegExp(` ?${BRACES}`, 'y'), { lastIndex: start })
    return holdsAttributes(pattern.exec(this.#read)) ? { start, end: pattern.lastIndex } : undefined
  }

  /** The attributes that end a range, with the space before them. */
  bracesEnding({ start, end }: Range): Range | undefined {
    const written = this.#read.slice(start, end)
    const match = new RegExp(`${BRACES}$`).exec(written)
    return match && holdsAttributes(match)
      ? { start: start + written.slice(0, match.index).trimEnd().length, end }
      : undefined
  }

  /** A line break that stays in the quotations and list items around an offset. */
  lineBreakAt(offset: number): string {
    return `\n${this.#before(offset).replace(/[^\s>]/g, ' ')}`
  }

  /** Puts a paragraph in place of a range, apart from the blocks on both sides. */
  replaceByParagraph(range: Range, text: string): void {
    const lineBreak = this.lineBreakAt(range.start)
    const opensItem = /[^\s>]/.test(this.#before(range.start))
    this.replace(range, (opensItem ? '' : lineBreak) + text + lineBreak)
  }

  replace(range: Range, text: string): void {
    this.#edits.push({ ...range, text })
  }

  insert(offset: number, text: string): void {
    if (text !== '') this.replace({ start: offset, end: offset }, text)
  }

  toString(): string {
    let text = ''
    let done = 0
    for (const edit of this.#edits.toSorted((a, b) => a.start - b.start)) {
      if (edit.start < done) continue
      text += this.source.slice(done, edit.start) + edit.text
      done = edit.end
    }
    return text + this.source.slice(done)
  }

  #before(offset: number): string {
    return this.source.slice(this.source.lastIndexOf('\n', offset - 1) + 1, offset)
  }
}

export function rangeOf({ position }: Element): Range | undefined {
  const [start, end] = [position?.start.offset, position?.end.offset]
  return start === undefined || end === undefined ? undefined : { start, end }
}

function holdsAttributes(match: RegExpExecArray | null): boolean {
  return match !== null && parseBraces(match[1] ?? '') !== undefined
}
