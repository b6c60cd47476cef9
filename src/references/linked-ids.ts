import type { Element } from 'hast'
import { decodeUrl } from '../core/tree/url.ts'
import { walk } from '../core/tree/walk.ts'
import type { Resolver } from './resolver.ts'

/** The ids in a document that something links to, from itself or from elsewhere in the site. */
export function linkedIds(page: Element, { site, table }: Resolver): Set<string> {
  const fromSite = table ? site.referredTo(table) : []
  const own = table?.outgoing
    .map(({ address }) => site.find(address, table))
    .flatMap((lookup) => (lookup.status === 'found' ? lookup.target : []))
  const ids = new Set(
    [...fromSite, ...(own ?? [])].flatMap((target) => (target.table.path === table?.path && target.id) || []),
  )
  walk(page, ({ properties: { href } }) => {
    if (typeof href === 'string' && href.startsWith('#')) ids.add(decodeUrl(href.slice(1)))
  })
  return ids
}
