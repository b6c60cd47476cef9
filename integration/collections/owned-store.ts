import fs from 'node:fs'
import type { DataStore, LoaderContext } from 'astro/loaders'
import { failure } from '../../src/core/messages/message.ts'
import { ENTRY_EXTENSION } from '../undocumented/entry-paths.ts'
import { shieldFromGlob } from '../undocumented/shared-store.ts'

const OWNED = /^recto\d+\w:/

/** By Astro's store: how many loaders have claimed it. The host keeps them, as loaders may be separate instances. */
export type Claims = WeakMap<DataStore, { count: number; store: DataStore }>

/** Numbers the loaders that share a collection, and gives each a view for its own entries and one for Astro's. */
export function claimStore(
  context: LoaderContext,
  claims: Claims,
): { rank: number; ours: DataStore; astros: DataStore } {
  const earlier = claims.get(context.store)
  const rank = earlier?.count ?? 0
  const store = earlier?.store ?? shieldFromGlob(context.store, (digest) => OWNED.test(digest))
  claims.set(context.store, { count: rank + 1, store })
  const ours = viewOf(store, `recto${rank}r:`)
  const set: DataStore['set'] = (entry) => {
    const other = store.get(entry.id)?.filePath
    if (!other || other.endsWith(ENTRY_EXTENSION) || !fs.existsSync(new URL(other, context.config.root)))
      return ours.set(entry)
    const reason = `\`${other}\` and a DocBook or Org document of that name are both the page \`${entry.id}\`. Rename one`
    throw failure('duplicate-page', reason)
  }
  return { rank, ours: { ...ours, set }, astros: viewOf(store, `recto${rank}a:`) }
}

/** The start of an entry's digest names its owner, as that lasts from one run to the next. */
function viewOf(store: DataStore, owner: string): DataStore {
  const digestOf = (id: string): string => String(store.get(id)?.digest)
  const owns = (id: string): boolean => digestOf(id).startsWith(owner)
  return {
    ...store,
    keys: () => store.keys().filter(owns),
    get: ((id: string) => {
      const entry = store.get(id)
      return entry && owns(id) ? { ...entry, digest: digestOf(id).slice(owner.length) } : entry
    }) as DataStore['get'],
    set: (entry) => store.set({ ...entry, digest: owner + entry.digest }),
    delete: (id) => void (owns(id) && store.delete(id)),
  }
}
