import type { DocbookElement } from '../../handler.ts'
import { attribute, children, integer } from '../../source.ts'
import { cssLength } from '../media/size.ts'

/** HTML's own limit on a span. */
export const MOST_COLUMNS = 1000
/** A `cols` that exceeds the table's content by more than this is a slip. */
const MOST_UNUSED_COLUMNS = 16

/** The columns of a CALS table, counted from 0. */
export class Columns {
  readonly count: number
  readonly #specs: (DocbookElement | undefined)[] = []
  readonly #byName = new Map<string | undefined, number>()
  readonly #spans: Map<string | undefined, DocbookElement>

  /**
   * `longestRow` counts cells.
   * A `thead` or a `tfoot` may have `colspec`s of its own, and is then given as `part`.
   */
  constructor(group: DocbookElement, longestRow: number, part?: DocbookElement) {
    this.#declare(group)
    if (part) this.#declare(part)
    const used = Math.max(longestRow, this.#specs.length)
    const cols = integer(attribute(group, 'cols')) ?? this.#specs.length
    this.count = Math.min(cols > used + MOST_UNUSED_COLUMNS ? used : cols, MOST_COLUMNS)
    this.#spans = new Map(children(group, 'spanspec').map((span) => [attribute(span, 'spanname'), span]))
  }

  at(index: number): DocbookElement | undefined {
    return this.#specs[index]
  }

  named(name: string): number | undefined {
    return this.#byName.get(name)
  }

  span(name: string): DocbookElement | undefined {
    return this.#spans.get(name)
  }

  /** The CSS width of each column, or none at all where the author gave none. */
  widths(): (string | undefined)[] {
    const written = Array.from({ length: this.count }, (_, index) => attribute(this.at(index), 'colwidth')?.trim())
    if (!written.some(Boolean)) return []
    const shares = written.map(shareOf)
    const total = shares.reduce((sum, share) => sum + share, 0)
    // Beside a fixed width, the browser shares out the rest.
    if (shares.includes(0)) return written.map((width) => cssLength(width, 'pt'))
    return shares.map((share) => `${Number(((100 * share) / total).toFixed(2))}%`)
  }

  #declare(parent: DocbookElement): void {
    let index = -1
    for (const spec of children(parent, 'colspec')) {
      index = Math.min(Math.max((integer(attribute(spec, 'colnum')) ?? index + 2) - 1, 0), MOST_COLUMNS)
      this.#specs[index] = spec
      this.#byName.set(attribute(spec, 'colname'), index)
    }
  }
}

/** `2*` is two shares, and no width is one. A fixed width is none. */
function shareOf(width: string | undefined): number {
  if (!width) return 1
  const amount = /^([\d.]*)\s*\*/.exec(width)?.[1]
  return amount === undefined ? 0 : Number(amount) || 1
}
