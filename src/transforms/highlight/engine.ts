import type { RegexEngine } from 'shiki'

type Scanner = ReturnType<RegexEngine['createScanner']>
type Match = ReturnType<Scanner['findNextMatchSync']>

/** From this length on, a pattern is a list of keywords. Emacs Lisp has 400 KB of them. */
const LONG_PATTERN = 2_000

/**
 * A grammar compiles its patterns again for each rule in which they may occur. This engine compiles the long ones
 * once, in a scanner of their own that those rules share.
 */
export function sharingLongPatterns(engine: RegexEngine): RegexEngine {
  const shared = new Map<string, Scanner>()
  return {
    createString: (text) => engine.createString(text),
    createScanner(patterns) {
      const indexes = [...patterns.keys()]
      const isLong = (index: number): boolean => String(patterns[index]).length >= LONG_PATTERN
      const [long, short] = [indexes.filter(isLong), indexes.filter((index) => !isLong(index))]
      if (long.length === 0) return engine.createScanner(patterns)
      const pick = (chosen: number[]): typeof patterns => chosen.flatMap((index) => patterns[index] ?? [])
      const key = pick(long).join('\0')
      const ofLong = shared.get(key) ?? engine.createScanner(pick(long))
      shared.set(key, ofLong)
      const ofShort = short.length > 0 ? engine.createScanner(pick(short)) : undefined
      return {
        dispose: () => ofShort?.dispose?.(),
        findNextMatchSync(text, start, options) {
          const first = renumbered(ofShort?.findNextMatchSync(text, start, options) ?? null, short)
          if (first && startOf(first) === start && first.index < (long[0] ?? 0)) return first
          return earlier(first, renumbered(ofLong.findNextMatchSync(text, start, options), long))
        },
      }
    },
  }
}

function renumbered(match: Match, indexes: number[]): Match {
  return match && { index: indexes[match.index] ?? 0, captureIndices: match.captureIndices }
}

function startOf(match: NonNullable<Match>): number {
  return match.captureIndices[0]?.start ?? 0
}

/** Of two matches at one place, that of the first pattern wins. */
function earlier(a: Match, b: Match): Match {
  if (!a || !b) return a ?? b
  return (startOf(a) - startOf(b) || a.index - b.index) < 0 ? a : b
}
