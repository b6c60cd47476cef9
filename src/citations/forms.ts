import type { ElementContent } from 'hast'
import { joined, text } from '../core/tree/build.ts'
import type { Citation, CitationForm } from '../core/tree/citation-marks.ts'
import { clone } from '../core/tree/walk.ts'
import type { Wording } from '../references/wording.ts'
import { withAffixes } from './styles/affixes.ts'
import { entryOf, titleOf } from './styles/entry.ts'
import { shortNames, yearOf } from './styles/names.ts'
import type { Cite, Cluster, Formatted, LinkTo, Style } from './styles/style.ts'

/** What a citation reads, once the style has formatted the clusters of the whole document. */
export type Draft = (formatted: Formatted) => ElementContent[]

export interface Drafting {
  family: Style['family']
  wording: Wording
  link: LinkTo
  /** Hands works to the style, to stand in one pair of brackets. */
  cluster: (cites: Cite[], isBare: Cluster['isBare']) => Draft
}

/** What stands for a noun is the authors, or else the number. */
export function settled(citation: Citation, family: Style['family']): Citation {
  const { form = 'parenthetical' } = citation
  return { ...citation, form: form !== 'noun' ? form : family === 'author-year' ? 'text' : 'parenthetical' }
}

/** Styles know one form of citation. The others are made from it here, in the same way for all. */
export function draftOf(cites: Cite[], { form = 'parenthetical', bare }: Citation, drafting: Drafting): Draft {
  if (form === 'parenthetical') return drafting.cluster(cites, bare === true)
  if (form === 'year' && drafting.family === 'author-year')
    return drafting.cluster(
      cites.map((cite) => ({ ...cite, noAuthor: true })),
      bare === true,
    )
  const drafts = cites.map((cite) =>
    form === 'text' ? inText(cite, bare === true, drafting) : partOf(cite, form, drafting),
  )
  return (formatted) => {
    const content = joined(
      drafts.map((draft) => draft(formatted)),
      '; ',
    )
    return form === 'year' && !bare ? [text('('), ...content, text(')')] : content
  }
}

function inText(cite: Cite, isBare: boolean, drafting: Drafting): Draft {
  const { family, cluster } = drafting
  const rest = cluster([{ ...cite, prefix: undefined, noAuthor: family === 'author-year' }], isBare)
  return (formatted) => {
    const content = joined([namesOf(cite, formatted, drafting), rest(formatted)], family === 'note' ? '' : ' ')
    return withAffixes({ prefix: cite.prefix, suffix: undefined }, content)
  }
}

function partOf(cite: Cite, form: CitationForm, drafting: Drafting): Draft {
  const { wording, link } = drafting
  const { work, locator } = cite
  const { item } = work
  const words = (formatted: Formatted): ElementContent[] => {
    if (form === 'full')
      return formatted.entries.get(work)?.content.map(clone) ?? entryOf(item, yearOf(item), false, wording)
    if (form === 'year') return link(work, [text(yearOf(item))])
    return link(work, form === 'title' && item.title ? titleOf(item, wording) : namesOf(cite, formatted, drafting))
  }
  return (formatted) => withAffixes(cite, [...words(formatted), ...(locator ? [text(`, ${locator.written}`)] : [])])
}

/** A style that cites by number has no short form of names. */
function namesOf({ work }: Cite, formatted: Formatted, { family, wording }: Drafting): ElementContent[] {
  return family === 'author-year' ? formatted.names(work) : [text(shortNames(work, wording))]
}
