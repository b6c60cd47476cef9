import { isDeepStrictEqual } from 'node:util'
import { asFailure, isError } from '../core/messages/message.ts'
import { shiftLines } from '../core/tree/positions.ts'
import { type Anthology, asOneDocument, type Piece } from '../formats/reader.ts'
import { type ChapterPlace, contextOf, type Document, emptyDocument, fillDocument } from './document.ts'
import { FORMATS } from './formats.ts'
import type { Settings } from './options.ts'
import { prewriterFor } from './prewrite.ts'
import { reviseDocument } from './revise.ts'
import type { Source } from './sources.ts'

/** A source, and what it became when it was last read. */
export class SourceFile {
  source: Source
  /** The file's own document. In a file of several it has no pages, only what holds for all of them. */
  main: Document
  #pieces: ReadPiece[] = []
  #isRead = false
  /** The files that have changed since. */
  #changed = new Set<string>()
  /** Present only where files are watched. */
  readonly #memory: Map<string, unknown> | undefined

  constructor(source: Source, settings: Settings, isWatched: boolean) {
    this.source = source
    this.main = emptyDocument({ source, piece: '', settings, place: undefined })
    this.#memory = isWatched ? new Map() : undefined
  }

  get documents(): Document[] {
    return [this.main, ...this.#pieces.map(({ document }) => document)]
  }

  /** Returns whether anything here depends on the file. */
  invalidate(file: string): boolean {
    const dependents = this.#pieces.filter(({ document }) => document.files.consulted.has(file))
    for (const piece of dependents) piece.stamp = undefined
    const matters = dependents.length > 0 || this.main.files.consulted.has(file)
    if (matters) this.#changed.add(file)
    return matters
  }

  /** Reads the file if it is stale or has moved in its book. Never throws: a fault is among the messages. */
  async load(place: ChapterPlace | undefined): Promise<void> {
    const earlier = this.main
    const changed = this.#changed
    this.#changed = new Set()
    const isInPlace = isDeepStrictEqual(earlier.place, place)
    if (this.#isRead && isInPlace && (await this.#revise(changed))) return
    this.#isRead = true
    const main = emptyDocument({ ...earlier, source: this.source, place })
    const anthology = await attempt(main, () => this.#read(main))
    const isBroken = main.messages.some(isError)
    this.#pieces = anthology && !isBroken ? await this.#readPieces(anthology, main) : []
    // While a book is saved half-written, its parts must not turn into pages of their own.
    if (isBroken) for (const [file, use] of earlier.files.included) main.files.noteUse(file, use)
    this.main = main
  }

  /** Whether the document could follow these changes without being read again. That reading reports any fault. */
  async #revise(changed: Set<string>): Promise<boolean> {
    for (const file of changed) if (!(await reviseDocument(this.main, file).catch(() => false))) return false
    return true
  }

  async #read(main: Document): Promise<Anthology | undefined> {
    const { format, content, path, isOneDocument } = this.source
    const { load, bulk } = FORMATS[format]
    const read = this.source.read ?? (await load())
    const prewriter = prewriterFor(main)
    const context = { ...contextOf(main), memory: this.#memory, onSection: prewriter?.section.bind(prewriter) }
    const result = read(content ?? main.files.read(path, bulk), context)
    if (!('pieces' in result) || isOneDocument) return void (await fillDocument(main, asOneDocument(result), prewriter))
    main.isTitled = true
    return result
  }

  async #readPieces({ pieces }: Anthology, main: Document): Promise<ReadPiece[]> {
    const reusable = new Map(this.#pieces.map((known) => [known.stamp, known]))
    const read: ReadPiece[] = []
    for (const piece of pieces) {
      const known = piece.stamp === undefined ? undefined : reusable.get(piece.stamp)
      reusable.delete(piece.stamp)
      const document = (known && moved(known, piece.line)) ?? (await this.#readPiece(piece, main))
      read.push({ document, line: piece.line, stamp: piece.stamp })
    }
    return read
  }

  async #readPiece(piece: Piece, main: Document): Promise<Document> {
    const isLeftOut = piece.isDraft && !this.#memory
    const source = isLeftOut ? { ...this.source, url: () => undefined } : this.source
    const document = emptyDocument({ ...main, source, piece: piece.id(source.id), place: undefined })
    await attempt(document, () => fillDocument(document, piece.read(contextOf(document))))
    // It is read only so that links to it are known for what they are.
    if (isLeftOut) Object.assign(document, { pages: [], messages: [] })
    return document
  }
}

interface ReadPiece {
  document: Document
  line: number
  stamp: string | undefined
}

/** An unchanged piece at its new line. One with messages is read again, as their words may name lines. */
function moved({ document, line }: ReadPiece, to: number): Document | undefined {
  if (line === to) return document
  if (document.messages.length > 0) return undefined
  for (const { container } of document.pages) shiftLines(container, document.source.path, to - line)
  return document
}

async function attempt<Result>(document: Document, work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work()
  } catch (thrown) {
    document.messages.push(asFailure(thrown, document.source.path))
    return undefined
  }
}
