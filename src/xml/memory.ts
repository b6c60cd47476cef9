import type { ElementContent } from 'xast'
import type { Use } from '../core/input/files.ts'
import type { ExternalId } from './ids.ts'

export interface Read<Session> {
  id: ExternalId
  from: string
  use: Use
  path: string
  bytes: Uint8Array
  /** Where the file is content: its nodes, and how to parse another text in its place. */
  content?: { nodes: ElementContent[]; parse: (bytes: Uint8Array, session: Session) => ElementContent[] }
  /** Set once those nodes were changed, and so no longer stand for these bytes. */
  isRevised?: true
}

/** What a piece of parsing depended on. */
interface Trace<Session> {
  reads: Read<Session>[]
  /** Whether it gave no message, and depended on nothing but these files. Only then can its result be used again. */
  isClean: boolean
}

interface Remembered<Session> extends Trace<Session> {
  conditions: unknown[]
  value: unknown
  /** The last reading of the document that saw its files unchanged. */
  checkedBy: symbol
}

/** Keeps what was parsed, for the rest of a document and, where files are watched, for its next reading. */
export class Memory<Session> {
  /** All that this reading of the document depends on, where files are watched. */
  readonly reads: Read<Session>[] = []
  readonly #store: Map<string, unknown>
  readonly #isLasting: boolean
  readonly #readAgain: (read: Read<Session>) => Uint8Array
  readonly #identity = Symbol()
  readonly #traces: Trace<Session>[] = []
  readonly #contentUsed = new Set<string>()

  constructor(store: Map<string, unknown> | undefined, readAgain: (read: Read<Session>) => Uint8Array) {
    this.#store = store ?? new Map()
    this.#isLasting = store !== undefined
    this.#readAgain = readAgain
  }

  noteRead(read: Read<Session>): void {
    if (this.#isLasting) this.reads.push(read)
    for (const trace of this.#traces) trace.reads.push(read)
  }

  /** Keeps what is being parsed from being remembered. */
  spoil(): void {
    for (const trace of this.#traces) trace.isClean = false
  }

  /** The result of `parse`, which is run again only if the conditions, or a file that it read, have changed. */
  remember<Value>(key: string, conditions: unknown[], parse: () => Value): Value {
    const known = this.#store.get(key) as Remembered<Session> | undefined
    if (known?.conditions.every((condition, index) => condition === conditions[index]) && this.#stillHolds(known)) {
      for (const read of known.reads) this.noteRead(read)
      return known.value as Value
    }
    const trace: Trace<Session> = { reads: [], isClean: true }
    this.#traces.push(trace)
    try {
      const value = parse()
      if (trace.isClean)
        this.#store.set(key, { ...trace, conditions, value, checkedBy: this.#identity } satisfies Remembered<Session>)
      return value
    } finally {
      this.#traces.pop()
    }
  }

  /** As `remember`, for content. A second use in one document is parsed anew, so that it counts against the limits. */
  rememberContent<Value>(key: string, conditions: unknown[], parse: () => Value): Value {
    if (!this.#isLasting || this.#contentUsed.has(key)) return parse()
    this.#contentUsed.add(key)
    return this.remember(key, conditions, parse)
  }

  #stillHolds(known: Remembered<Session>): boolean {
    if (known.checkedBy === this.#identity) return true
    try {
      const isSame = known.reads.every(
        (read) => !read.isRevised && Buffer.compare(this.#readAgain(read), read.bytes) === 0,
      )
      if (isSame) known.checkedBy = this.#identity
      return isSame
    } catch {
      // Parsing again reports the fault, with its place.
      return false
    }
  }
}
