import type { LanguageRegistration, RegexEngine } from 'shiki'

type Scanner = ReturnType<RegexEngine['createScanner']>

/** A place where a grammar includes another, and the `begin` patterns of the rules around it. */
interface Door {
  scope: string
  begins: string[]
}

/** Fewer guests than this cost less to load than to look for. */
const MANY_GRAMMARS = 4

/**
 * Makes a function that drops the grammars which a block cannot enter, as no line of it begins their rule.
 * Org's grammar embeds fifty others, and starting them all takes longer than converting a manual.
 */
export function reachableGrammars(
  engine: RegexEngine,
): (code: string, hosts: LanguageRegistration[], all: LanguageRegistration[]) => LanguageRegistration[] {
  const doors = new WeakMap<LanguageRegistration, Door[]>()
  const scanners = new Map<string, Scanner>()

  return (code, hosts, all) => {
    if (all.length < MANY_GRAMMARS) return all
    const lines = code.split('\n').map((line) => engine.createString(`${line}\n`))
    const mayBegin = (begin: string): boolean => {
      // These anchors depend on the rule before. Without them a pattern matches more, unless they are negated.
      const unanchored = begin.replace(/\\./g, (escaped) => (/[AG]/.test(escaped) ? '(?:)' : escaped))
      if (unanchored !== begin && /\(\?<?!/.test(begin)) return true
      const scanner = scanners.get(begin) ?? engine.createScanner([unanchored])
      scanners.set(begin, scanner)
      return lines.some((line) => scanner.findNextMatchSync(line, 0, 0))
    }
    const reached = new Set([...hosts, ...all.filter(({ injectTo }) => injectTo)])
    for (const grammar of reached) {
      const own = doors.get(grammar) ?? doorsOf(grammar, [])
      doors.set(grammar, own)
      for (const { scope, begins } of own) {
        const guest = all.findLast(({ scopeName }) => scopeName === scope)
        if (guest && !reached.has(guest) && begins.every(mayBegin)) reached.add(guest)
      }
    }
    for (const line of lines) line.dispose?.()
    // Shiki would insist on those that a grammar names, and start it again for each.
    return all
      .filter((grammar) => reached.has(grammar))
      .map((grammar) => ({ ...grammar, embeddedLangs: [], embeddedLangsLazy: [] }))
  }
}

function doorsOf(rule: object, outer: string[]): Door[] {
  const { begin, include } = rule as { begin?: unknown; include?: unknown }
  const begins = typeof begin === 'string' ? [...outer, begin] : outer
  if (typeof include === 'string') return /^[#$]/.test(include) ? [] : [{ scope: include.replace(/#.*/, ''), begins }]
  return Object.entries(rule).flatMap(([key, value]) =>
    // Any rule can include one of a repository, wherever that stands.
    typeof value === 'object' && value !== null ? doorsOf(value, key === 'repository' ? [] : begins) : [],
  )
}
