import { distance } from 'fastest-levenshtein'
import { firstIndexWhere } from './bisect.ts'

/** How many keys on each side of a misspelt one are compared with it. */
const REACH = 40
const REACH_IN_ONE_LENGTH = 10

/**
 * Finds the key nearest to a misspelt one, in time that hardly grows with the number of keys.
 * A slip leaves the start or the end of a word alone, so the right key sorts near it, forwards or backwards.
 * Where many longer keys crowd in between, as `os.path.join` does after `os.path`, it is near among those of its length.
 */
export class Suggester {
  readonly #forwards: string[]
  readonly #backwards: string[]
  readonly #byLength: string[][] = []

  constructor(keys: Iterable<string>) {
    this.#forwards = [...keys].sort()
    this.#backwards = this.#forwards.map(reverse).sort()
    for (const key of this.#forwards) {
      this.#byLength[key.length] ??= []
      this.#byLength[key.length]?.push(key)
    }
  }

  nearest(key: string): string | undefined {
    const candidates = [
      ...neighbours(this.#forwards, key),
      ...neighbours(this.#backwards, reverse(key)).map(reverse),
      ...[-1, 0, 1].flatMap((more) => neighbours(this.#byLength[key.length + more] ?? [], key, REACH_IN_ONE_LENGTH)),
    ]
    let best: string | undefined
    let bestDistance = Math.max(2, Math.floor(key.length / 3)) + 1
    for (const candidate of candidates) {
      const apart = distance(key.toLowerCase(), candidate.toLowerCase())
      if (apart < bestDistance && apart < key.length && candidate !== key) [best, bestDistance] = [candidate, apart]
    }
    return best
  }
}

function reverse(key: string): string {
  return [...key].reverse().join('')
}

function neighbours(sorted: string[], key: string, reach = REACH): string[] {
  const place = firstIndexWhere(sorted, (other) => other >= key)
  return sorted.slice(Math.max(0, place - reach), place + reach)
}
