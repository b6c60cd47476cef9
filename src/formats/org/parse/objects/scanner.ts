import type { OrgNode } from '../element-types.ts'
import type { OrgObject, PlainText } from '../object-types.ts'
import { type Locate, plainText } from '../positions.ts'
import { nextCharacter, type ObjectSyntax } from './object-syntax.ts'

/** An object, and the index after it. */
export type Found = [node: OrgObject, end: number]

/** Parses the object that may begin at an index. */
export type ObjectParser = (scan: Scanner, start: number) => Found | undefined

/** What the scanners of one paragraph, and of the objects in it, share. */
export interface Run {
  text: string
  syntax: ObjectSyntax
  locate: Locate
  nextOpener(text: string, from: number): number
  parse(scan: Scanner, holder: OrgNode['type']): OrgObject[]
  /** For each kind of opening bracket, where each one closes. */
  pairs?: Map<string, Map<number, number>>
}

/** One that passes fewer characters is quicker to repeat than to remember. */
const SHORT_SEARCH = 100
const CLOSING: Record<string, string> = { '[': ']', '(': ')', '{': '}' }

/** The text of one container of objects. It remembers its searches, so that unclosed markup costs one scan in all. */
export class Scanner {
  readonly text: string
  readonly syntax: ObjectSyntax
  readonly depth: number
  readonly #run: Run
  readonly #offset: number
  #searches: Map<string | RegExp, { from: number; found: number }> | undefined

  constructor(run: Run, start = 0, end = run.text.length, depth = 0) {
    this.text = run.text.slice(start, end)
    this.syntax = run.syntax
    this.depth = depth
    this.#run = run
    this.#offset = start
  }

  /** Matches a sticky pattern at an index. */
  match(pattern: RegExp, start: number): RegExpExecArray | null {
    pattern.lastIndex = start
    return pattern.exec(this.text)
  }

  /** Where the next object may begin, or else the end of the text. */
  nextOpener(from: number): number {
    const found = this.#run.nextOpener(this.text, from)
    return found < 0 ? this.text.length : found
  }

  /** The next index of a string, or of a global pattern that matches one character, or -1. */
  find(sought: string | RegExp, from: number): number {
    const last = this.#searches?.get(sought)
    if (last && last.from <= from && (last.found < 0 || last.found >= from)) return last.found
    const { text } = this
    const found = typeof sought === 'string' ? text.indexOf(sought, from) : nextCharacter(sought, text, from)
    if ((found < 0 ? text.length : found) - from < SHORT_SEARCH) return found
    this.#searches ??= new Map()
    this.#searches.set(sought, { from, found })
    return found
  }

  /** The index of the bracket that balances the `opening` one at `start`. It is -1 if either is not there. */
  closing(opening: '[' | '(' | '{', start: number): number {
    if (this.text[start] !== opening) return -1
    this.#run.pairs ??= new Map()
    const pairs = this.#run.pairs.get(opening) ?? pairBrackets(this.#run.text, opening)
    this.#run.pairs.set(opening, pairs)
    const end = (pairs.get(this.#offset + start) ?? Number.POSITIVE_INFINITY) - this.#offset
    return end < this.text.length ? end : -1
  }

  position(start: number, end: number): ReturnType<Locate> {
    return this.#run.locate(this.#offset + start, this.#offset + end)
  }

  plainText(start: number, end: number): PlainText {
    return plainText(this.text.slice(start, end), this.position(start, end))
  }

  /** Parses a part of the text as the contents of a node of the type `holder`. */
  objects(start: number, end: number, holder: OrgNode['type']): OrgObject[] {
    const text = this.text.slice(start, end)
    if (text !== '' && !this.syntax.radioTargets && this.#run.nextOpener(text, 0) < 0)
      return [plainText(text, this.position(start, end))]
    return this.#run.parse(new Scanner(this.#run, this.#offset + start, this.#offset + end, this.depth + 1), holder)
  }
}

function pairBrackets(text: string, opening: string): Map<number, number> {
  const closing = CLOSING[opening]
  const pairs = new Map<number, number>()
  const open: number[] = []
  for (let index = 0; index < text.length; index += 1) {
    if (text[index] === opening) open.push(index)
    else if (text[index] === closing) pairs.set(open.pop() ?? -1, index)
  }
  return pairs
}
