import { LOCAL_NAME } from '../input.ts'

/** Why an expression cannot be followed. Its message is written for the author. */
export class XPathFault extends Error {}

const TOKEN = new RegExp(
  String.raw`\s*("[^"]*"|'[^']*'|\d+(?:\.\d*)?|\.\d+|\.\.|::|//|[!<>]=|${LOCAL_NAME}(?::(?:\*|${LOCAL_NAME}))?|\S)`,
  'gu',
)

/** Keeps the deepest expression within Node's stack. */
const MOST_TOKENS = 1000

/** The words and signs of an expression, and how far they have been read. */
export class Tokens {
  readonly #tokens: string[]
  #index = 0

  constructor(expression: string) {
    this.#tokens = Array.from(expression.trim().matchAll(TOKEN), ([, token = '']) => token)
    if (this.#tokens.length > MOST_TOKENS) throw new XPathFault('it is too long')
  }

  /** Empty at the end. */
  peek(ahead = 0): string {
    return this.#tokens[this.#index + ahead] ?? ''
  }

  next(): string {
    return this.#tokens[this.#index++] ?? ''
  }

  /** Steps over the next token if it is one of these, and returns it. */
  take<Token extends string>(...wanted: readonly Token[]): Token | undefined {
    const token = wanted.find((candidate) => candidate === this.peek())
    if (token !== undefined) this.#index += 1
    return token
  }

  expect(token: string): void {
    if (this.take(token) === undefined) throw this.unexpected()
  }

  unexpected(): XPathFault {
    return new XPathFault(this.peek() === '' ? 'it ends too early' : `\`${this.peek()}\` is out of place`)
  }
}
