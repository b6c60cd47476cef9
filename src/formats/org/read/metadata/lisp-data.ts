import { unquote } from '../settings/plist.ts'

/** A string, a symbol or a number as it is written, or a list. */
type Form = string | Form[]

const TOKEN = /"(?:[^"\\]|\\.)*"?|[()']|[^\s()"]+/gs
const NUMBER = /^[-+]?(?:0|[1-9][\d_]*)(?:\.\d+)?(?:e[-+]?\d+)?$/i
const TRUTH = new Map([
  ['t', true],
  ['true', true],
  ['nil', false],
  ['false', false],
])

export interface Field {
  key: string
  /** Absent where it is a call of a function. */
  value: unknown
}

/** Reads `:key value :list '(a b) :map '((a . 1))` as data. Lists deeper than `nesting` are laid flat. */
export function parseFields(source: string, nesting: number): Field[] {
  const found: { key: string; start: number; end: number; forms: Form[] }[] = []
  const open: Form[][] = []
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    const end = index + token.length
    const field = found.at(-1)
    if (open.length === 0 && /^:./.test(token)) found.push({ key: token.slice(1), start: end, end, forms: [] })
    else if (field) {
      const holder = open.at(-1) ?? field.forms
      field.end = end
      if (token === ')') open.pop()
      else if (token !== '(') holder.push(token)
      else if (open.length >= nesting) open.push(holder)
      else {
        const list: Form[] = []
        holder.push(list)
        open.push(list)
      }
    }
  }
  return found.map(({ key, start, end, forms }) => ({ key, value: fieldValue(forms, source.slice(start, end).trim()) }))
}

function fieldValue(forms: Form[], written: string): unknown {
  const [first, second] = forms
  if (forms.length === 2 && first === "'" && second !== undefined) return dataOf(second)
  // ox-hugo passes this on as it is, and TOML reads it as a list.
  if (/^\[\s*".*"\s*\]$/s.test(written)) return forms.filter((form) => form[0] === '"').map(dataOf)
  if (forms.length !== 1 || first === undefined) return written
  return Array.isArray(first) ? undefined : dataOf(first)
}

function dataOf(form: Form): unknown {
  if (typeof form === 'string') return atom(form)
  const items = form.filter((item) => item !== "'")
  const isEntry = (item: Form): item is [string, ...Form[]] => Array.isArray(item) && typeof item[0] === 'string'
  if (!items.every(isEntry) || items.length === 0) return items.map(dataOf)
  const entries = items.map(([key, ...rest]) => [unquote(key), dataOf(rest[0] === '.' ? (rest[1] ?? '') : rest)])
  return Object.fromEntries(entries.filter(([key]) => key !== '__proto__'))
}

/** As in ox-hugo, "true" and "false" are booleans in quotes too. */
function atom(token: string): unknown {
  if (token.startsWith('"')) return /^"(?:true|false)"$/.test(token) ? token === '"true"' : unquote(token)
  const number = NUMBER.test(token) ? Number(token.replaceAll('_', '')) : Number.NaN
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : (TRUTH.get(token) ?? token)
}
