// A file of finished pages, with an index at its end. It is no `v8.serialize`, which holds on to all that it has seen
// until the next full collection of garbage.
import fs from 'node:fs'
import path from 'node:path'
import type { Heading } from '../../src/transforms/title.ts'

export interface PackedPage {
  html: string
  headings: Heading[]
  /** JSON, and dates at its top level. */
  frontmatter: object
}

/** A page is its facts as a line of JSON, and then its HTML. */
type Entry = [name: string, start: number, end: number]

export class PackWriter {
  readonly #handle: number
  readonly #index: Entry[] = []
  #size = 0

  constructor(file: string) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    this.#handle = fs.openSync(file, 'w')
  }

  add(name: string, { html, headings, frontmatter }: PackedPage): void {
    const dates = Object.entries(frontmatter).flatMap(([key, value]) => (value instanceof Date ? key : []))
    const start = this.#size
    this.#append(`${JSON.stringify({ headings, frontmatter, dates })}\n${html}`)
    this.#index.push([name, start, this.#size])
  }

  /** Returns where the index is. */
  close(): [start: number, end: number] {
    const start = this.#size
    try {
      this.#append(JSON.stringify(this.#index))
    } finally {
      fs.closeSync(this.#handle)
    }
    return [start, this.#size]
  }

  #append(text: string): void {
    fs.writeFileSync(this.#handle, text)
    this.#size += Buffer.byteLength(text)
  }
}

export function readIndex(file: string, start: number, end: number): Entry[] {
  return JSON.parse(readText(file, start, end))
}

export function readPage(file: string, start: number, end: number): PackedPage {
  const text = readText(file, start, end)
  const lineEnd = text.indexOf('\n')
  const { headings, frontmatter, dates } = JSON.parse(text.slice(0, lineEnd))
  for (const key of dates) frontmatter[key] = new Date(frontmatter[key] ?? Number.NaN)
  return { html: text.slice(lineEnd + 1), headings, frontmatter }
}

function readText(file: string, start: number, end: number): string {
  const bytes = Buffer.allocUnsafe(end - start)
  const handle = fs.openSync(file, 'r')
  try {
    return bytes.toString('utf8', 0, fs.readSync(handle, bytes, 0, bytes.length, start))
  } finally {
    fs.closeSync(handle)
  }
}
