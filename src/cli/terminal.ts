/** The outside world, as the command sees it. */
export interface Io {
  cwd: string
  stdin: () => Promise<Uint8Array>
  stdout: (text: string) => unknown
  stderr: (text: string) => unknown
  /** Whether a person is watching standard error. */
  isTerminal?: boolean
  /** Where to cache, unless the options say. */
  cacheDir?: string
  /** The module of the thread that writes many pages. Without it, there is no thread. */
  writingThread?: URL
}

const QUIET_AT_FIRST_MS = 500
const BETWEEN_UPDATES_MS = 100
const WIDEST_LINE = 78
const CLEAR_LINE = '\r\x1b[K'

/** One line on a terminal that says how far a long run is. */
export class Progress {
  readonly #io: Io
  #nextUpdate = performance.now() + QUIET_AT_FIRST_MS
  #isShown = false

  constructor(io: Io) {
    this.#io = io
  }

  show(status: string): void {
    if (!this.#io.isTerminal || performance.now() < this.#nextUpdate) return
    this.#nextUpdate = performance.now() + BETWEEN_UPDATES_MS
    this.#isShown = true
    this.#io.stderr(CLEAR_LINE + status.replace(/\p{Cc}/gu, ' ').slice(0, WIDEST_LINE))
  }

  clear(): void {
    if (this.#isShown) this.#io.stderr(CLEAR_LINE)
    this.#isShown = false
  }
}
