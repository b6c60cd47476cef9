import type { OrgContext } from '../context.ts'
import { headingTest, isArchived } from '../document/prune.ts'
import { ExportOptions } from '../settings/export-options.ts'
import { fileTagsIn, tagTest } from '../settings/tags.ts'
import { type Entry, lineageOf, type Outline } from './outline.ts'
import { type Summary, summariser } from './summary.ts'

/** A subtree that is a document. */
export interface Post extends Summary {
  entry: Entry
  /** From the top of the file down to itself. */
  lineage: Entry[]
  /** Itself and the headlines below it, but for those of other posts. */
  entries: Entry[]
  /** Its place among its siblings. */
  rank: number
}

/** The subtrees with a file name, but for those that the author keeps back. */
export function postsOf(outline: Outline, context: OrgContext): Post[] {
  const members = new Map<Entry, Entry[]>()
  for (const entry of outline.entries) {
    if (entry.owner && !members.get(entry.owner)?.push(entry)) members.set(entry.owner, [entry])
  }
  const isPublic = publicTest(outline)
  const summaryOf = summariser(outline, context.memory)
  const ranks = new Map<Entry | undefined, number>()
  const posts = [...members].flatMap(([entry, entries]) => {
    const rank = (ranks.get(entry.parent) ?? 0) + 1
    ranks.set(entry.parent, rank)
    const lineage = lineageOf(entry)
    const summary = summaryOf(entry, lineage, rank)
    context.spend('repetition', summary.size, 'Repeating the inherited settings for each post', entry.part)
    return isPublic(lineage, entries) ? { entry, lineage, entries, rank, ...summary } : []
  })
  return withoutOverwritten(posts, context)
}

/** Of two posts with one name, ox-hugo keeps the later, as it overwrites the other's file. A draft always yields. */
function withoutOverwritten(posts: Post[], { warn }: OrgContext): Post[] {
  const byPath = new Map<string, Post>()
  for (const post of posts) if (!post.isDraft || byPath.get(post.path)?.isDraft !== false) byPath.set(post.path, post)
  return posts.filter((post) => {
    const winner = byPath.get(post.path) ?? post
    if (winner === post) return true
    const reason = `This post has no page, as the one at line ${winner.entry.part.start.line} is also \`${post.path}\``
    warn('duplicate-page', `${reason}. Rename one`, post.entry.part, post.isDraft ? 'advice' : 'warn')
    return false
  })
}

function publicTest({ keywords, entries: all }: Outline): (lineage: Entry[], entries: Entry[]) => boolean {
  const options = new ExportOptions(keywords)
  const isWanted = headingTest(keywords, options)
  const isShown = ({ heading, isCommented }: Entry): boolean =>
    !isCommented && isWanted(heading) && (!isArchived(heading) || options.get('arch') === 't')

  const isSelecting = tagTest(keywords, 'SELECT_TAGS', 'export')
  const isSelected = ({ heading }: Entry): boolean => heading.tags.some(isSelecting)
  // Where the file names no such tag, an `:export:` inside one post selects only within that.
  const namesTags = keywords.last('SELECT_TAGS') ?? keywords.last('EXPORT_SELECT_TAGS')
  const selects =
    !fileTagsIn(keywords).some(isSelecting) &&
    all.some((entry) => isSelected(entry) && (namesTags || !entry.owner || entry.owner === entry))
  return (lineage, entries) => lineage.every(isShown) && (!selects || [...lineage, ...entries].some(isSelected))
}
