import { parseDocument } from 'yaml'
import { own } from '../../src/core/own.ts'
import { parseDate } from '../../src/formats/org/read/settings/dates.ts'

export type Data = Record<string, unknown>

/** Fields that are words, whatever they look like. */
const TEXT_FIELDS = new Set(['title', 'subtitle', 'description', 'author', 'dateText', 'lang', 'layout', 'slug'])
const BOOLEANS: Record<string, boolean> = { true: true, t: true, false: false, nil: false }
const DATE = /^(?:\d{4}-\d\d-\d\d(?:[T ][\d:.]+ ?(?:Z|[-+][\d:]+)?)?|[<[]\d{4}-\d\d-\d\d[^\]>,]*[\]>])$/
const ORG_FILE_LINK = /^\[\[(?:file:)?([^\]]+)\]\]$/

/** Org's keywords and DocBook's `meta` are text. This gives them the types that front matter would have. */
export function typed(metadata: Data): Data {
  const data: Data = {}
  for (const [key, value] of Object.entries(withMeta(metadata))) {
    const parsed = typeof value === 'string' && !TEXT_FIELDS.has(key) ? (parseValue(value) ?? value) : value
    setNested(data, key.split('.'), parsed)
  }
  // As in front matter, a date in words is text that the schema may take for a date.
  if (data.dateText) data.date ??= data.dateText
  return data
}

/** DocBook's `meta` elements are gathered in one field. As front matter, each is a field itself. */
export function withMeta(metadata: Data): Data {
  return isRecord(metadata.meta) ? { ...metadata.meta, ...metadata } : metadata
}

/** All that a text could mean, for a schema to choose from. */
export function meaningsOf(text: string): unknown[] {
  const words = text.split(text.includes(',') ? ',' : /\s/).flatMap((word) => word.trim() || [])
  const loose = [Number(text), own({ yes: true, no: false }, text.toLowerCase()), parseDate(text) ?? dateInWords(text)]
  return [text, parseValue(text), ...loose, words].filter((value) => value !== undefined && !Number.isNaN(value))
}

/** `Jul 10 2022`. With no zone it is in UTC, so that every machine agrees. */
function dateInWords(text: string): Date | undefined {
  const time = Date.parse(/\b(?:GMT|UTC|[ECMP][SD]T)|\s[-+]\d{4}$/.test(text) ? text : `${text} UTC`)
  return /\d{4}/.test(text) && !Number.isNaN(time) ? new Date(time) : undefined
}

function parseValue(text: string): unknown {
  if (DATE.test(text)) return parseDate(text)
  // As a number, the version 1.10 would lose a digit.
  if (String(Number(text)) === text && Number.isFinite(Number(text))) return Number(text)
  if (ORG_FILE_LINK.test(text)) return ORG_FILE_LINK.exec(text)?.[1]
  if (!/^(?:\[.*\]|\{.*\}|".*")$/s.test(text)) return own(BOOLEANS, text.toLowerCase())
  const document = parseDocument(text, { customTags: ['timestamp'] })
  try {
    return document.errors.length === 0 ? document.toJS() : undefined
  } catch {
    return undefined
  }
}

function setNested(data: Data, [key = '', ...rest]: string[], value: unknown): void {
  if (key === '__proto__') return
  const known = own(data, key)
  const inner = isRecord(known) ? { ...known } : {}
  if (rest.length > 0) setNested(inner, rest, value)
  data[key] = rest.length > 0 ? inner : isRecord(value) ? { ...value, ...inner } : value
}

export function isRecord(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}
