import path from 'node:path'
import type { Warn } from '../../../../core/messages/message.ts'
import type { Anthology, Piece, Reading } from '../../../reader.ts'
import type { Headline } from '../../parse/element-types.ts'
import { firstTimes, type OrgContext } from '../context.ts'
import { type Excerpt, isInclude } from '../document/excerpt.ts'
import type { Loaded } from '../document/load.ts'
import { mayHavePosts } from '../document/post-signs.ts'
import { prune } from '../document/prune.ts'
import { notePrivate } from '../document/uses.ts'
import { readLoaded } from '../read-loaded.ts'
import { ExportOptions } from '../settings/export-options.ts'
import { borrowingIn, fileScope, loadPost } from './load-post.ts'
import { type Entry, holdsPosts, keywordsOf, type Outline, outlineOf } from './outline.ts'
import { elementsOf } from './post-keywords.ts'
import { type Post, postsOf } from './posts.ts'

/** The posts of a file whose subtrees are documents. For any other file, nothing. */
export function readPosts(text: string, context: OrgContext): Anthology | undefined {
  if (context.settings.subtrees === false || !mayHavePosts(text)) return undefined
  // If the file turns out to be one document, reading it gives the same messages.
  const held: Parameters<Warn>[] = []
  const outline = outlineOf(text, { ...context, warn: (...message) => held.push(message) })
  if (!holdsPosts(outline, context)) return reportOnePage(outline, context)
  for (const message of held) context.warn(...message)

  for (const entry of outline.entries) reportMisplacedName(entry, context)
  const posts = postsOf(outline, context)
  for (const { entry } of posts) reportUnknownState(entry, context)
  const inPosts = new Set(posts.flatMap(({ entries }) => entries.map(({ part }) => part)))
  notePrivate(
    outline.parts.flatMap((part) => (inPosts.has(part) ? [] : keywordsOf(part).filter(isInclude))),
    context,
  )
  const borrowedBy = borrowingIn(outline)
  const load = (post: Post, own = context): Loaded => loadPost(post, borrowedBy(post), outline, own)

  const pieceOf = (post: Post): Piece => ({
    id: (fileId) => idOf(post, fileId),
    isDraft: post.isDraft,
    line: post.entry.part.start.line,
    stamp: context.memory && stampOf(post, borrowedBy(post)),
    read({ warn, files }) {
      // The messages of a draft may be dropped, so it must not use up those that are given once.
      const own = { ...context, warn, files, ...(post.isDraft && { isNew: firstTimes() }) }
      return readLoaded(load(post, own), own)
    },
  })
  const whole = (): Reading => {
    const published = posts.filter(({ isDraft }) => !isDraft).map((post) => load(post))
    return readLoaded(joined(published, outline), context)
  }
  return { pieces: posts.map(pieceOf), whole }
}

function reportOnePage({ entries }: Outline, { warn }: OrgContext): undefined {
  const first = entries.find(({ owner }) => owner)
  const reason = 'Subtrees here have an `EXPORT_FILE_NAME`, but the file is one page'
  const fix =
    'To give each its own page and leave out drafts, set `subtrees: true`. To keep one page, set it to `false`'
  if (first) warn('org-subtrees', `${reason}. ${fix}`, first.part, 'advice')
}

/** A blank line is enough to turn a post into a loose note, in Emacs too. */
function reportMisplacedName(entry: Entry, { warn }: OrgContext): void {
  const { heading, part, owner, isCommented } = entry
  const isMisplaced = elementsOf(heading).some((node) => node.type === 'drawer' && /^properties$/i.test(node.name))
  if (!isMisplaced || owner === entry || isCommented || !mayHavePosts(part.text)) return
  const fix = 'Put them directly below the heading or its planning line, with one property on each line'
  warn('org-subtrees', `This heading is no post, as Org does not take its properties for such. ${fix}`, part, 'advice')
}

/** States that are commonly declared in Emacs, where Recto cannot see them. */
const LIKELY_STATE =
  /^(?:IDEA|WIP|NEXT|WAIT(?:ING)?|HOLD|STRT|STARTED|DOING|IN-?PROGRESS|SOMEDAY|PROJ|KILL|CANCELL?ED)(?= )/

function reportUnknownState({ heading, part }: Entry, { warn, isNew }: OrgContext): void {
  const state = heading.todoKeyword === undefined ? LIKELY_STATE.exec(heading.rawTitle)?.[0] : undefined
  if (state === undefined || !isNew(`* ${state}`)) return
  const fix = `If such posts are drafts, add \`#+todo: ${state} | DONE\` to the file or to \`orgSetup\``
  warn('org-subtrees', `This post is published, as \`${state}\` is no known state. ${fix}`, part, 'advice')
}

/** ox-hugo puts a post in its section, wherever its file is. Emacs' own exporters put it beside the file. */
function idOf({ isForHugo, path: id }: Post, fileId: string): string {
  return isForHugo ? id : path.posix.join(path.posix.dirname(fileId), id)
}

/** A stamp stands for all that a post is read from: its own text, and what it inherits and borrows. */
function stampOf({ entries, isDraft, settingsStamp }: Post, borrowed: Excerpt[]): string {
  const texts = entries.map(({ part }) => part.survey.stamp)
  return [settingsStamp, isDraft, ...texts, ...borrowed.map(({ text }) => text)].join('\0')
}

/** The posts as the sections of one document. */
function joined(posts: Loaded[], outline: Outline): Loaded {
  const { keywords } = outline
  const children = posts.flatMap((loaded): Headline[] => {
    prune(loaded, new ExportOptions(loaded.keywords), new Set())
    const heading = loaded.post?.heading
    if (!heading) return []
    const { todoKeyword: _, ...plain } = heading
    return [{ ...plain, tags: [], children: [...heading.children.slice(0, 1), ...loaded.tree.children] }]
  })
  return {
    tree: { type: 'org-data', children },
    keywords,
    scope: fileScope(outline, keywords),
    written: [],
    footnotes: posts.flatMap(({ footnotes }) => footnotes),
    commented: posts.flatMap(({ commented }) => commented),
    borrowed: posts.flatMap(({ borrowed }) => borrowed),
    inclusions: posts.flatMap(({ inclusions }) => inclusions),
  }
}
