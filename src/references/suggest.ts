import { distance } from 'fastest-levenshtein'
import { firstIndexWhere } from './bisect.ts'

/** How many keys on each side of a misspelt one are compared with it. */
const REACH = 40

/**
 * Finds the key nearest to a misspelt one, in time that hardly grows with the number of keys.
 * A slip leaves the start or the end of a word alone, so the right key sorts near it, forwards or backwards.
 */
export class Suggester {
  readonly #forwards: string[]
  readonly #backwards: string[]

  constructor(keys: Iterable<string>) {
    this.#forwards = [...keys].sort()
    this.#backwards = this.#forwards.map(reverse).sort()
  }

  nearest(key: string): string | undefined {
    const candidates = [...neighbours(this.#forwards, key), ...neighbours(this.#backwards, reverse(key)).map(reverse)]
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

function neighbours(sorted: string[], key: string): string[] {
  const place = firstIndexWhere(sorted, (other) => other >= key)
  return sorted.slice(Math.max(0, place - REACH), place + REACH)
}
