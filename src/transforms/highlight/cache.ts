import fs from 'node:fs'
import path from 'node:path'
import { digest } from '../../core/digest.ts'
import { replaceFile } from '../../core/input/replace-file.ts'

/** JSON values on disk, one file each. The cache is disposable: whatever goes wrong with it is a miss. */
export class DiskCache<Value> {
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  get(key: string): Value | undefined {
    try {
      const [checksum, json = ''] = fs.readFileSync(this.#fileFor(key), 'utf8').split('\n')
      return checksum === digest(json) ? JSON.parse(json) : undefined
    } catch {
      return undefined
    }
  }

  set(key: string, value: Value): void {
    const json = JSON.stringify(value)
    try {
      replaceFile(this.#fileFor(key), `${digest(json)}\n${json}`)
    } catch {
      // A full or read-only disk only makes the next run slower.
    }
  }

  #fileFor(key: string): string {
    return path.join(this.#folder, digest(key))
  }
}
