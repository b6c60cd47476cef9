import path from 'node:path'
import { heading, text } from '../core/tree/build.ts'
import { containersOf, headingOf } from '../core/tree/structure.ts'
import { plainText } from '../core/tree/titles.ts'
import type { Reading } from '../formats/reader.ts'

export function hasTitle({ tree, metadata }: Reading): boolean {
  return Boolean(metadata.title || plainText(headingOf(containersOf(tree)[0])?.children ?? []))
}

/** Sees that a document has a title, in its metadata and as its `h1`. The last resort is its file's name. */
export function ensureTitle({ tree, metadata }: Reading, file: string): void {
  const [container] = containersOf(tree)
  const existing = headingOf(container)
  metadata.title ||= plainText(existing?.children ?? []) || path.parse(file).name.normalize('NFC')
  if (!existing) container.children.unshift(heading(0, [text(metadata.title)]))
  else if (existing.children.length === 0) existing.children.push(text(metadata.title))
}
