import type { Element } from 'hast'
import { mark, marksOf } from '../core/tree/marks.ts'
import { childElements } from '../core/tree/walk.ts'
import { Counters } from './counters.ts'
import type { Numerals } from './wording-options.ts'

const NUMERALS = new Map<unknown, Numerals>([
  ['a', 'alpha'],
  ['A', 'Alpha'],
  ['i', 'roman'],
  ['I', 'Roman'],
])

/** Marks the items of an `ol` with the numbers that a browser shows. `outer` is that of the item around the list. */
export function numberItems(list: Element, outer: string | undefined): void {
  const counters = new Counters(marksOf(list).compound && outer ? `${outer}.` : '')
  const numerals = NUMERALS.get(list.properties.type) ?? 'arabic'
  const items = childElements(list).filter(({ tagName }) => tagName === 'li')
  for (const [index, item] of items.entries()) {
    const given = Number.parseInt(String(item.properties.value ?? (index === 0 && list.properties.start)), 10)
    if (Number.isSafeInteger(given)) counters.skipTo('item', given)
    mark(item, { kind: marksOf(item).kind ?? 'item', ...counters.next('item', numerals) })
  }
}
