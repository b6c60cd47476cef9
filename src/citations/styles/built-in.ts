import type { ElementContent } from 'hast'
import { joined, text } from '../../core/tree/build.ts'
import { formatCount } from '../../references/numerals.ts'
import { register } from '../../references/targets.ts'
import type { Wording } from '../../references/wording.ts'
import { withoutTags } from '../rich-text.ts'
import { field, type Work } from '../work.ts'
import { withAffixes } from './affixes.ts'
import { entryOf } from './entry.ts'
import { creatorsOf, fullNames, shortNames, yearOf } from './names.ts'
import type { Cite, Cluster, Style } from './style.ts'

/** "(Lee 2020, 99)", and a list by surname and year. */
export function authorYearStyle(wording: Wording, lang: string): Style {
  return {
    family: 'author-year',
    hasList: true,
    format(clusters, works, link) {
      const sorted = byAuthor(works, wording, lang)
      const years = distinctYears(sorted, wording)
      const year = (work: Work): string => years.get(work) ?? ''
      const cite = (cited: Cite): ElementContent[] => {
        const { work, noAuthor, locator } = cited
        const label = noAuthor ? year(work) : `${shortNames(work, wording)} ${year(work)}`
        const place = locator && (locator.label === 'page' ? locator.value : locator.written)
        return withAffixes(cited, [...link(work, [text(label)]), ...(place ? [text(`, ${place}`)] : [])])
      }
      return {
        clusters: new Map(clusters.map((one) => [one, bracketed(one, '()', joined(one.cites.map(cite), '; '))])),
        entries: new Map(sorted.map((work) => [work, { content: entryOf(work.item, year(work), true, wording) }])),
        names: (work) => [text(shortNames(work, wording))],
      }
    },
  }
}

/** "[1, p. 99]", and a list in the order of first use. */
export function numericStyle(wording: Wording): Style {
  return {
    family: 'numeric',
    hasList: true,
    format(clusters, works, link) {
      const numbers = new Map(works.map((work, index) => [work, index + 1]))
      const number = (work: Work): number => numbers.get(work) ?? 0
      const cite = (cited: Cite): ElementContent[] => {
        const place = cited.locator ? [text(`, ${cited.locator.written}`)] : []
        return withAffixes(cited, [...link(cited.work, [text(String(number(cited.work)))]), ...place])
      }
      const inside = ({ cites }: Cluster): ElementContent[] =>
        cites.some(({ prefix, suffix, locator }) => prefix ?? suffix ?? locator)
          ? joined(cites.map(cite), '; ')
          : joined(cites.toSorted((a, b) => number(a.work) - number(b.work)).map(cite), ', ')
      const content = ({ item }: Work): ElementContent[] => entryOf(item, yearOf(item), false, wording)
      return {
        clusters: new Map(clusters.map((one) => [one, bracketed(one, '[]', inside(one))])),
        entries: new Map(works.map((work) => [work, { label: `[${number(work)}]`, content: content(work) }])),
        names: (work) => [text(shortNames(work, wording))],
      }
    },
  }
}

function bracketed({ isBare }: Cluster, brackets: string, content: ElementContent[]): ElementContent[] {
  return isBare ? content : [text(brackets.charAt(0)), ...content, text(brackets.charAt(1))]
}

function byAuthor(works: Work[], wording: Wording, lang: string): Work[] {
  const { compare } = collatorFor(lang)
  const keyed = works.map((work) => {
    const title = withoutTags(field(work.item, 'title'))
    const names = creatorsOf(work.item).map((name) => fullNames([name], true, wording))
    return { work, names: names.join(', ') || title, year: yearOf(work.item), title }
  })
  keyed.sort((a, b) => compare(a.names, b.names) || compare(a.year, b.year) || compare(a.title, b.title))
  return keyed.map(({ work }) => work)
}

/** English is named as the fallback, so that the order does not depend on the machine. */
function collatorFor(lang: string): Intl.Collator {
  try {
    return new Intl.Collator([lang, 'en'], { numeric: true })
  } catch {
    return new Intl.Collator('en', { numeric: true })
  }
}

/** Works that would be cited alike become 2020a and 2020b. */
function distinctYears(works: Work[], wording: Wording): Map<Work, string> {
  const alike = new Map<string, Work[]>()
  for (const work of works) register(alike, `${shortNames(work, wording)} ${yearOf(work.item)}`, work)
  const years = [...alike.values()].flatMap((group) =>
    group.map(
      (work, index) => [work, yearOf(work.item) + (group.length > 1 ? formatCount(index + 1, 'alpha') : '')] as const,
    ),
  )
  return new Map(years)
}
