import type { DataStore } from 'astro/loaders'

/**
 * `glob()` lists a store's keys and deletes, unseen, each that it did not load. A `glob()` that runs after one of our
 * loaders is handed the same store, so that is changed to refuse just this. Call it once for a store.
 * Returns the store as it was.
 */
export function shieldFromGlob(store: DataStore, isOurs: (digest: string) => boolean): DataStore {
  const original = { ...store }
  let unseen = new Set<string>()
  store.keys = () => {
    unseen = new Set(original.keys())
    return [...unseen]
  }
  store.get = (id) => {
    unseen.delete(id)
    return original.get(id)
  }
  store.delete = (id) => {
    if (!unseen.has(id) || !isOurs(String(original.get(id)?.digest))) original.delete(id)
  }
  return original
}
