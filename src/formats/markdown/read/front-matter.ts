import type { Root } from 'mdast'
import { parseDocument } from 'yaml'
import { failure } from '../../../core/messages/message.ts'
import type { Metadata } from '../../reader.ts'

const TEXT_FIELDS = ['title', 'subtitle', 'description', 'lang', 'layout']

export function readFrontMatter({ children: [first] }: Root): Metadata {
  if (first?.type !== 'yaml') return {}
  const document = parseDocument(first.value)
  const [error] = document.errors
  const { line = 0, col = 1 } = error?.linePos?.[0] ?? {}
  const fields: unknown = error ? undefined : (document.toJS() ?? {})
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
    const cause = error?.message.replace(/ at line .*/s, '') ?? 'It is no list of fields'
    throw failure(
      'bad-metadata',
      `The front matter cannot be read: ${cause}. Write \`name: value\` lines, and quote a value that has a colon`,
      { start: { line: line + 1, column: col } },
    )
  }
  return asMetadata({ ...fields })
}

/** The fields that every format has get the types that they have there. */
function asMetadata({ author, authors = author, tags, date, ...others }: Record<string, unknown>): Metadata {
  const metadata: Metadata = others
  for (const field of TEXT_FIELDS) {
    const value = others[field]
    if (typeof value === 'object') delete metadata[field]
    else if (value !== undefined) metadata[field] = String(value)
  }
  const names = [authors ?? []]
    .flat()
    .map((person) => String(typeof person === 'object' && 'name' in person ? person.name : person))
  if (names.length > 0)
    Object.assign(metadata, { author: typeof author === 'string' ? author : names.join(', '), authors: names })
  if (tags) metadata.tags = [tags].flat().map(String)
  const time = /^\d{4}(?:-|$)/.test(String(date)) ? Date.parse(String(date)) : Number.NaN
  if (!Number.isNaN(time)) metadata.date = new Date(time)
  else if (date) metadata.dateText = String(date)
  return metadata
}
