import path from 'node:path'
import { type Use, weightier } from '../core/input/files.ts'
import type { Places } from './books.ts'
import { addressOf, type ChapterPlace, type Document } from './document.ts'
import type { Settings } from './options.ts'
import { passedOver } from './passed-over.ts'
import { SourceFile } from './source-file.ts'
import type { Source } from './sources.ts'

/** Reading a book's main file first saves reading its parts on their own. The result is the same. */
const LIKELY_MAIN_FILE = /^(?:index|main|book|manual|guide)\b|\.asm\.xml$/i

/** The sources of one folder, collection or call, and the documents read from them. */
export class SourceGroup {
  /** Without the files that are part of another. */
  documents: Document[] = []
  readonly settings: Settings
  readonly #isWatched: boolean
  #uses: Uses = new Map()
  #files = new Map<string, SourceFile>()

  constructor(settings: Settings, isWatched: boolean) {
    this.settings = settings
    this.#isWatched = isWatched
  }

  setSources(sources: Source[]): void {
    const fileFor = (source: Source): SourceFile => {
      const known = this.#files.get(source.path)
      if (known && standsFor(known, source)) return Object.assign(known, { source })
      return new SourceFile(source, this.settings, this.#isWatched)
    }
    this.#files = new Map(sources.map((source) => [source.path, fileFor(source)]))
  }

  /** Whether pages are made from a file: it is a document, or wholly part of one. */
  isSource(file: string): boolean {
    const use = this.#uses.get(file)
    return (
      use === 'whole' || use === 'private' || (this.#files.get(file)?.documents.some(({ table }) => table) ?? false)
    )
  }

  /** Returns whether any document depends on the file. */
  invalidate(file: string): boolean {
    return [...this.#files.values()].filter((known) => known.invalidate(file)).length > 0
  }

  async load(file: string, place: ChapterPlace | undefined): Promise<Document | undefined> {
    const known = this.#files.get(file)
    await known?.load(place)
    return known?.main
  }

  async update(places: Places, onRead?: (source: Source) => void): Promise<void> {
    const files = [...this.#files.values()]
    const useOf = ({ source }: SourceFile, uses: Uses): Use | undefined =>
      source.isNamed || places.has(source.path) ? undefined : uses.get(source.path)
    const isMain = ({ source }: SourceFile): number => Number(LIKELY_MAIN_FILE.test(path.basename(source.path)))

    const read: SourceFile[] = []
    const uses: Uses = new Map()
    for (const file of files.toSorted((a, b) => isMain(b) - isMain(a))) {
      if (useOf(file, uses) === 'whole') continue
      onRead?.(file.source)
      await file.load(places.get(file.source.path))
      read.push(file)
      addUses(uses, file)
    }

    // What only a file without a page includes is published nowhere else, so it keeps its own.
    const settled: Uses = new Map([...uses].filter(([, use]) => use === 'part'))
    for (const file of read) if (!passedOver(file.main, useOf(file, uses))) addUses(settled, file)
    const documents: Document[][] = []
    for (const file of files) {
      const use = useOf(file, settled)
      if (use === 'whole') continue
      await file.load(places.get(file.source.path))
      documents.push(passedOver(file.main, use) ?? file.documents)
    }
    this.#uses = settled
    this.documents = documents.flat()
  }
}

/** By path: how the other files use it. */
type Uses = Map<string, Use | undefined>

function addUses(uses: Uses, { source, documents }: SourceFile): void {
  for (const { files } of documents) {
    for (const [file, use = 'part'] of files.included) {
      if (file !== source.path) uses.set(file, weightier(uses.get(file), use))
    }
  }
}

/** Whether what was read of a file also holds for a new description of it. */
function standsFor({ source: old, documents }: SourceFile, source: Source): boolean {
  const fields = ['id', 'format', 'split', 'isNamed', 'isOneDocument', 'isOnlyForHtml', 'lang'] as const
  const pages = documents.flatMap((document) => document.pages)
  const keepsAddress = ({ document, name, id, url }: (typeof pages)[number]): boolean => {
    const address = addressOf(document, name, source)
    return address.id === id && address.url === url
  }
  return fields.every((field) => old[field] === source[field]) && pages.every(keepsAddress)
}
