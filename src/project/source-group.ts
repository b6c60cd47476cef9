import path from 'node:path'
import { placeOf } from '../core/messages/format.ts'
import { warning } from '../core/messages/message.ts'
import type { BookPlace } from '../references/number.ts'
import { type Document, loadDocument } from './document.ts'
import type { Settings } from './options.ts'
import type { Source } from './sources.ts'

/** Reading a book's main file first saves reading its parts on their own. The result is the same. */
const LIKELY_MAIN_FILE = /^(?:index|main|book|manual|guide)\b/i

/** The sources of one folder, collection or call, and the documents read from them. */
export class SourceGroup {
  /** Without the files that are part of another. */
  documents: Document[] = []
  #sources = new Map<string, Source>()
  readonly #loaded = new Map<string, Document>()
  readonly #stale = new Set<Document>()
  readonly #memories: Map<string, Map<string, unknown>> | undefined
  readonly #settings: Settings

  constructor(settings: Settings, isWatched: boolean) {
    this.#settings = settings
    this.#memories = isWatched ? new Map() : undefined
  }

  setSources(sources: Source[]): void {
    this.#sources = new Map(sources.map((source) => [source.path, source]))
    for (const [file, document] of this.#loaded) {
      const source = this.#sources.get(file)
      if (source && isSameSource(source, document.source)) continue
      this.#loaded.delete(file)
      this.#memories?.delete(file)
    }
  }

  /** Returns whether any document depends on the file. */
  invalidate(file: string): boolean {
    const dependents = [...this.#loaded.values()].filter(({ consulted }) => consulted.has(file))
    for (const document of dependents) this.#stale.add(document)
    return dependents.length > 0
  }

  /** The document for one of the group's sources, read again only if it is stale or has moved in its book. */
  async load(file: string, place: BookPlace | undefined): Promise<Document | undefined> {
    const source = this.#sources.get(file)
    const cached = this.#loaded.get(file)
    if (!source) return undefined
    const isInPlace = cached?.place?.kind === place?.kind && cached?.place?.index === place?.index
    if (cached && !this.#stale.delete(cached) && isInPlace) return cached

    const memory = this.#memories && (this.#memories.get(file) ?? new Map())
    if (memory) this.#memories?.set(file, memory)
    const document = await loadDocument(source, { settings: this.#settings, place, memory })
    // While a book is saved half-written, its parts must not turn into pages of their own.
    for (const part of (!document.table && cached?.included) || []) document.included.add(part)
    if (!source.isNamed) passOverForeignXml(document)
    this.#loaded.set(file, document)
    return document
  }

  async update(places: Map<string, BookPlace>, onRead?: (source: Source) => void): Promise<void> {
    const isMain = ({ path: file }: Source): number => Number(LIKELY_MAIN_FILE.test(path.basename(file)))
    const parts = new Set<string>()
    const read = new Map<string, Document>()
    const isPart = (source: Source): boolean => parts.has(source.path) && !source.isNamed && !places.has(source.path)
    for (const source of [...this.#sources.values()].sort((a, b) => isMain(b) - isMain(a))) {
      if (isPart(source)) continue
      onRead?.(source)
      const document = await this.load(source.path, places.get(source.path))
      if (document) read.set(source.path, document)
      for (const file of document?.included ?? []) if (file !== source.path) parts.add(file)
    }
    this.documents = [...this.#sources.values()].flatMap((source) =>
      isPart(source) ? [] : (read.get(source.path) ?? []),
    )
  }
}

function isSameSource(a: Source, b: Source): boolean {
  const isSameUrl = a.url?.(a.id) === b.url?.(b.id)
  return isSameUrl && a.id === b.id && a.format === b.format && a.split === b.split && a.isNamed === b.isNamed
}

/** A folder of documents often holds other XML too, such as a catalogue or a feed. */
function passOverForeignXml(document: Document): void {
  const error = document.messages.find(({ ruleId }) => ruleId === 'not-docbook')
  if (error) document.messages = [warning('not-docbook', `Passed over: ${error.reason}`, placeOf(error))]
}
