/** How many trials may wait on each other. It bounds the work of pointers that match nothing. */
const DEEPEST_TRIAL = 16

/**
 * The includes that are under way, by file and pointer.
 *
 * A pointer that looks through the other includes of its own document may come round to itself. That search is a
 * trial: a cycle in it is no fault, and nothing is reported, as each of those includes has its own turn.
 */
export class Trail {
  readonly #links: { file: string; pointer: string }[] = []
  #trials = 0
  #hasGivenUp = false

  get length(): number {
    return this.#links.length
  }

  get isTrial(): boolean {
    return this.#trials > 0
  }

  has(file: string): boolean {
    return this.#links.some((link) => link.file === file)
  }

  /** The cycle that this include would close, as text. */
  cycleTo(file: string, pointer: string, display: (file: string) => string): string | undefined {
    const start = this.#links.findIndex((link) => link.file === file && link.pointer === pointer)
    if (start < 0) return undefined
    const links = [...this.#links.slice(start), { file, pointer }]
    return links.map((link) => display(link.file) + (link.pointer && `#${link.pointer}`)).join(' → ')
  }

  enter<Result>(file: string, pointer: string, work: () => Result): Result {
    this.#links.push({ file, pointer })
    const result = work()
    this.#links.pop()
    return result
  }

  onTrial<Result>(work: () => Result): Result | undefined {
    if (this.#trials >= DEEPEST_TRIAL) return undefined
    this.#trials += 1
    const result = work()
    this.#trials -= 1
    return result
  }

  /** Follows an include for a pointer's sake. Gives nothing if it came round to one that is under way. */
  follow<Result>(work: () => Result): Result | undefined {
    const outer = this.#hasGivenUp
    this.#hasGivenUp = false
    const result = work()
    const isComplete = !this.#hasGivenUp
    this.#hasGivenUp = outer
    return isComplete ? result : undefined
  }

  giveUp(): [] {
    this.#hasGivenUp = true
    return []
  }
}
