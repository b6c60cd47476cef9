import { todoKeywordsIn } from '../../parse/definitions.ts'
import type { Headline, Keyword } from '../../parse/element-types.ts'
import { splitTitle } from '../../parse/elements/heading.ts'
import { keywordNamed } from '../../parse/elements/keywords.ts'
import type { OrgContext } from '../context.ts'
import { isInclude, parseIncludeRequest } from '../document/excerpt.ts'
import { isPost, takesPosts } from '../document/post-signs.ts'
import { Sources } from '../document/sources.ts'
import { DEFINITIONS, Keywords, layered, SETTINGS } from '../settings/keywords.ts'
import { exportKeywordsOf } from '../settings/properties.ts'
import { type Part, partsOf, placed } from './parts.ts'

/** A headline in a file of posts. */
export interface Entry {
  part: Part
  heading: Headline
  parent: Entry | undefined
  isCommented: boolean
  /** Itself or the nearest above it that has a file name. With none, it is a loose note. */
  owner: Entry | undefined
}

export interface Outline {
  parts: Part[]
  entries: Entry[]
  /** Those that hold for every post. */
  keywords: Keywords
}

/** Authors declare `DRAFT` in their Emacs, where Recto cannot see it. */
const STATES = keywordNamed('TODO', 'TODO DRAFT | DONE')

export function outlineOf(text: string, context: OrgContext): Outline {
  const parts = partsOf(text, context)
  const sources = new Sources(context)
  const site = [STATES, ...sources.siteKeywords()]
  const [preamble] = parts
  const written = new Map(
    parts.map((part) => [part, part === preamble ? keywordsOf(part).map(asSetup) : keywordsOf(part)]),
  )
  const all = sources.withSetups([...written.values()].flat().filter(({ key }) => /TODO$|^SETUPFILE$/.test(key)))
  const entries = entriesOf(parts, [...site, ...all])
  const further = entries.flatMap(({ part, isCommented, owner }) =>
    (written.get(part) ?? []).filter(
      ({ key }) => !isCommented && (DEFINITIONS.test(key) || (!owner && SETTINGS.test(key))),
    ),
  )
  const own = sources.withSetups([
    ...((preamble && written.get(preamble)) ?? []),
    ...further,
    ...bibliographiesIn(entries),
  ])
  const drawer = preamble?.survey.node.type === 'org-data' ? exportKeywordsOf(preamble.survey.node) : []
  return { parts, entries, keywords: new Keywords(layered(site, layered(drawer, own))) }
}

export function holdsPosts({ entries, keywords }: Outline, context: OrgContext): boolean {
  if (!entries.some(({ owner }) => owner)) return false
  return (
    takesPosts(keywords.all, context) || entries.some(({ heading }) => takesPosts(exportKeywordsOf(heading), context))
  )
}

/** From the top of the file down to the entry. */
export function lineageOf(entry: Entry): Entry[] {
  return entry.parent ? [...lineageOf(entry.parent), entry] : [entry]
}

export function keywordsOf(part: Part): Keyword[] {
  return part.survey.keywords.map((keyword) => ({ ...keyword, position: placed(keyword.position, part) }))
}

/** No text before the first post is published, so only the settings of a file that is included there count. */
function asSetup(keyword: Keyword): Keyword {
  const request = isInclude(keyword) ? parseIncludeRequest(keyword.value) : undefined
  return request && !request.block ? { ...keyword, key: 'SETUPFILE', value: request.file } : keyword
}

/** org-ref's link holds for the whole file, so authors put it once, after the last post. */
function bibliographiesIn(entries: Entry[]): Keyword[] {
  return entries.flatMap(({ part, owner, isCommented }) => {
    const files = owner || isCommented ? undefined : /^(?:\[\[)?bibliography:([^\s\]]+)/m.exec(part.text)?.[1]
    return files ? keywordNamed('BIBLIOGRAPHY', files, placed(part.survey.node.position, part)) : []
  })
}

function entriesOf(parts: Part[], keywords: Keyword[]): Entry[] {
  const todoKeywords = todoKeywordsIn(keywords)
  const entries: Entry[] = []
  for (const part of parts) {
    const { node } = part.survey
    if (node.type !== 'headline') continue
    const heading = { ...node, children: [...node.children] }
    splitTitle(heading, todoKeywords)
    let parent = entries.at(-1)
    while (parent && parent.heading.level >= heading.level) parent = parent.parent
    const entry: Entry = {
      part,
      heading,
      parent,
      isCommented: heading.commented || !!parent?.isCommented,
      owner: parent?.owner,
    }
    if (isPost(heading)) entry.owner = entry
    entries.push(entry)
  }
  return entries
}
