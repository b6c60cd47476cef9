import fs from 'node:fs'
import { type Chapter, shareList } from '../citations/book.ts'
import { displayPath } from '../core/input/files.ts'
import { type Message, underRules, warning } from '../core/messages/message.ts'
import { type ChapterPlace, type Document, isPublished } from './document.ts'
import type { Settings } from './options.ts'

/** By path. */
export type Places = Map<string, ChapterPlace>
type Load = (file: string, place: ChapterPlace) => Promise<Document | undefined>

/** The files of each book in `books`, in reading order. */
export function bookFiles({ books }: Settings): string[][] {
  return books.map(({ chapters, appendices }) => [...chapters, ...appendices])
}

/**
 * Where each file stands in its book. That takes reading them in order, as an unnumbered one uses up no number.
 * Their list of works is known only after that, so they are read with the `earlier` one, which mostly still holds.
 */
export async function placeInBooks(settings: Settings, earlier: Places, load: Load): Promise<Places> {
  const places: Places = new Map()
  for (const { chapters, appendices } of settings.books) {
    const read: (Chapter & { place: ChapterPlace })[] = []
    for (const [kind, files] of [['chapter', chapters] as const, ['appendix', appendices] as const]) {
      let index = 1
      for (const path of files) {
        const place = { kind, index, sharedList: earlier.get(path)?.sharedList }
        const document = await load(path, place)
        read.push({
          path,
          place,
          wishes: document?.wishes,
          canHoldList: document !== undefined && canHoldList(document),
        })
        if (document?.isNumbered !== false) index += 1
      }
    }
    const lists = shareList(read, settings)
    for (const { path, place } of read) places.set(path, { ...place, sharedList: lists.get(path) })
  }
  return places
}

/** A page that another tool renders may be read only for its headings, unless it has to do with citing. */
function canHoldList(document: Document): boolean {
  return isPublished(document) && (document.source.read === undefined || document.wishes !== undefined)
}

export function missingBookFiles(settings: Settings): Message[] {
  const missing = bookFiles(settings).flatMap((files) => files.filter((file) => !fs.existsSync(file)))
  const reason = (file: string): string =>
    `\`books\` names \`${displayPath(file, settings.cwd)}\`, which does not exist. Correct the path, or take it out`
  return missing.flatMap((file) => underRules(warning('missing-file', reason(file)), settings.rules))
}

/** Puts the files of each book together and in order, and links the pages of each book to their neighbours. */
export function arrange(documents: Document[], settings: Settings): Document[] {
  const published = new Map(
    documents
      .filter((document) => isPublished(document) && document.piece === '')
      .map((document) => [document.source.path, document]),
  )
  const books = bookFiles(settings).map((files) => files.flatMap((file) => published.get(file) ?? []))
  const inBooks = new Set(books.flat())
  const volumes = [...books, ...documents.filter((document) => !inBooks.has(document)).map((document) => [document])]
  for (const volume of volumes) {
    const pages = volume.flatMap((document) => document.pages)
    for (const [order, page] of pages.entries()) {
      Object.assign(page, { order, previous: pages[order - 1], next: pages[order + 1] })
    }
  }
  return volumes.flat()
}
