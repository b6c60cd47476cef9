import zlib from 'node:zlib'
import { type Limits, pastLimit } from '../../core/limits.ts'
import { failure, type Message } from '../../core/messages/message.ts'
import { decodeUrl } from '../../core/tree/url.ts'
import type { InventoryItem } from './inventory.ts'

// Sphinx's objects.inv: four lines of comment, then `name domain:role priority uri title` lines under zlib.

const SIGNATURE = '# Sphinx inventory version 2'
const HEADER = new RegExp(`^${SIGNATURE}\\s*?\\n.*\\r?\\n.*\\r?\\n.*zlib.*\\r?\\n`)
const RECORD = /^(.+?) +([^\s:]+:\S+) +-?\d+ (\S*) +(.*)$/
const LONGEST_LINE = 2_000

export function writeInventory(project: string, items: InventoryItem[]): Uint8Array {
  const line = (value: string): string => value.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  const header = `${SIGNATURE}\n# Project: ${line(project)}\n# Version: \n# The remainder of this file is compressed using zlib.\n`
  const records = items.map(({ name, type, uri, title }) => {
    // A final `$` would stand for the name.
    const start = `${line(name)} ${type} -1 ${uri.replace(/\s|\$$/g, encodeURIComponent)} `
    return `${start}${line(title).slice(0, LONGEST_LINE / 2) || '-'}\n`
  })
  return Buffer.concat([Buffer.from(header), zlib.deflateSync(records.join(''))])
}

/** Throws for a file that is no inventory. Items whose URL would leave their site are left out, and counted. */
export function readInventory(
  source: Uint8Array,
  file: string,
  limits: Limits,
): { items: InventoryItem[]; refused: number } {
  const lines = inflate(Buffer.from(source), file, limits).split(/\r?\n/).filter(Boolean)
  const items = lines.flatMap((line) => {
    const [, name, type = '', written = '', title = ''] = (line.length <= LONGEST_LINE && RECORD.exec(line)) || []
    if (name === undefined) return []
    const uri = written.endsWith('$') ? written.slice(0, -1) + name : written
    return staysInside(uri) ? { name, type, uri, title: title === '-' ? name : title } : []
  })
  return { items, refused: lines.length - items.length }
}

function inflate(bytes: Buffer, file: string, limits: Limits): string {
  const refuse = (fault: string): Message =>
    failure('bad-inventory', `This is no inventory: ${fault}. Fetch the site's \`objects.inv\` again`, { file })
  const header = HEADER.exec(bytes.toString('latin1', 0, LONGEST_LINE))?.[0]
  if (header === undefined) throw refuse(`it does not begin with \`${SIGNATURE}\` and three more comments`)
  try {
    return zlib.inflateSync(bytes.subarray(header.length), { maxOutputLength: limits.fileSize }).toString('utf8')
  } catch (error) {
    if (error instanceof RangeError)
      throw pastLimit('The unpacked size of this inventory', 'fileSize', limits, { file })
    throw refuse('its records are damaged or cut short')
  }
}

function staysInside(uri: string): boolean {
  const path = decodeUrl(uri.replace(/[?#].*/s, ''))
  return !/^\/|^[^/]*:|\\|\p{Cc}/u.test(path) && !/%2e/i.test(path) && !path.split('/').includes('..')
}
