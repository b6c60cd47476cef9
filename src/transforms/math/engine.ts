import temml from 'temml'
import { begin, type Expander, type Macro } from './commands.ts'
import { splitDefinitions } from './definitions.ts'
import { COMMON_MACROS, expandUnits } from './packages.ts'

/** temml has these from packages that few documents load, so they do not stop `\providecommand`. */
const FROM_PACKAGES =
  /^\\(?:[A-Z]|abs|norm|bra|ket|braket|set|Set|grad|curl|dd|dv|pdv|eval|order|rank|sgn|tr|Tr|argm(?:ax|in))$/
/** How much longer than its source the commands of one formula may make it. */
const MOST_GROWTH = 50_000

class Runaway extends Error {}

/** Turns TeX into MathML with temml, and keeps the definitions from one formula to the next. */
export class Engine {
  /** The tokens that the author's commands have expanded to. */
  expanded = 0
  readonly #defined: Record<string, Macro> = { ...COMMON_MACROS, '\\begin': begin }

  /** Throws where it cannot read the TeX. */
  render(source: string, displayMode: boolean): string {
    const tex = expandUnits(this.#withPrimitives(source))
    const macros = this.#counting(tex.length + MOST_GROWTH)
    return temml.renderToString(tex, { displayMode, throwOnError: true, macros, maxExpand: 5000 + 2 * tex.length })
  }

  #withPrimitives(source: string): string {
    const named = new Set<string>()
    const parts = splitDefinitions(source).map((part) => {
      if (typeof part === 'string') return part
      const isKept = part.yields && (named.has(part.name) || this.#isDefined(part.name))
      named.add(part.name)
      return isKept ? '' : part.tex
    })
    return parts.join('')
  }

  #isDefined(name: string): boolean {
    if (Object.hasOwn(this.#defined, name) && this.#defined[name] !== COMMON_MACROS[name]) return true
    if (FROM_PACKAGES.test(name)) return false
    try {
      temml.renderToString(name, { throwOnError: true })
      return true
    } catch (error) {
      return !/Unsupported function name|Undefined control sequence/.test(String(error))
    }
  }

  /** temml counts expansions, but not their size, which a command that repeats its argument doubles each time. */
  #counting(most: number): Record<string, Macro> {
    const start = this.expanded
    const counted = (macro: Macro) => (expander: Expander) => {
      if (typeof macro === 'function') return macro(expander)
      this.expanded += typeof macro === 'string' ? macro.length : macro.tokens.length
      if (this.expanded - start > 10 * most || expander.stack.length > most) {
        throw new Runaway()
      }
      return macro
    }
    return new Proxy(this.#defined, { get: (defined, name: string) => defined[name] && counted(defined[name]) })
  }
}

/** Why a formula could not be read, in words that are about TeX. */
export function causeOf(error: unknown): string {
  if (error instanceof Runaway || String(error).includes('maxExpand')) return 'its commands expand without end'
  if (!(error instanceof Error) || error.name !== 'ParseError') return 'its syntax is not understood'
  return error.message.replace(/ at (?:position|end).*/s, '').trim()
}
