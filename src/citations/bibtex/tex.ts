import { characterEntities } from 'character-entities'
import { own } from '../../core/own.ts'
import {
  ACCENTS,
  FIXED_CASE,
  LIGATURES,
  LOWERED,
  RAISED,
  STYLES,
  SWITCHES,
  SYMBOLS,
  type Wrapping,
} from './tex-tables.ts'

const TOKEN = /\\(?:url|path)\{[^{}]*\}|\\(?:href|noopsort)\{[^{}]*\}|\\[a-zA-Z]+ ?|\\.|-{2,3}|``|''|[\p{L}\d]+|./gsu
const PLAIN: Wrapping = ['', '']

/** The text that TeX would print, with CSL's tags. In a title, braces keep the case of what they hold. */
export function fromTex(tex: string, isTitle = false): string {
  const source = tex.replace(/\s+/g, ' ').trim()
  if (!/[\\{}$~`'-]/.test(source)) return source
  const tokens = source.match(TOKEN) ?? []
  const printer = new Printer(isTitle, tokens.filter((token) => token === '$').length % 2 === 0)
  for (const [index, token] of tokens.entries()) printer.read(token, tokens[index + 1] ?? '')
  return printer.finish()
}

class Printer {
  readonly #isTitle: boolean
  readonly #hasMath: boolean
  /** What closes each open group. */
  readonly #groups: string[] = ['']
  #output = ''
  #isMath = false
  /** What the last command does to what follows it. */
  #wrapping: Wrapping | undefined
  #accent = ''

  constructor(isTitle: boolean, hasMath: boolean) {
    this.#isTitle = isTitle
    this.#hasMath = hasMath
  }

  read(token: string, next: string): void {
    if (token === '{') this.#open(this.#wrapping ?? (this.#keepsCase(next) ? FIXED_CASE : PLAIN))
    else if (token === '}') this.#close()
    else if (token === '$' && this.#hasMath) this.#toggleMath()
    else if (this.#isMath && (token === '_' || token === '^')) this.#wrapping = token === '_' ? LOWERED : RAISED
    else if (token.startsWith('\\') && token.length > 1) this.#command(token.slice(1), next)
    else this.#print(token === '~' ? '\u00a0' : (LIGATURES.get(token) ?? token))
  }

  finish(): string {
    const whole = this.#output + this.#groups.reverse().join('')
    return whole.replaceAll(FIXED_CASE.join(''), '').normalize('NFC')
  }

  /** A group that begins with a command is one special letter. */
  #keepsCase(next: string): boolean {
    return this.#isTitle && this.#groups.length === 1 && !this.#accent && !next.startsWith('\\')
  }

  #open([open, close]: Wrapping): void {
    this.#output += open
    this.#groups.push(close)
    this.#wrapping = undefined
  }

  #close(): void {
    if (this.#accent) this.#print(this.#accent === '\u0303' ? '~' : this.#accent === '\u0302' ? '^' : '', '')
    if (this.#groups.length > 1) this.#output += this.#groups.pop()
  }

  #toggleMath(): void {
    this.#isMath = !this.#isMath
    if (this.#isMath) this.#open(this.#isTitle ? FIXED_CASE : PLAIN)
    else this.#close()
  }

  #command(written: string, next: string): void {
    const name = written.trim() || written
    const [accent, style, change] = [ACCENTS.get(name), STYLES.get(name), SWITCHES.get(name)]
    const symbol = SYMBOLS.get(name) ?? entityFor(name)
    if (name.endsWith('}') && name.length > 1) this.#print(/^(?:url|path)\{(.*)\}/.exec(name)?.[1] ?? '')
    else if (accent) this.#accent = accent
    else if (style) this.#wrapping = style
    else if (change) {
      this.#output += change[0]
      this.#groups.push(change[1] + this.#groups.pop())
    } else if (symbol !== undefined) this.#print(this.#accent && /^[ij]$/.test(name) ? name : symbol)
    else if (!/^[a-z]/i.test(name)) this.#print(name)
    // Of an unknown command, the argument is what prints. With none, the reader should see that something is there.
    else if (next === '{') this.#wrapping = PLAIN
    else this.#print(`\\${written}`)
  }

  #print(value: string, accent = this.#accent): void {
    if (accent && value === ' ') return
    const [open, close] = this.#wrapping ?? PLAIN
    const [first = ''] = value
    this.#output += open + first + accent + close + value.slice(first.length)
    this.#wrapping = undefined
    this.#accent = ''
  }
}

/** `\alpha`, `\times` and `\textmu` are named as HTML's entities are. */
function entityFor(name: string): string | undefined {
  return own(characterEntities, name.replace(/^text/, ''))
}
