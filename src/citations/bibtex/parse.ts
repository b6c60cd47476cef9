import { type Limits, pastLimit } from '../../core/limits.ts'
import type { Place } from '../../core/messages/message.ts'
import type { Fault } from '../work.ts'

/** An entry as it is written, with its `@string`s filled in. Types and the names of fields are in lower case. */
export interface RawEntry {
  type: string
  key: string
  fields: Map<string, string>
  place: Place
}

const OPENING = /%.*|(?<!\w)@[ \t]*([a-z]+)\s*([{(])/gi
/** No entry runs on into one that begins a line, so a missing brace costs one entry and not the rest of the file. */
const LINE_OF_ENTRY = /^(?=[ \t]*@[a-z]+[ \t]*[{(])/im
const SPACE = /(?:\s+|%.*){0,1000}/y
const NAME = /[^\s"#%'(),={}]+/y
const KEY = /[^\s,={}]+/y

class Broken extends Error {}

export class BibtexParser {
  readonly entries: RawEntry[] = []
  readonly faults: Fault[] = []
  readonly #strings = new Map<string, string>()
  readonly #file: string
  readonly #limits: Limits
  #expanded = 0
  #text = ''
  #offset = 0
  #line = 1

  constructor(source: string, file: string, limits: Limits) {
    this.#file = file
    this.#limits = limits
    for (const chunk of source.split(LINE_OF_ENTRY)) this.#readChunk(chunk)
  }

  /** Counts text that one part of the file takes from another. */
  count(length: number, place: Place): void {
    this.#expanded += length
    if (this.#expanded > this.#limits.macroExpansion)
      throw pastLimit('Filling in `@string` and `crossref`', 'macroExpansion', this.#limits, place)
  }

  #readChunk(chunk: string): void {
    this.#text = chunk
    let counted = 0
    const countLines = (end: number): void => {
      for (; counted < end; counted += 1) if (chunk[counted] === '\n') this.#line += 1
    }
    OPENING.lastIndex = 0
    for (let match = OPENING.exec(chunk); match; match = OPENING.exec(chunk)) {
      const [, type, bracket] = match
      if (type === undefined) continue
      countLines(match.index)
      this.#offset = OPENING.lastIndex
      const place = { file: this.#file, start: { line: this.#line, column: 1 } }
      if (
        !this.#readEntry({ type: type.toLowerCase(), key: '', fields: new Map(), place }, bracket === '{' ? '}' : ')')
      )
        break
      OPENING.lastIndex = this.#offset
    }
    countLines(chunk.length)
  }

  /** Returns whether the end of the entry was found. */
  #readEntry(entry: RawEntry, closer: string): boolean {
    if (entry.type === 'comment' || entry.type === 'preamble') return closer === '}' && this.#upTo('}') !== undefined
    try {
      if (entry.type !== 'string') entry.key = this.#match(KEY) ?? this.#expected('a key')
      if (entry.type !== 'string' && this.#peek() === '=') this.#expected('a key and a comma before the first field')
      this.#readFields(entry, closer)
      if (entry.type !== 'string') this.entries.push(entry)
      else for (const [name, value] of entry.fields) this.#strings.set(name, value)
      return true
    } catch (thrown) {
      if (!(thrown instanceof Broken)) throw thrown
      const name = entry.key ? `The entry \`${entry.key}\`` : `This \`@${entry.type}\``
      this.faults.push({ reason: `${name} is left out, as it lacks ${thrown.message}. Add that`, place: entry.place })
      return false
    }
  }

  #readFields({ fields, place }: RawEntry, closer: string): void {
    for (;;) {
      while (this.#take(','));
      if (this.#take(closer)) return
      const name = this.#match(NAME)?.toLowerCase() ?? this.#expected(`its closing \`${closer}\``)
      if (!this.#take('=')) this.#expected(`\`=\` after \`${name}\``)
      let value = ''
      do value += this.#readValue(name, place)
      while (this.#take('#'))
      if (!fields.has(name)) fields.set(name, value)
    }
  }

  #readValue(name: string, place: Place): string {
    const closer = this.#take('{') ? '}' : this.#take('"') ? '"' : undefined
    if (closer) return this.#upTo(closer) ?? this.#expected(`the \`${closer}\` that ends \`${name}\``)
    const word = this.#match(NAME) ?? this.#expected(`a value for \`${name}\``)
    const value = this.#strings.get(word.toLowerCase())
    if (value !== undefined) this.count(value.length, place)
    return value ?? word
  }

  /** The text before the next `closer` that is in no braces. */
  #upTo(closer: string): string | undefined {
    const [text, start] = [this.#text, this.#offset]
    for (let index = start, depth = 0; index < text.length; index += 1) {
      const character = text[index]
      if (character === closer && depth === 0 && !(closer === '"' && text[index - 1] === '\\')) {
        this.#offset = index + 1
        return text.slice(start, index)
      }
      depth += character === '{' ? 1 : character === '}' ? -1 : 0
    }
    return undefined
  }

  #peek(): string | undefined {
    SPACE.lastIndex = this.#offset
    if (SPACE.test(this.#text)) this.#offset = SPACE.lastIndex
    return this.#text[this.#offset]
  }

  #take(character: string): boolean {
    const isNext = this.#peek() === character
    if (isNext) this.#offset += 1
    return isNext
  }

  #match(pattern: RegExp): string | undefined {
    this.#peek()
    pattern.lastIndex = this.#offset
    const found = pattern.exec(this.#text)?.[0]
    this.#offset += found?.length ?? 0
    return found
  }

  #expected(what: string): never {
    throw new Broken(what)
  }
}
