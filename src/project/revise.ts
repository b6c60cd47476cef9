import path from 'node:path'
import { Files } from '../core/input/files.ts'
import { type Message, warnInto } from '../core/messages/message.ts'
import { documentTree } from '../core/tree/build.ts'
import { IndexedTree } from '../core/tree/indexed-tree.ts'
import { type Edit, editsFor } from '../references/edits.ts'
import { kindsOf } from '../references/kinds.ts'
import type { Document } from './document.ts'
import { BEFORE_FILTERS, BEFORE_NUMBERING, runSteps } from './steps.ts'

/**
 * Brings a document up to date with one changed file, in place, and returns whether it could. It can where only running
 * text has changed: no id, number, title, footnote, citation or index term. Otherwise it must be read again.
 */
export async function reviseDocument(document: Document, file: string): Promise<boolean> {
  const { revise, table, settings, messages, files } = document
  // A filter may do anything to the whole tree, and a message may name a line that has moved.
  const namesFile = (message: Message): boolean => message.file === file || message.reason.includes(path.basename(file))
  if (!revise || !table || settings.filters.length > 0 || messages.some(namesFile)) return false

  const found: Message[] = []
  const context = { settings, files: new Files(settings), warn: warnInto(found, file, {}) }
  const rewrites = revise(file, context)
  const edits: Edit[] = []
  for (const { before, after } of rewrites ?? []) {
    for (const section of [before, after])
      await runSteps([...BEFORE_FILTERS, ...BEFORE_NUMBERING], new IndexedTree(documentTree(section)), context)
    const [target, other] = table.outline.filter(({ node }) => node.position === before.position)
    const own = target && !other && editsFor({ before, after, current: target.node }, kindsOf(settings))
    if (!own) return false
    edits.push(...own)
  }
  const readsMore = [...context.files.consulted].some((name) => !files.consulted.has(name))
  if (!rewrites || found.length > 0 || readsMore) return false

  for (const edit of edits) edit()
  table.renewOutgoing(rewrites.map(({ before }) => before.position))
  document.revision += 1
  return true
}
