import fs from 'node:fs'
import { decode } from '../core/input/decode.ts'
import type { CitationContext } from './options.ts'

/** File systems keep times coarsely, so a file as young as this may change again and keep its stamp. */
const SETTLING_MS = 3000

/** What was made of each file of one kind. All documents share it, for as long as the file stays the same. */
export class ParsedFiles<Value> {
  readonly #known = new Map<string, { stamp: string | undefined; source: string; value: Value }>()

  /** Throws as `Files.read` does. */
  get(file: string, { files, warn }: CitationContext, parse: (source: string) => Value): Value {
    const located = files.locate(file)
    const stamp = located.found ? stampOf(located.path) : undefined
    const known = this.#known.get(file)
    if (known && stamp !== undefined && stamp === known.stamp) return known.value
    const source = decode(files.read(file), { file, warn })
    const value = known?.source === source ? known.value : parse(source)
    this.#known.set(file, { stamp, source, value })
    return value
  }
}

function stampOf(file: string): string | undefined {
  const { ino, size, ctimeMs } = fs.statSync(file)
  return Date.now() - ctimeMs > SETTLING_MS ? `${ino} ${size} ${ctimeMs}` : undefined
}
