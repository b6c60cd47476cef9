import { digest } from '../../../../core/digest.ts'
import type { Keyword } from '../../parse/element-types.ts'
import type { OrgContext } from '../context.ts'
import { pathOf } from '../hugo/names.ts'
import { isYes } from '../metadata/values.ts'
import { Keywords, layered } from '../settings/keywords.ts'
import { propertiesOf } from '../settings/properties.ts'
import { type Entry, keywordsOf, type Outline } from './outline.ts'
import { postKeywords } from './post-keywords.ts'

/** What must be known of a post before it is read. */
export interface Summary {
  /** Of its page, without an extension. */
  path: string
  isForHugo: boolean
  isDraft: boolean
  /** The length of what its heading and those above it say. */
  size: number
  /** Stands for that, and for what it inherits from its file. */
  settingsStamp: string
}

const MEMORY = 'org-summaries'
const CUSTOM_DRAFT = /(?:^|\s):draft +"?t(?:rue)?\b/

/** After a save, a post is summarised again only if the file's settings or the headings of its lineage changed. */
export function summariser(
  outline: Outline,
  memory: OrgContext['memory'],
): (entry: Entry, lineage: Entry[], rank: number) => Summary {
  const { keywords, parts } = outline
  const top = parts[0] ? propertiesOf(parts[0].survey.node) : []
  const file = digest(said([...top, ...keywords.all]) + keywords.all.map(({ spelling }) => spelling).join())
  const earlier = memory?.get(MEMORY) as Map<string, Summary> | undefined
  const summaries = new Map<string, Summary>()
  memory?.set(MEMORY, summaries)
  return (entry, lineage, rank) => {
    const key = [file, rank, entry.heading.todoType, ...lineage.map(({ part }) => part.survey.stamp)].join()
    const summary = earlier?.get(key) ?? summarise(entry, lineage, postKeywords(lineage, rank, keywords), outline, file)
    summaries.set(key, summary)
    return summary
  }
}

function summarise(entry: Entry, lineage: Entry[], keywords: Keyword[], outline: Outline, file: string): Summary {
  const own = new Keywords(layered(keywordsOf(entry.part), keywords))
  const holderOf = (key: string): Keywords => (own.get(key).length > 0 ? own : outline.keywords)
  const last = (key: string): string | undefined => holderOf(key).last(key)
  const custom = holderOf('HUGO_CUSTOM_FRONT_MATTER').text('HUGO_CUSTOM_FRONT_MATTER').value
  const isMarked = isYes(last('DRAFT') ?? last('HUGO_DRAFT'))
  const { todoKeyword, todoType } = entry.heading
  const inherited = lineage.slice(0, -1).map(({ heading }) => said(propertiesOf(heading)))
  return {
    path: pathOf({ last }, last('FILE_NAME') ?? ''),
    isForHugo: (last('HUGO_BASE_DIR') ?? last('HUGO_SECTION')) !== undefined,
    isDraft: CUSTOM_DRAFT.test(custom) || (todoType ? todoType === 'todo' || todoKeyword === 'DRAFT' : isMarked),
    size: keywords.reduce((sum, { value }) => sum + value.length + 1, 0),
    settingsStamp: digest([file, said(keywords), ...inherited].join('\0')),
  }
}

function said(lines: Pick<Keyword, 'key' | 'value'>[]): string {
  return lines.map(({ key, value }) => `${key}:${value}`).join('\n')
}
