import { fileURLToPath } from 'node:url'
import type { Position } from 'unist'
import type { Use } from '../core/input/files.ts'
import { type Limits, pastLimit } from '../core/limits.ts'
import { failure, type Warn } from '../core/messages/message.ts'
import { decodeUrl } from '../core/tree/url.ts'
import type { XmlContext } from './options.ts'

export interface ExternalId {
  publicId?: string | undefined
  systemId: string
}

export interface ParseOptions {
  /** The general entities that stand in for a DTD that is known by its ids. Such a DTD is never read. */
  knownDtd?: (id: ExternalId) => ReadonlyMap<string, string> | undefined
  /** The characters of an entity that is not declared at all. */
  fallbackEntity?: (name: string) => string | undefined
  /** The URL to read in place of an id's own. */
  redirect?: (id: ExternalId) => string | undefined
}

export interface IncludedFile {
  path: string
  bytes: Uint8Array
}

/** What a piece of parsing depended on. */
interface Trace {
  reads: { id: ExternalId; from: string; use: Use; bytes: Uint8Array }[]
  /** Whether it gave no warning and found every file. Only then can its result be used again. */
  isClean: boolean
}

interface Remembered extends Trace {
  conditions: unknown[]
  value: unknown
  /** The last session that saw its files unchanged. */
  checkedBy: symbol
}

/** Nothing for any other URL, or for one with a host or an encoded slash, which names no local path. */
export function pathOfFileUrl(url: string): string | undefined {
  return url.startsWith('file:///') && !/%2f/i.test(url) ? fileURLToPath(url) : undefined
}

/** What the files of one document share while it is parsed: the disk, the limits, and what is already parsed. */
export class Session {
  readonly options: ParseOptions
  readonly limits: Limits
  readonly unparsedEntities = new Map<string, string>()
  readonly #context: XmlContext
  readonly #memory: Map<string, unknown>
  readonly #identity = Symbol()
  readonly #traces: Trace[] = []
  readonly #openEntities: string[] = []
  readonly #fragmentsUsed = new Set<string>()
  #expanded = 0

  constructor(context: XmlContext, options: ParseOptions) {
    this.options = options
    this.limits = context.settings.limits
    this.#context = context
    this.#memory = context.memory ?? new Map()
  }

  readonly warn: Warn = (...message) => {
    for (const trace of this.#traces) trace.isClean = false
    this.#context.warn(...message)
  }

  display(file: string): string {
    return this.#context.files.display(file)
  }

  /** Reads the file that an id names. Its URL is relative to the file `from`. */
  read(id: ExternalId, from: string, place: Position, use: Use = 'part'): IncludedFile {
    try {
      const file = this.#include(id, from, use, place)
      for (const trace of this.#traces) trace.reads.push({ id, from, use, bytes: file.bytes })
      return file
    } catch (error) {
      for (const trace of this.#traces) trace.isClean = false
      throw error
    }
  }

  /** Counts text that entities bring in against the limit. */
  spend(characters: number, what: string, place: Position): void {
    this.#expanded += characters
    if (this.#expanded > this.limits.entityExpansion) throw pastLimit(what, 'entityExpansion', this.limits, place)
  }

  /** Runs `read` on the text of an entity, and refuses one that holds itself. `reference` is `&name;` or `%name;`. */
  insideEntity<Result>(reference: string, place: Position, read: () => Result): Result {
    const open = this.#openEntities
    if (open.includes(reference)) {
      const chain = [...open.slice(open.indexOf(reference)), reference].join(' → ')
      throw failure('include-cycle', `An entity holds itself: ${chain}. Remove one of these references`, place)
    }
    if (open.length >= this.limits.nesting) throw pastLimit('The nesting of entities', 'nesting', this.limits, place)
    open.push(reference)
    try {
      return read()
    } finally {
      open.pop()
    }
  }

  /** The result of `parse`, which is run again only if the conditions, or a file that it read, have changed. */
  remember<Value>(key: string, conditions: unknown[], parse: () => Value): Value {
    const known = this.#memory.get(key) as Remembered | undefined
    if (known?.conditions.every((condition, index) => condition === conditions[index]) && this.#stillHolds(known)) {
      for (const trace of this.#traces) trace.reads = trace.reads.concat(known.reads)
      return known.value as Value
    }
    const trace: Trace = { reads: [], isClean: true }
    this.#traces.push(trace)
    try {
      const value = parse()
      if (trace.isClean)
        this.#memory.set(key, { ...trace, conditions, value, checkedBy: this.#identity } satisfies Remembered)
      return value
    } finally {
      this.#traces.pop()
    }
  }

  /** As `remember`, for content. A second use in one document is parsed anew, so that it counts against the limits. */
  rememberContent<Value>(key: string, conditions: unknown[], parse: () => Value): Value {
    if (!this.#context.memory || this.#fragmentsUsed.has(key)) return parse()
    this.#fragmentsUsed.add(key)
    return this.remember(key, conditions, parse)
  }

  #include(id: ExternalId, from: string, use: Use, place?: Position): IncludedFile {
    const url = this.options.redirect?.(id) ?? id.systemId
    const { files } = this.#context
    const file = files.include(pathOfFileUrl(url) ?? decodeUrl(url), from, place)
    files.noteUse(file.path, use)
    return file
  }

  #stillHolds(known: Remembered): boolean {
    if (known.checkedBy === this.#identity) return true
    try {
      const isSame = known.reads.every(
        ({ id, from, use, bytes }) => Buffer.compare(this.#include(id, from, use).bytes, bytes) === 0,
      )
      if (isSame) known.checkedBy = this.#identity
      return isSame
    } catch {
      // Parsing again reports the fault, with its place.
      return false
    }
  }
}
