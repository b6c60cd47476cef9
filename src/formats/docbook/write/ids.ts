import type { TargetTable } from '../../../references/targets.ts'

const XML_ID = /^[\p{L}_][\p{L}\p{Nd}\p{M}_.-]*$/u
const renamings = new WeakMap<TargetTable, Map<string, string>>()

/** An id as XML allows it: `fig:a` is `fig-a`. It depends only on the id's own document, so that others can link to it. */
export function xmlId(id: string, table: TargetTable | undefined): string {
  if (XML_ID.test(id)) return id
  const renaming = table && (renamings.get(table) ?? renameAll(table))
  return renaming?.get(id.normalize('NFC')) ?? nearestXmlId(id)
}

function renameAll(table: TargetTable): Map<string, string> {
  const keys = [...table.publicKeys.keys(), ...table.privateKeys.keys()]
  const taken = new Set(keys)
  const renaming = new Map<string, string>()
  for (const key of keys.filter(
    (candidate) =>
      !XML_ID.test(candidate) && table.get(candidate)?.some(({ id }) => id?.normalize('NFC') === candidate),
  )) {
    let id = nearestXmlId(key)
    while (taken.has(id)) id += '_'
    taken.add(id)
    renaming.set(key, id)
  }
  renamings.set(table, renaming)
  return renaming
}

function nearestXmlId(id: string): string {
  return id.replace(/[^\p{L}\p{Nd}\p{M}_.-]/gu, '-').replace(/^(?![\p{L}_])/u, '_')
}
