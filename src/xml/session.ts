import path from 'node:path'
import type { Position } from 'unist'
import { contains, type Use } from '../core/input/files.ts'
import { mappedPath } from '../core/input/paths.ts'
import { type Limits, pastLimit } from '../core/limits.ts'
import { failure, isMessage, type Message, type Warn } from '../core/messages/message.ts'
import { decodeUrl } from '../core/tree/url.ts'
import { type ExternalId, pathOfFileUrl } from './ids.ts'
import { Memory, type Read } from './memory.ts'
import type { XmlContext } from './options.ts'

/** What a vocabulary's DTD would tell the parser, for where it is not read. */
export interface ParseOptions {
  /** The general entities that stand in for a DTD that is known by its ids. Such a DTD is never read. */
  knownDtd?: (id: ExternalId) => ReadonlyMap<string, string> | undefined
  /** The characters of an entity that is not declared at all. */
  fallbackEntity?: (name: string) => string | undefined
  /** The attribute that names an unparsed entity. */
  entityAttribute?: string
  /** The attributes that refer to ids. */
  idReferences?: readonly string[]
  /** Whether equal indents are one node. It saves memory, but a change to one would show in every document. */
  sharesIndents?: boolean
  /** The URL to read in place of an id's own. */
  redirect?: (id: ExternalId) => string | undefined
}

export interface IncludedFile {
  path: string
  bytes: Uint8Array
}

/** What is counted, each on its own, and against which limit. */
const BUDGETS = {
  entities: 'entityExpansion',
  copies: 'includeExpansion',
  steps: 'includeExpansion',
  misses: 'includes',
} as const
/** The characters that pointers may copy for each byte of a file that they read, as that is already counted. */
const FREE_COPY = 4

/** Whether `read` threw this as it could not have the file. */
export function isUnreadable(error: unknown): error is Message & { ruleId: string } {
  return isMessage(error) && ['missing-file', 'remote-include', 'outside-root'].includes(error.ruleId ?? '')
}

/** What the files of one document share while it is parsed: the disk, the limits, and what is already parsed. */
export class Session {
  readonly options: ParseOptions
  readonly limits: Limits
  readonly entities: Record<string, string>
  readonly memory: Memory<Session>
  /** How often a file has looked to its includers for an entity. */
  borrowings = 0
  readonly #context: XmlContext
  readonly #openEntities: string[] = []
  readonly #said = new Set<string>()
  readonly #spent = { entities: 0, copies: 0, steps: 0, misses: 0 }
  #isInPart = false

  constructor(context: XmlContext, options: ParseOptions) {
    this.options = options
    this.limits = context.settings.limits
    this.entities = context.settings.entities
    this.memory = new Memory(context.memory, ({ id, from, use }) => this.#include(id, from, use).bytes)
    this.#context = context
  }

  get isSilent(): boolean {
    return this.#said.size === 0
  }

  /** Says a thing once, however often its place is included. */
  readonly warn: Warn = (ruleId, reason, place, level) => {
    const key = `${place?.file}:${place?.start?.line}:${place?.start?.column} ${reason}`
    this.#warnOnce(key, ruleId, reason, place, level)
  }

  /** As `warn`, for a fault that one change mends for the whole file. */
  readonly warnOnceInFile: Warn = (ruleId, reason, place, level) =>
    this.#warnOnce(`${place?.file} ${reason}`, ruleId, reason, place, level)

  display(file: string): string {
    return this.#context.files.display(file)
  }

  isInRoots(file: string): boolean {
    return this.#context.settings.roots.some((root) => contains(root, file))
  }

  /** The path that `read` would look at. */
  pathOf(id: ExternalId, from: string): string {
    const target = this.#targetOf(id)
    return mappedPath(target, this.#context.settings) ?? path.resolve(path.dirname(from), target)
  }

  /** Reads the file that an id names. Its URL is relative to the file `from`. */
  read(id: ExternalId, from: string, place: Position, use: Use = 'part'): Read<Session> {
    try {
      const read = { id, from, use, ...this.#include(id, from, use, place) }
      this.memory.noteRead(read)
      return read
    } catch (error) {
      this.memory.spoil()
      this.spend('misses', 1, `Including \`${id.systemId}\``, place)
      throw error
    }
  }

  noteUse(file: string, use: Use): void {
    if (file !== this.#context.path) this.#context.files.noteUse(file, this.#isInPart ? 'part' : use)
  }

  /** Runs work of which only a part may be published, so that no file that it reads counts as included whole. */
  inPart<Result>(work: () => Result): Result {
    const outer = this.#isInPart
    this.#isInPart = true
    try {
      return work()
    } finally {
      this.#isInPart = outer
    }
  }

  /** Counts against a limit. `what` is the start of a sentence. */
  spend(budget: keyof typeof BUDGETS, amount: number, what: string, place: Position | undefined): void {
    this.#spent[budget] += amount
    if (this.#spent[budget] > this.limits[BUDGETS[budget]]) throw pastLimit(what, BUDGETS[budget], this.limits, place)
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

  #warnOnce(key: string, ...message: Parameters<Warn>): void {
    this.memory.spoil()
    if (!this.#said.has(key)) this.#context.warn(...message)
    this.#said.add(key)
  }

  #targetOf(id: ExternalId): string {
    const url = this.options.redirect?.(id) ?? id.systemId
    return pathOfFileUrl(url) ?? decodeUrl(url)
  }

  #include(id: ExternalId, from: string, use: Use, place?: Position): IncludedFile {
    const file = this.#context.files.include(this.#targetOf(id), from, place)
    this.noteUse(file.path, use)
    if (this.#isInPart) this.#spent.copies -= FREE_COPY * file.bytes.length
    return file
  }
}
