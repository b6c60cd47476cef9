import { whereJsonBreaks } from '../core/input/json.ts'
import { type CslDate, type Item, type Name, parseDate, type Shelf } from './work.ts'

const NAME_PARTS = ['family', 'given', 'dropping-particle', 'non-dropping-particle', 'suffix', 'literal']
const NAMES =
  /^(?:author|chair|compiler|composer|director|editor|illustrator|interviewer|recipient|translator)$|-(?:author|editor)$/
const DATES = /^(?:accessed|issued|submitted)$|-date$/

/** Reads CSL-JSON, as Zotero exports it. What does not have the shape that its variable needs is passed over. */
export function readCslJson(source: string, file: string): Shelf {
  const shelf: Shelf = { entries: new Map(), faults: [] }
  let parsed: unknown
  try {
    parsed = JSON.parse(source)
  } catch (error) {
    const reason = 'This is not JSON, so none of its entries can be cited. Export it again as CSL-JSON'
    shelf.faults.push({ reason, place: { file, start: whereJsonBreaks(source, error) } })
    return shelf
  }
  const list = isRecord(parsed) ? (parsed.items ?? parsed.references ?? [parsed]) : parsed
  const lines = Array.isArray(parsed) ? linesOfItems(source) : []
  for (const [index, entry] of [list].flat().entries()) {
    const place = { file, start: { line: lines[index] ?? 1, column: 1 } }
    const key = isRecord(entry) ? stringOf(entry['citation-key'] ?? entry.id) : undefined
    if (!key || !isRecord(entry)) {
      shelf.faults.push({ reason: `Entry ${index + 1} is left out, as it has no \`id\`. Give it one`, place })
      continue
    }
    const work = { key, item: itemOf(entry), isTitleCased: false }
    for (const name of new Set([key, stringOf(entry.id) ?? key])) {
      const known = shelf.entries.get(name)
      if (known) known.repeated ??= place
      else shelf.entries.set(name, { work: () => work })
    }
  }
  return shelf
}

function itemOf(entry: Record<string, unknown>): Item {
  const variables = Object.entries(entry).flatMap(([name, value]) => {
    const read = NAMES.test(name) ? namesOf(value) : DATES.test(name) ? dateOf(value) : stringOf([value].flat()[0])
    return read ? [[name, read] as const] : []
  })
  return { ...Object.fromEntries(variables), type: stringOf(entry.type) ?? 'document' }
}

function namesOf(value: unknown): Name[] | undefined {
  const names = [value].flat().flatMap((person): Name[] => {
    const record = isRecord(person) ? person : { literal: person }
    const parts = NAME_PARTS.filter((part) => stringOf(record[part])).map((part) => [part, stringOf(record[part])])
    return parts.length > 0 ? [Object.fromEntries(parts)] : []
  })
  return names.length > 0 ? names : undefined
}

function dateOf(value: unknown): CslDate | undefined {
  const parts = isRecord(value) ? value['date-parts'] : undefined
  const fromParts = Array.isArray(parts) ? parts.map((end) => [end].flat().map(stringOf).filter(Boolean).join('-')) : []
  const written = fromParts.join('/') || stringOf(isRecord(value) ? (value.raw ?? value.literal) : value)
  return written ? parseDate(written) : undefined
}

function stringOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The line on which each item of a sound JSON array begins. */
function linesOfItems(source: string): number[] {
  const lines: number[] = []
  let [line, depth, isNext] = [1, 0, false]
  for (const [token] of source.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[^ \t\r]/g)) {
    if (token === '\n') {
      line += 1
      continue
    }
    if (isNext) lines.push(line)
    if (token === '[' || token === '{') depth += 1
    else if (token === ']' || token === '}') depth -= 1
    isNext = depth === 1 && (token === '[' || token === ',')
  }
  return lines
}
