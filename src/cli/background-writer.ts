import { on } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Writing } from './writing.ts'

const BATCH = 16
/** A slow disk holds the pages up, so that they do not pile up in memory. */
const MOST_BATCHES_WAITING = 16

type OnFault = (fault: string) => void

/** Writes files in another thread, in the order given. */
export class BackgroundWriter {
  readonly #thread: Worker
  readonly #answers: AsyncIterator<(string | undefined)[][]>
  readonly #waiting: OnFault[][] = []
  #batch: [Writing, OnFault][] = []

  /** `module` is the built form of `writing-thread.ts`. */
  constructor(module: URL, sources: Set<string>) {
    this.#thread = new Worker(module, { workerData: sources, resourceLimits: { maxYoungGenerationSizeMb: 8 } })
    this.#answers = on(this.#thread, 'message')
  }

  async write(writing: Writing, onFault: OnFault): Promise<void> {
    if (this.#batch.push([writing, onFault]) < BATCH) return
    this.#send()
    if (this.#waiting.length > MOST_BATCHES_WAITING) await this.#receive()
  }

  /** Resolves when all is written. */
  async close(): Promise<void> {
    this.#send()
    while (this.#waiting.length > 0) await this.#receive()
    this.#thread.unref()
  }

  #send(): void {
    this.#thread.postMessage(this.#batch.map(([writing]) => writing))
    this.#waiting.push(this.#batch.map(([, onFault]) => onFault))
    this.#batch = []
  }

  async #receive(): Promise<void> {
    const listeners = this.#waiting.shift() ?? []
    const { done, value } = await this.#answers.next()
    if (done) throw new Error('The thread that writes the pages has ended early')
    for (const [index, fault] of (value[0] ?? []).entries()) if (fault) listeners[index]?.(fault)
  }
}
