import { entityValue } from './entities.ts'
import type { Found, Scanner } from './scanner.ts'

const ENTITY = /\\(?:(there4|sup[123]|frac[13][24]|[a-zA-Z]+)(?:\{\}|(?!\p{L}))|(_ {1,20}))/uy
const COMMAND = /\\[a-zA-Z]+\*?(?:\[[^\][{}\n]*\]|\{[^{}\n]*\}){0,20}/y
const AFTER_DOLLAR = /[\s\p{P}<>]/u

export function parseEntity(scan: Scanner, start: number): Found | undefined {
  const [written, word, spaces] = scan.match(ENTITY, start) ?? []
  const name = word ?? spaces
  if (written === undefined || name === undefined) return undefined
  const value = spaces ? '\u2002'.repeat(spaces.length - 1) : entityValue(name)
  return value === undefined ? undefined : [{ type: 'entity', name, value }, start + written.length]
}

export function parseLatexFragment(scan: Scanner, start: number): Found | undefined {
  const end = fragmentEnd(scan, start)
  return end === undefined ? undefined : [{ type: 'latex-fragment', value: scan.text.slice(start, end) }, end]
}

const CLOSERS = new Map([
  ['\\(', '\\)'],
  ['\\[', '\\]'],
  ['$$', '$$'],
])

function fragmentEnd(scan: Scanner, start: number): number | undefined {
  const closer = CLOSERS.get(scan.text.slice(start, start + 2))
  if (closer !== undefined) {
    const end = scan.find(closer, start + 2)
    return end < 0 ? undefined : end + 2
  }
  if (scan.text[start] === '$') return dollarsEnd(scan.text, start)
  const command = scan.match(COMMAND, start)
  return command ? start + command[0].length : undefined
}

/** Single dollar signs are math only where they hug it, which spares "$5 or $6". */
function dollarsEnd(text: string, start: number): number | undefined {
  const end = text.indexOf('$', start + 1)
  if (end < 0 || text[start - 1] === '$' || !AFTER_DOLLAR.test(text[end + 1] ?? ' ')) return undefined
  return /[\s.,;]/.test(text.charAt(start + 1)) || /[\s.,]/.test(text.charAt(end - 1)) ? undefined : end + 1
}
