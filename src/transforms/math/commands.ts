interface Token {
  text: string
  noexpand?: boolean
}

/** What temml calls a macro that is a function with. Its lists of tokens run backwards. */
export interface Expander {
  stack: Token[]
  consumeArgs(count: number): Token[][]
  expandTokens(tokens: Token[]): Token[]
}

export type Macro = string | { tokens: Token[] } | ((expander: Expander) => unknown)

const MOST_COLUMN_PAIRS = 99

/** temml makes as many columns as `alignat` announces, however few are filled, and a command may supply the number. */
export function begin(expander: Expander): { tokens: Token[]; numArgs: 0 } {
  const argument = (): string => {
    const [tokens = []] = expander.consumeArgs(1)
    return expander
      .expandTokens(tokens)
      .map(({ text }) => text)
      .join('')
  }
  const name = argument()
  const count = /^align(?:ed)?at\*?$/.test(name)
    ? `{${Math.min(Number(argument()) || MOST_COLUMN_PAIRS, MOST_COLUMN_PAIRS)}}`
    : ''
  const rest = Array.from(`{${name}}${count}`, (text) => ({ text }))
  return { tokens: [{ text: '\\begin', noexpand: true }, ...rest].reverse(), numArgs: 0 }
}
