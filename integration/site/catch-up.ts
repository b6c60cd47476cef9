/** Does a piece of work again until it has seen the latest version of its subject. Calls may overlap. */
export class CatchUp {
  readonly #subject: { version: number }
  readonly #work: () => Promise<void>
  #seen = -1
  #queue: Promise<void> = Promise.resolve()

  constructor(subject: { version: number }, work: () => Promise<void>) {
    this.#subject = subject
    this.#work = work
  }

  done(): Promise<void> {
    const turn = this.#queue.then(async () => {
      while (this.#seen !== this.#subject.version) {
        this.#seen = this.#subject.version
        await this.#work()
      }
    })
    this.#queue = turn.catch(() => {})
    return turn
  }
}
