import type { Marks } from '../core/tree/marks.ts'
import { formatCount } from './numerals.ts'
import type { Numerals } from './wording-options.ts'

export interface Count {
  number: string
  /** Absent for an author's own label, which is part of no range. */
  sequence?: Marks['sequence']
}

/** The counters that restart together, such as those of one chapter. */
export class Counters {
  readonly #counts = new Map<string, number>()
  readonly #prefix: string

  /** `prefix` begins each number: the `2.` of `2.1`. */
  constructor(prefix = '') {
    this.#prefix = prefix
  }

  next(counter: string, numerals: Numerals, numberPrefix = ''): Count {
    const index = (this.#counts.get(counter) ?? 0) + 1
    const series = numberPrefix + this.#prefix
    this.#counts.set(counter, index)
    return { number: series + formatCount(index, numerals), sequence: { series, index } }
  }

  /** Makes `index` the next count. */
  skipTo(counter: string, index: number): void {
    this.#counts.set(counter, index - 1)
  }
}
