import { type Limits, pastLimit } from '../../../core/limits.ts'
import type { Place } from '../../../core/messages/message.ts'
import type { ReadContext } from '../../reader.ts'
import type { OrgSettings } from '../options.ts'
import type { Lender } from './document/lender.ts'

/** The posts of one file share what it adds, so that many posts multiply neither limits, messages nor work. */
export interface OrgContext extends ReadContext<OrgSettings> {
  /** Counts growth against a limit, and throws past it. `what` is the start of a sentence. */
  spend(limit: keyof Limits, amount: number, what: string, place: Place | undefined): void
  /** Whether this is the first time that it is asked about a name. */
  isNew(name: string): boolean
  /** The files that are included, so that each is decoded and searched once. */
  lenders: Map<string, Lender>
}

export function orgContext(context: ReadContext<OrgSettings>): OrgContext {
  const { limits } = context.settings
  const spent = new Map<keyof Limits, number>()
  const spend: OrgContext['spend'] = (limit, amount, what, place) => {
    const total = (spent.get(limit) ?? 0) + amount
    if (total > limits[limit]) throw pastLimit(what, limit, limits, place)
    spent.set(limit, total)
  }
  return { ...context, spend, isNew: firstTimes(), lenders: new Map() }
}

export function firstTimes(): OrgContext['isNew'] {
  const seen = new Set<string>()
  return (name) => seen.size < seen.add(name).size
}
