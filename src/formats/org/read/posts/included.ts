import type { OrgContext } from '../context.ts'
import type { OrgFile } from '../document/files.ts'
import { holdsPosts, lineageOf, outlineOf } from './outline.ts'
import { summariser } from './summary.ts'

/** What a file that another includes says of its posts. The whole file decides, whichever part is taken. */
export interface IncludedPosts {
  /** Whether its subtrees are documents. */
  isBlog: boolean
  /** Where the posts begin that are drafts. */
  draftLines: Set<number>
}

export function includedPosts({ path, text }: OrgFile, context: OrgContext): IncludedPosts {
  // What is wrong in the rest of the file is no fault of the part that is taken.
  const outline = outlineOf(text, { ...context, path, memory: undefined, warn() {} })
  const summaryOf = summariser(outline, undefined)
  const drafts = outline.entries.filter(
    (entry) => entry.owner === entry && summaryOf(entry, lineageOf(entry), 0).isDraft,
  )
  return { isBlog: holdsPosts(outline, context), draftLines: new Set(drafts.map(({ part }) => part.start.line)) }
}
