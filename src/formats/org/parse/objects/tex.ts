import { words } from '../walk.ts'
import { entityValue } from './entities.ts'
import type { Found, Scanner } from './scanner.ts'

const ENTITY = /\\(?:(there4|sup[123]|frac[13][24]|[a-zA-Z]+)(?:\{\}|(?!\p{L}))|(_ {1,20}))/uy
const COMMAND = /\\[a-zA-Z]+\*?(?:\[[^\][{}\n]*\]|\{[^{}\n]*\}){0,20}/y
const COMMAND_NAME = /\\[a-zA-Z]+\*?/y
const ENVIRONMENT = /\\begin\{([a-zA-Z]+)\*?\}/y
const AFTER_DOLLAR = /[\s\u200b\p{P}<>]/u

export const MATH_ENVIRONMENTS = new Set(
  words(`align alignat aligned alignedat array Bmatrix bmatrix cases CD darray dcases displaymath dmath eqnarray equation
  flalign gather gathered math matrix multline pmatrix smallmatrix split subequations Vmatrix vmatrix`),
)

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
  if (scan.syntax.lenient) return environmentEnd(scan, start) ?? commandEnd(scan, start)
  const command = scan.match(COMMAND, start)
  return command ? start + command[0].length : undefined
}

/** Emacs leaves a math environment inside a paragraph to MathJax. */
function environmentEnd(scan: Scanner, start: number): number | undefined {
  const [opener, name = ''] = scan.match(ENVIRONMENT, start) ?? []
  const closer = opener && MATH_ENVIRONMENTS.has(name) ? opener.replace('begin', 'end') : undefined
  const end = closer ? scan.find(closer, start) : -1
  return closer && end >= 0 ? end + closer.length : undefined
}

const OPTION = /\[[^\][{}\n]*\]/y

/** Its arguments may hold braces and line ends, as they may in TeX. */
function commandEnd(scan: Scanner, start: number): number | undefined {
  const name = scan.match(COMMAND_NAME, start)?.[0]
  if (name === undefined) return undefined
  for (let end = start + name.length; ; ) {
    const next = scan.closing('{', end) + 1 || end + (scan.match(OPTION, end)?.[0].length ?? 0)
    if (next === end) return end
    end = next
  }
}

/** Single dollar signs are math only where they hug it, which spares "$5 or $6". */
function dollarsEnd(text: string, start: number): number | undefined {
  const end = text.indexOf('$', start + 1)
  if (end < 0 || text[start - 1] === '$' || !AFTER_DOLLAR.test(text[end + 1] ?? ' ')) return undefined
  return /[\s.,;]/.test(text.charAt(start + 1)) || /[\s.,]/.test(text.charAt(end - 1)) ? undefined : end + 1
}
