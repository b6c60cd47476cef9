import type { Wording } from '../../references/wording.ts'
import { withoutTags } from '../rich-text.ts'
import { field, type Item, type Name, OTHERS } from '../work.ts'

const MOST_IN_CITATION = 3
const MOST_IN_ENTRY = 10

export function creatorsOf(item: Item): Name[] {
  return item.author ?? item.editor ?? []
}

/** "Lee", "Lee and Bo", "Lee et al.". A work with no author goes by its title. */
export function shortNames({ item, key }: { item: Item; key: string }, wording: Wording): string {
  const names = creatorsOf(item)
  if (names.length === 0) return withoutTags(field(item, 'title-short') || field(item, 'title')) || key
  return listed(names.length > MOST_IN_CITATION ? [...names.slice(0, 1), { literal: OTHERS }] : names, surname, wording)
}

/** With `isSorted`, the first is "Lee, Ann". */
export function fullNames(names: Name[], isSorted: boolean, wording: Wording): string {
  const shown = names.length > MOST_IN_ENTRY ? [...names.slice(0, MOST_IN_ENTRY), { literal: OTHERS }] : names
  return listed(shown, (name, index) => fullName(name, isSorted && index === 0), wording)
}

export function yearOf({ issued }: Item): string {
  const years = new Set(issued?.['date-parts']?.map(([year]) => year))
  return [...years].join('–') || issued?.literal || 'n.d.'
}

function listed(names: Name[], spell: (name: Name, index: number) => string, wording: Wording): string {
  const spelt = names.map((name, index) => withoutTags(spell(name, index)))
  if (names.length > 1 && names.at(-1)?.literal === OTHERS) return `${spelt.slice(0, -1).join(', ')} et al.`
  return wording
    .list(names.length)
    .map((part) => (typeof part === 'number' ? spelt[part] : part))
    .join('')
}

function surname(name: Name): string {
  return name.literal ?? (spaced(name['non-dropping-particle'], name.family) || (name.given ?? ''))
}

function fullName(name: Name, isInverted: boolean): string {
  if (name.literal !== undefined || name.family === undefined) return surname(name)
  const given = spaced(name.given, name['dropping-particle'])
  if (!isInverted) return spaced(given, surname(name), name.suffix)
  return [surname(name), given, name.suffix].filter(Boolean).join(', ')
}

function spaced(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ')
}
