import { marksOf } from '../core/tree/marks.ts'
import { register, type Target, type TargetTable } from './targets.ts'

export type Lookup =
  | { status: 'found'; target: Target }
  /** Org's rule for a repeated name is the first in the document, which is then `fallback`. */
  | { status: 'ambiguous'; candidates: Target[]; fallback: Target | undefined }
  | { status: 'no-target'; within: TargetTable | undefined }
  | { status: 'no-document'; name: string }
  | { status: 'draft'; target: Target }

/** Applies each preference in turn, unless nothing would be left. */
export function narrowed<Item>(items: Item[], preferences: ((item: Item) => boolean)[]): Item[] {
  let left = items
  for (const isPreferred of preferences) {
    if (left.length > 1 && left.some(isPreferred)) left = left.filter(isPreferred)
  }
  return left
}

export function tablesByKey(tables: TargetTable[]): Map<string, TargetTable[]> {
  const byKey = new Map<string, TargetTable[]>()
  for (const table of tables) {
    for (const key of [...table.publicKeys.keys(), ...table.privateKeys.keys()]) register(byKey, key, table)
  }
  return byKey
}

export function findIn(tables: TargetTable[], keys: string[]): Lookup | undefined {
  for (const key of keys) {
    const candidates =
      (tables.length === 1 ? tables[0]?.get(key) : tables.flatMap((table) => table.get(key) ?? [])) ?? []
    if (candidates.length > 0)
      return choose(
        candidates,
        candidates.every(({ node }) => marksOf(node).localNames?.includes(key)),
      )
  }
  return undefined
}

export function choose(candidates: Target[], firstWins: boolean): Lookup {
  const [first] = candidates
  if (first && candidates.every((other) => other === first || isSameText(other, first)))
    return { status: 'found', target: first }
  return { status: 'ambiguous', candidates, fallback: firstWins ? first : undefined }
}

/** Pieces of one file may each include the same part of it. */
function isSameText(a: Target, b: Target): boolean {
  const [here, there] = [a.node.position, b.node.position]
  if (!here || !there || a.table === b.table || a.table.path !== b.table.path || !a.section) return false
  return here.file === there.file && here.start.line === there.start.line && here.start.column === there.start.column
}
