import { displayPlace } from '../core/messages/format.ts'
import type { Address } from '../core/tree/marks.ts'
import type { Lookup } from './lookup.ts'
import type { Problem, Resolver } from './resolver.ts'
import type { Target } from './targets.ts'

const MOST_CANDIDATES_NAMED = 4

/** How an address shows in messages, and on the page when it leads nowhere. */
export function nameOf({ keys, file, document }: Address): string {
  return keys[0] ?? file ?? document ?? ''
}

/** Says why a look-up gave no single target. */
export function explain(lookup: Exclude<Lookup, { status: 'found' }>, address: Address, resolver: Resolver): Problem {
  const { site, settings, table } = resolver
  const key = nameOf(address)
  if (lookup.status === 'no-document') {
    const fix = 'Correct the link, or publish that document with this one'
    return { ruleId: 'unresolved-reference', reason: `\`${lookup.name}\` is no document of this site. ${fix}` }
  }
  if (lookup.status === 'draft') {
    const fix = 'Publish the draft, or remove the link'
    return {
      ruleId: 'draft-link',
      reason: `\`${key}\` leads to a draft, which has no page, so the link is text. ${fix}`,
    }
  }
  if (lookup.status === 'ambiguous') {
    const placeOf = ({ node, table }: Target): string =>
      displayPlace({ file: table.path, ...node.position }, settings.cwd)
    const places = lookup.candidates.slice(0, MOST_CANDIDATES_NAMED).map(placeOf).join(' or ')
    const more = lookup.candidates.length > MOST_CANDIDATES_NAMED ? ', or others' : ''
    const fix = lookup.fallback
      ? 'It links to the first. Give the one you mean an id'
      : 'Rename one, or name the file in the link'
    return { ruleId: 'ambiguous-reference', reason: `\`${key}\` could mean ${places}${more}. ${fix}` }
  }
  const where = lookup.within ? ` in \`${displayPlace({ file: lookup.within.path }, settings.cwd)}\`` : ''
  const nearest = site.suggest(key, lookup.within ?? table, lookup.within === undefined)
  const fix =
    nearest === undefined
      ? (address.hint ?? 'Correct the reference, or give its target that id')
      : `Did you mean \`${nearest}\`?${address.hint ? ` ${address.hint}` : ''}`
  return { ruleId: 'unresolved-reference', reason: `Nothing${where} is called \`${key}\`. ${fix}` }
}
