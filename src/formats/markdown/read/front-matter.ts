import type { Root } from 'mdast'
import { type Document, LineCounter, parseDocument, visit } from 'yaml'
import { failure } from '../../../core/messages/message.ts'
import type { Metadata } from '../../reader.ts'

const TEXT_FIELDS = ['title', 'subtitle', 'description', 'lang', 'layout']

export function readFrontMatter({ children: [first] }: Root): Metadata {
  if (first?.type !== 'yaml') return {}
  const lines = new LineCounter()
  const document = parseDocument(first.value, { lineCounter: lines })
  const refuse = (cause: string, offset: number): never => {
    const { line, col } = lines.linePos(offset)
    const fix = 'Write `name: value` lines, and quote a value that has a colon or begins with a sign'
    const start = { line: line + 1, column: col }
    throw failure('bad-metadata', `The front matter cannot be read: ${cause}. ${fix}`, { start })
  }
  const [error] = document.errors
  if (error) refuse(error.message.replace(/ at line .*/s, ''), error.pos[0])
  let aliases = 0
  visit(document, {
    Alias(_, alias, around) {
      const [target, offset] = [alias.resolve(document), alias.range?.[0] ?? 0]
      if (!target || around.includes(target)) refuse(`\`*${alias.source}\` repeats no earlier value`, offset)
      aliases ||= offset
    },
  })
  const fields = fieldsOf(document) ?? refuse(aliases > 0 ? 'It repeats too much' : 'It is no list of fields', aliases)
  return asMetadata({ ...fields })
}

function fieldsOf(document: Document): object | undefined {
  try {
    const fields: unknown = document.toJS() ?? {}
    return typeof fields === 'object' && fields !== null && !Array.isArray(fields) ? fields : undefined
  } catch {
    return undefined
  }
}

/** The fields that every format has get the types that they have there. */
function asMetadata({ author, authors = author, tags, date, ...others }: Record<string, unknown>): Metadata {
  const metadata: Metadata = others
  for (const field of TEXT_FIELDS) {
    const value = others[field]
    if (typeof value === 'object') delete metadata[field]
    else if (value !== undefined) metadata[field] = String(value)
  }
  const names = itemsOf(authors).map((person) =>
    String(typeof person === 'object' && 'name' in person ? person.name : person),
  )
  if (names.length > 0)
    Object.assign(metadata, { author: typeof author === 'string' ? author : names.join(', '), authors: names })
  if (tags) metadata.tags = itemsOf(tags).map(String)
  const time = timeOf(date instanceof Date ? date.toISOString() : String(date))
  if (!Number.isNaN(time)) metadata.date = new Date(time)
  else if (date) metadata.dateText = String(date)
  return metadata
}

function itemsOf(value: unknown): NonNullable<unknown>[] {
  return [value].flat().filter((item) => item !== null && item !== undefined)
}

/** A date with no time zone is in UTC, where JavaScript would take that of the machine for most spellings. */
function timeOf(date: string): number {
  const [, year, month = '1', day = '1', clock = '0:0', zone = ''] =
    /^(\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:(?:T|\s+)(\d\d?:[\d:.]+)\s*(.*))?)?)?$/i.exec(date.trim()) ?? []
  const two = (digits: string): string => digits.replace(/\b(?<!\.)\d\b/g, '0$&')
  if (/^(?:Z|[+-]\d\d:\d\d|)$/.test(zone) && year)
    return Date.parse(two(`${year}-${month}-${day} ${clock}`).replace(' ', 'T') + (zone || 'Z'))
  if (!/^\d{4}-/.test(date)) return Number.NaN
  return Date.parse(/(?:[+-]\d\d?(?::?\d\d)?|\b(?:UTC?|GMT|[ECMP][SD]T))$/.test(zone) ? date : `${date} UTC`)
}
