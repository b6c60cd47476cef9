import type { CitationSettings } from './options.ts'
import type { Wishes } from './request.ts'

/** The list that several files of a book have in common. */
export interface SharedList {
  /** The absolute path of the file in which it stands. */
  holder: string
  /** What those files ask for between them. */
  wishes: Wishes
}

/** A file of a book, and what it asks for if it has to do with citing. */
export interface Chapter {
  path: string
  wishes: Wishes | undefined
  canHoldList: boolean
}

/**
 * By path: the list that each file shares. It stands in the last file that asks for one, or else at the book's end.
 * Any other file that asks for a list has its own.
 */
export function shareList(chapters: Chapter[], { bibliography }: CitationSettings): Map<string, SharedList> {
  const able = chapters.filter(({ canHoldList }) => canHoldList)
  const holder = able.findLast(({ wishes }) => wishes?.hasList) ?? able.at(-1)
  const sharers = chapters.filter((chapter) => chapter === holder || chapter.wishes?.hasList === false)
  const all = sharers.flatMap(({ wishes }) => wishes ?? [])
  const wishes: Wishes = {
    keys: [...new Set(all.flatMap(({ keys }) => keys))],
    uncited: all.flatMap(({ uncited }) => uncited),
    files: all.flatMap(({ files }) => files),
    styles: all.flatMap(({ styles }) => styles),
    printStyles: all.flatMap(({ printStyles }) => printStyles),
    hasList: true,
  }
  const hasWorks = wishes.keys.length + wishes.uncited.length > 0 && wishes.files.length + bibliography.length > 0
  if (!holder || sharers.length < 2 || !hasWorks) return new Map()
  return new Map(sharers.map(({ path }) => [path, { holder: holder.path, wishes }]))
}
