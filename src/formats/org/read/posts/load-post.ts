import type { Keyword, OrgData } from '../../parse/element-types.ts'
import { keywordNamed } from '../../parse/elements/keywords.ts'
import type { OrgContext } from '../context.ts'
import { definitionsFor } from '../document/definitions.ts'
import { type Excerpt, excerptsOf } from '../document/excerpt.ts'
import { assemble, type Loaded } from '../document/load.ts'
import { Sources } from '../document/sources.ts'
import { Keywords, layered } from '../settings/keywords.ts'
import { Properties } from '../settings/properties.ts'
import type { Outline } from './outline.ts'
import { type Part, placedPoint } from './parts.ts'
import { NOT_INHERITED, postKeywords } from './post-keywords.ts'
import type { Post } from './posts.ts'

/** Makes a function that gives the footnotes and the named code that a post uses from the rest of its file. */
export function borrowingIn({ parts, entries }: Outline): (post: Post) => Excerpt[] {
  const commented = new Set(entries.flatMap(({ part, isCommented }) => (isCommented ? part : [])))
  const byMention = new Map<string, Excerpt[]>()
  for (const part of parts) {
    if (part.survey.definitions.length === 0 || commented.has(part)) continue
    const excerpt = excerptsOf(part.text)
    for (const { mention, lines } of part.survey.definitions) {
      const { text, start } = excerpt(lines)
      const found = { text, start: placedPoint(start, part) }
      if (!byMention.has(mention)) byMention.set(mention, [found])
      else if (mention.startsWith('<<')) byMention.get(mention)?.push(found)
    }
  }
  return (post) => {
    const surveys = post.entries.map(({ part }) => part.survey)
    const own = new Set(surveys.flatMap(({ definitions }) => definitions.map(({ mention }) => mention)))
    return definitionsFor(
      surveys.flatMap(({ mentions }) => mentions),
      (mention) => byMention.get(mention) ?? [],
      own,
    )
  }
}

/** Parses a post anew, as reading changes the tree. */
export function loadPost(post: Post, borrowed: Excerpt[], outline: Outline, context: OrgContext): Loaded {
  const { entry, lineage, isDraft } = post
  const shared = outline.keywords.all.filter(({ key }) => !NOT_INHERITED.test(key))
  context.spend('repetition', sizeOf(shared), "Repeating the file's settings for each post", entry.part)
  const sources = new Sources(context, shared)
  const assembled = assemble(textOf(post.entries.map(({ part }) => part)), entry.part.start, sources, context)
  for (const excerpt of borrowed) assembled.borrowed.push(...sources.borrow(context.path, excerpt, entry.part))

  const own = [...postKeywords(lineage, post.rank, outline.keywords), keywordNamed('DRAFT', String(isDraft))]
  const keywords = new Keywords(layered(layered(shared, assembled.written), own))
  const [first, ...rest] = assembled.tree.children
  const heading = first?.type === 'headline' ? first : entry.heading
  const contents = heading.children.filter((child) => child.type === 'section' || child.type === 'headline')
  const tree: OrgData = { type: 'org-data', children: [...contents, ...rest], position: heading.position }
  const above = [...lineage.slice(0, -1).map((ancestor) => ancestor.heading), heading]
  const scope = above.reduce((outer, node) => outer.below(node), fileScope(outline, keywords))
  return { ...assembled, tree, keywords, scope, post: { heading, isDraft } }
}

export function fileScope({ parts }: Outline, keywords: Keywords): Properties {
  const node = parts[0]?.survey.node
  return Properties.ofFile(node?.type === 'org-data' ? node : { type: 'org-data', children: [] }, keywords)
}

/** Blank lines stand in for the posts inside it, so that all else keeps its place. */
function textOf(parts: Part[]): string {
  const texts = parts.map(({ text, start, survey }, index) => {
    const end = start.line + survey.lineCount
    return text + '\n'.repeat((parts[index + 1]?.start.line ?? end) - end)
  })
  return texts.join('')
}

function sizeOf(keywords: Keyword[]): number {
  return keywords.reduce((size, { key, value }) => size + key.length + value.length, 0)
}
