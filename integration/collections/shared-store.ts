import type { DataStore } from 'astro/loaders'
import { failure } from '../../src/core/messages/message.ts'
import { ENTRY_EXTENSION } from '../undocumented/entry-paths.ts'

/** Two views of one store. A loader deletes every key that it did not load, so each must see only its own. */
export function shareStore(store: DataStore): { ours: DataStore; theirs: DataStore } {
  const isOurs = (id: string): boolean => store.get(id)?.filePath?.endsWith(ENTRY_EXTENSION) ?? false
  const set: DataStore['set'] = (entry) => {
    const other = isOurs(entry.id) ? undefined : store.get(entry.id)
    if (!other) return store.set(entry)
    const reason = `\`${other.filePath}\` and a DocBook or Org document of that name are both the page \`${entry.id}\`. Rename one`
    throw failure('duplicate-page', reason)
  }
  return {
    ours: { ...store, set, keys: () => store.keys().filter(isOurs) },
    theirs: { ...store, keys: () => store.keys().filter((id) => !isOurs(id)) },
  }
}
