import { type Name, OTHERS } from '../work.ts'
import { fromTex } from './tex.ts'

/** Splits at each separator that is in no braces. */
export function splitOutsideBraces(tex: string, separator: RegExp): string[] {
  const parts: string[] = []
  let [depth, start] = [0, 0]
  for (const { 0: found, index } of tex.matchAll(new RegExp(String.raw`\\[^a-z{}]|[{}]|${separator.source}`, 'gi'))) {
    if (found === '{' || found === '}') depth += found === '{' ? 1 : -1
    else if (depth === 0 && !found.startsWith('\\')) {
      parts.push(tex.slice(start, index))
      start = index + found.length
    }
  }
  return [...parts, tex.slice(start)].flatMap((part) => part.trim() || [])
}

export function splitList(tex: string): string[] {
  return splitOutsideBraces(tex.replace(/\s+/g, ' '), / and(?= )/)
}

/** BibTeX's three forms: `First von Last`, `von Last, First` and `von Last, Jr, First`. */
export function parseName(tex: string): Name {
  const [head = '', ...rest] = splitOutsideBraces(tex, /,/)
  const words = splitOutsideBraces(head, /[ ~]/)
  if (tex === OTHERS || (rest.length === 0 && words.length === 1 && /^\{[^\\].*\}$/.test(head)))
    return { literal: fromTex(tex) }

  const inner = words.slice(0, -1)
  const familyStart = inner.findLastIndex(isParticle) + 1 || (rest.length > 0 ? 0 : inner.length)
  const particleStart = rest.length > 0 ? 0 : inner.some(isParticle) ? inner.findIndex(isParticle) : familyStart
  const parts = {
    family: words.slice(familyStart),
    given: rest.length > 0 ? rest.slice(rest.length > 1 ? 1 : 0) : words.slice(0, particleStart),
    'non-dropping-particle': words.slice(particleStart, familyStart),
    suffix: rest.length > 1 ? rest.slice(0, 1) : [],
  }
  const filled = Object.entries(parts).filter(([, part]) => part.length > 0)
  return Object.fromEntries(filled.map(([name, part]) => [name, spelt(part)]))
}

/** Initials are words, also where they are written as "J.P.". */
function spelt(words: string[]): string {
  return fromTex(words.join(' ')).replace(/(?<=\p{Lu}\.)(?=\p{Lu})/gu, ' ')
}

function isParticle(word: string): boolean {
  return !/^\{[^\\]/.test(word) && /^\P{L}*\p{Ll}/u.test(fromTex(word))
}
