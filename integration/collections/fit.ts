import { failure, type Message } from '../../src/core/messages/message.ts'
import { own } from '../../src/core/own.ts'
import { blames } from '../undocumented/loader-messages.ts'
import { type Data, meaningsOf, withMeta } from './values.ts'

export interface Fields {
  data: Data
  /** The metadata before it got its types. */
  written: Data
  /** What Recto adds of its own. Each is put into `data`, or taken out, if the schema wants it so. */
  extras: Data
}

const ABSENT = Symbol('absent')

/** A keyword does not say whether `2024` is text or a number. Where the schema refuses one meaning, the next is tried. */
export async function fitToSchema(fields: Fields, parse: (data: Data) => Promise<Data>, file: string): Promise<Data> {
  const data = { ...fields.data }
  const untried = new Map<string, unknown[]>()
  for (;;) {
    try {
      return await parse({ ...data })
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown))
      const blamed = Object.keys({ ...fields.data, ...fields.extras }).filter((key) => blames(error, key))
      for (const key of blamed) if (!untried.has(key)) untried.set(key, choicesFor(key, fields))
      const open = blamed.filter((key) => untried.get(key)?.length)
      if (open.length === 0) throw refusal(error, file)
      for (const key of open) {
        data[key] = untried.get(key)?.shift()
        if (data[key] === ABSENT) delete data[key]
      }
    }
  }
}

/** They end with what the field first was, so that the error speaks of that. */
function choicesFor(key: string, { data, written, extras }: Fields): unknown[] {
  if (!Object.hasOwn(data, key)) return [extras[key], ABSENT]
  const value = data[key]
  const text = typeof value === 'string' ? value : own(withMeta(written), key)
  const meanings = typeof text === 'string' ? meaningsOf(text) : value instanceof Date ? [value.toISOString()] : []
  return [...meanings, ...(Object.hasOwn(extras, key) ? [ABSENT] : []), value]
}

function refusal({ message }: Error, file: string): Message {
  const faults = message
    .replaceAll('**', '')
    .trim()
    .replace(/\s*\n\s*/g, ' ')
    .replace(/\b([\w.]+: )\1/g, '$1')
  const fix = "Add or correct the keyword, or DocBook's `meta`, or give the loader a `metadata` function"
  return failure('bad-metadata', `${faults}. ${fix}`, { file })
}
