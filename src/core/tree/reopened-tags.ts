import { COST_OF_A_NODE, type Limits, pastLimit } from '../limits.ts'
import type { Place } from '../messages/message.ts'

const TAG = /<(\/?)([a-z][\w-]*)[^<>]*/gi
const FORMATTING = /^(?:a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/

/** An HTML parser opens each unclosed `<b>` and its kin again in every later block. This counts the most that can make. */
export function countReopenedTags(source: string, limits: Limits, placeAt: (offset: number) => Place): void {
  const open = new Map<string, number[]>()
  let [carried, spent] = [0, 0]
  for (const { 0: tag, 1: slash, 2: written = '', index } of source.matchAll(TAG)) {
    const name = written.toLowerCase()
    if (!FORMATTING.test(name)) {
      if (!slash) spent += carried
      if (spent > limits.repetition) throw pastLimit('Repeating unclosed tags', 'repetition', limits, placeAt(index))
      continue
    }
    const costs = open.get(name) ?? []
    open.set(name, costs)
    // A link ends the one before it.
    if (slash || name === 'a') carried -= costs.pop() ?? 0
    if (slash) continue
    costs.push(COST_OF_A_NODE + tag.length)
    carried += COST_OF_A_NODE + tag.length
  }
}
