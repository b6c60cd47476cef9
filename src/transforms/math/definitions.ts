/** The definition of a command, in any of LaTeX's ways. */
export interface Definition {
  source: string
  /** With its backslash. */
  name: string
  /** Whether it leaves a command that is defined already alone. */
  yields: boolean
  /** The same in TeX's primitives, and global, as temml keeps only those from one formula to the next. */
  tex: string
}

const START =
  /\\(?:(?:new|renew|provide)(?:robustcmd|command)|Declare(?:RobustCommand|MathOperator|PairedDelimiter)|(?:New|Renew|Provide|Declare)DocumentCommand|[gex]?def|let)(?![a-zA-Z])|\\./g
const NAME = /\s*(?:(\*)\s*)?(?:\{\s*(\\(?:[a-zA-Z@]+|.))\s*\}|(\\(?:[a-zA-Z@]+|.)))/y
const TOKEN = /\s*(\\[a-zA-Z@]+|\\.|[^\s{}])/y

/** Cuts TeX into its definitions and the text between them. */
export function splitDefinitions(tex: string): (Definition | string)[] {
  const parts: (Definition | string)[] = []
  let [end, scanned] = [0, 0]
  for (const { 0: command, index } of tex.matchAll(START)) {
    if (command.length === 2 || index < scanned) continue
    const cursor = new Cursor(tex, index + command.length)
    const [, star = '', braced, name = braced] = cursor.match(NAME) ?? []
    const primitive = name && inPrimitives(command, star, name, cursor)
    scanned = cursor.index
    if (cursor.isLost) break
    if (!name || !primitive) continue
    const source = tex.slice(index, cursor.index)
    parts.push(tex.slice(end, index), { source, name, yields: /^\\provide/i.test(command), tex: primitive })
    end = cursor.index
  }
  return [...parts, tex.slice(end)]
}

/** Reads what follows the name. */
function inPrimitives(command: string, star: string, name: string, cursor: Cursor): string | undefined {
  if (command === '\\let') return `\\global\\let${name}${cursor.match(/\s*=?/y)?.[0]}${cursor.argument()} `
  if (command.endsWith('def')) {
    const parameters = cursor.match(/[^{}\\]{0,80}(?=\{)/y)?.[0]
    const global = /[ex]def/.test(command) ? '\\xdef' : '\\gdef'
    return parameters === undefined ? undefined : `${global}${name}${parameters}{${cursor.argument()}}`
  }
  if (command.endsWith('Operator'))
    return withArguments(name, 0, undefined, `\\operatorname${star}{${cursor.argument()}}`)
  if (command.endsWith('Delimiter')) {
    const pair = withArguments(`${name}@pair`, 2, '', `\\left${cursor.argument()} #2\\right${cursor.argument()} `)
    return `${pair}\\gdef${name}{\\@ifstar${name}@pair${name}@pair}`
  }
  if (command.endsWith('DocumentCommand')) {
    const [, optional, required] = /^(?:O\{([^{}]*)\})?([m\s]*)$/.exec(cursor.argument().trim()) ?? []
    const count = (required?.match(/m/g)?.length ?? 0) + Number(optional !== undefined)
    return required === undefined ? undefined : withArguments(name, count, optional, cursor.argument())
  }
  const count = Number(cursor.match(/\s*\[\s*(\d)\s*\]/y)?.[1] ?? 0)
  const optional = cursor.match(/\s*\[((?:[^\]{}]|\{[^{}]*\}){0,500})\]/y)?.[1]
  return withArguments(name, count, optional, cursor.argument())
}

/** With a default, the first argument is optional, and is given in brackets. */
function withArguments(name: string, count: number, byDefault: string | undefined, body: string): string {
  const parameters = Array.from({ length: count }, (_, index) => `#${index + 1}`)
  if (byDefault === undefined) return `\\gdef${name}${parameters.join('')}{${body}}`
  const full = `${name}@full`
  const choice = `\\gdef${name}{\\@ifnextchar[{${full}}{${full}[{${byDefault}}]}}`
  return `${choice}\\gdef${full}[#1]${parameters.slice(1).join('')}{${body}}`
}

class Cursor {
  index: number
  /** Whether it met a brace that never closes. */
  isLost = false
  readonly #tex: string

  constructor(tex: string, index: number) {
    this.#tex = tex
    this.index = index
  }

  /** Passes over a match of a sticky pattern. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index
    const match = pattern.exec(this.#tex)
    if (match) this.index = pattern.lastIndex
    return match
  }

  /** One token, or what is in a pair of braces. */
  argument(): string {
    if (!this.match(/\s*\{/y)) return this.match(TOKEN)?.[1] ?? ''
    const start = this.index
    for (let depth = 1; this.index < this.#tex.length; ) {
      const character = this.#tex[this.index]
      this.index += character === '\\' ? 2 : 1
      if (character === '{') depth += 1
      else if (character === '}' && --depth === 0) return this.#tex.slice(start, this.index - 1)
    }
    this.isLost = true
    return ''
  }
}
