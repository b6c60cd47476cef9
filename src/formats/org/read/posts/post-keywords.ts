import type { Headline, Keyword, OrgElement } from '../../parse/element-types.ts'
import { keywordNamed } from '../../parse/elements/keywords.ts'
import { rawTextOf, walkOrg } from '../../parse/walk.ts'
import { joinPath } from '../hugo/names.ts'
import { parseDate } from '../settings/dates.ts'
import type { Keywords } from '../settings/keywords.ts'
import { asKeyword, propertiesOf } from '../settings/properties.ts'
import { fileTagsIn } from '../settings/tags.ts'
import type { Entry } from './outline.ts'
import { placed } from './parts.ts'

/** These tell one document from the others, so a post has them from neither a heading above it nor its file. */
export const NOT_INHERITED =
  /^(?:TITLE|SUBTITLE|IDENTIFIER|(?:EXPORT_)?FILE_NAME|ROAM_\w+|(?:HUGO_)?(?:ALIASES|URL|LINKTITLE)|SLUG)$/
/** Those of all the headings above a post make one path. */
const JOINED = new Set(['HUGO_SECTION_FRAG', 'HUGO_BUNDLE'])

/** What the headings of a post's lineage say of it, as a file would say it. `rank` is its place among its siblings. */
export function postKeywords(lineage: Entry[], rank: number, file: Keywords): Keyword[] {
  const entry = lineage.at(-1)
  if (!entry) return []
  const { heading, part } = entry
  const byKey = exportProperties(lineage)
  const position = placed(rawTextOf(heading)?.position, part)
  const valueFor = (key: string): string | undefined =>
    byKey
      .get(key)
      ?.map(({ value }) => value)
      .join(' ')
  const set = (key: string, value: string | undefined): void => {
    if (value) byKey.set(key, [keywordNamed(key, value, position)])
  }

  if (!valueFor('TITLE')) set('TITLE', heading.rawTitle)
  // As in Emacs, a tag that is repeated stands where it comes last.
  const tags = [...fileTagsIn(file), ...lineage.flatMap((above) => above.heading.tags)]
  set('FILETAGS', [...new Set(tags.toReversed())].toReversed().join(' '))
  const planning = elementsOf(heading).find((node) => node.type === 'planning')
  const showsLog = /(?:^|\s)d:t\b/.test(`${file.text('OPTIONS').value} ${valueFor('OPTIONS')}`)
  const log = showsLog ? logOf(heading) : {}
  set('DATE', log.first ?? planning?.closed)
  set('HUGO_LASTMOD', log.last)
  set('HUGO_PUBLISHDATE', planning?.scheduled)
  const weights = valueFor('HUGO_WEIGHT') ?? file.text('HUGO_WEIGHT').value
  const automatic = String(1000 * heading.level + rank)
  set('HUGO_WEIGHT', weights.replace(/\bauto\b/g, automatic))
  const menu = valueFor('HUGO_MENU') ?? file.last('HUGO_MENU')
  set('HUGO_MENU', menu && `:weight ${automatic} ${menu}`)
  return [...byKey.values()].flat()
}

/** An `:EXPORT_X:` replaces the one above it, and an `:EXPORT_X+:` adds to that. */
function exportProperties(lineage: Entry[]): Map<string, Keyword[]> {
  const byKey = new Map<string, Keyword[]>()
  for (const [index, { heading, part }] of lineage.entries()) {
    const isAbove = index < lineage.length - 1
    for (const property of propertiesOf(heading)) {
      const keyword = asKeyword(property)
      if (!keyword || (isAbove && (NOT_INHERITED.test(keyword.key) || keyword.key === 'DESCRIPTION'))) continue
      const before = byKey.get(keyword.key)
      keyword.position = placed(property.position, part)
      if (JOINED.has(keyword.key)) keyword.value = joinPath([before?.[0]?.value, keyword.value])
      if (property.key.endsWith('+') && before) before.push(keyword)
      else byKey.set(keyword.key, [keyword])
    }
  }
  return byKey
}

export function elementsOf(heading: Headline): OrgElement[] {
  return heading.children.find((child) => child.type === 'section')?.children ?? []
}

const LOG_ENTRY = /^(?:State "(DONE)"[^\n[<]*|Note taken on )([[<][^\]>\n]+[\]>])/

/** When the logbook says that the post was first done, and when it was last changed after that. */
function logOf(heading: Headline): { first?: string | undefined; last?: string | undefined } {
  const log: { isDone: boolean; stamp: string; time: number }[] = []
  const drawer = elementsOf(heading).find((node) => node.type === 'drawer' && node.name === 'LOGBOOK')
  if (!drawer) return {}
  walkOrg(drawer, (node) => {
    const [, state, stamp] = (node.type === 'plain-text' && LOG_ENTRY.exec(node.value)) || []
    if (stamp) log.push({ isDone: state !== undefined, stamp, time: Number(parseDate(stamp)) })
  })
  log.sort((a, b) => a.time - b.time)
  const [first, last] = [log.find(({ isDone }) => isDone), log.at(-1)]
  return { first: first?.stamp, last: last === first ? undefined : last?.stamp }
}
