import type { AstroIntegrationLogger } from 'astro'
import { countMessages, type Folded, foldMessages, formatMessage } from '../../src/core/messages/format.ts'
import { failsRun, levelOf, type Message } from '../../src/core/messages/message.ts'
import type { Settings } from '../../src/project/options.ts'
import { asViteError, codeFrame } from './errors.ts'

const LOG_LEVELS = { advice: 'info', warn: 'warn', error: 'error' } as const

/** Shows each message once through Astro's logger. */
export class Reporter {
  readonly #logger: AstroIntegrationLogger
  readonly #settings: Settings
  readonly #shown = new Map<string, Folded>()

  constructor(logger: AstroIntegrationLogger, settings: Settings) {
    this.#logger = logger
    this.#settings = settings
  }

  report(messages: Message[]): void {
    for (const folded of foldMessages(messages)) {
      const { message } = folded
      const key = [message.file, message.ruleId, message.reason].join('\n')
      if (this.#shown.has(key)) continue
      this.#shown.set(key, folded)
      const text = [formatMessage(folded, this.#settings.cwd), codeFrame(message)].filter(Boolean).join('\n')
      this.#logger[LOG_LEVELS[levelOf(message)]](text)
    }
  }

  /** After a file is saved, what is still wrong with it is said again. */
  forget(file: string): void {
    for (const [key, { message }] of this.#shown) if (message.file === file) this.#shown.delete(key)
  }

  failOnError(messages: Message[]): void {
    const error = messages.find(({ fatal }) => fatal)
    if (error) throw asViteError(error, this.#settings.cwd)
  }

  /** Ends a build with the count, and fails it under `strict`. */
  finish(): void {
    if (this.#shown.size === 0) return
    const count = countMessages([...this.#shown.values()])
    const messages = [...this.#shown.values()].map(({ message }) => message)
    this.failOnError(messages)
    if (messages.some((message) => failsRun(message, this.#settings.strict)))
      throw Object.assign(new Error(`${count}, and Recto's \`strict\` allows none. They are listed above`), {
        stack: '',
      })
    this.#logger.warn(count)
  }
}
