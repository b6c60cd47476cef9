import type { Address } from '../../core/tree/marks.ts'
import { decodeUrl } from '../../core/tree/url.ts'
import type { Problem, Resolver } from '../resolver.ts'
import { Suggester } from '../suggest.ts'
import { normalKey, register } from '../targets.ts'
import type { Inventory, InventoryItem } from './inventory.ts'

/** How a key or a link to another site begins: `xref:python#os.path`. */
export const OTHER_SITE = 'xref:'

export interface OutsideTarget {
  url: string
  title: string
}

/** What an address finds on another site, or why it finds nothing. Absent for an address on this site. */
export function findOutside(
  { keys, document }: Address,
  { site, table }: Resolver,
): OutsideTarget | Problem | undefined {
  const [key = ''] = keys
  if (key.startsWith(OTHER_SITE)) {
    const [name = '', ...rest] = key.slice(OTHER_SITE.length).split('#')
    const inventory = site.inventories.get(name)
    return inventory ? findIn(inventory, name, rest.join('#')) : unknownSite(key, name, [...site.inventories.keys()])
  }
  const inventory = document === undefined ? undefined : site.inventories.get(document)
  if (!inventory || document === undefined) return undefined
  return site.find({ keys: [], document }, table).status === 'found' ? undefined : findIn(inventory, document, key)
}

function unknownSite(key: string, name: string, known: string[]): Problem {
  const nearest = new Suggester(known).nearest(name)
  const fix = nearest === undefined ? 'Add it to `inventories`' : `Did you mean \`${nearest}\`?`
  return { ruleId: 'unresolved-reference', reason: `\`${key}\` names no site whose inventory was read. ${fix}` }
}

function findIn(inventory: Inventory, site: string, name: string): OutsideTarget | Problem {
  const { url } = inventory
  if (name === '') return { url, title: site }
  const index = indexOf(inventory)
  const items = candidates(index.byName, normalKey(name))
  const [first] = items
  if (!first) {
    index.suggester ??= new Suggester(inventory.items.map(spellingOf))
    const nearest = index.suggester.nearest(name)
    const fix =
      nearest === undefined ? 'Correct the name, or fetch its inventory again' : `Did you mean \`${nearest}\`?`
    return { ruleId: 'unresolved-reference', reason: `Nothing on the site \`${site}\` is called \`${name}\`. ${fix}` }
  }
  if (items.every(({ uri }) => uri === first.uri)) return { url: url + first.uri, title: first.title }
  const choices = items.slice(0, 4).map(({ type, name: own, uri }) => `\`${type}:${own}\` (${uri})`)
  return {
    ruleId: 'ambiguous-reference',
    reason: `\`${name}\` on the site \`${site}\` could mean ${choices.join(' or ')}. Write its type before it`,
  }
}

/** Labels are stored in lower case. An id wins over a page of the same name. */
function candidates(byName: Map<string, InventoryItem[]>, name: string): InventoryItem[] {
  const labels = (byName.get(name.toLowerCase()) ?? []).filter(({ type }) => type.startsWith('std:'))
  const all = [...new Set([...(byName.get(name) ?? []), ...labels])]
  const asSpelt = all.filter((item) => spellingOf(item) === name)
  const closest = asSpelt.length > 0 ? asSpelt : all
  return closest.some(({ type }) => type !== 'std:doc') ? closest.filter(({ type }) => type !== 'std:doc') : closest
}

/** An item's name with the capitals that its fragment has. */
function spellingOf({ name, uri }: InventoryItem): string {
  const fragment = decodeUrl(uri.slice(uri.indexOf('#') + 1))
  return fragment.toLowerCase() === name ? fragment : name
}

interface Index {
  byName: Map<string, InventoryItem[]>
  suggester?: Suggester
}

const indexes = new WeakMap<Inventory, Index>()

function indexOf(inventory: Inventory): Index {
  const known = indexes.get(inventory)
  if (known) return known
  const index: Index = { byName: new Map() }
  for (const item of inventory.items) {
    for (const name of [item.name, `${item.type}:${item.name}`]) register(index.byName, name, item)
  }
  indexes.set(inventory, index)
  return index
}
