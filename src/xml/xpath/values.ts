import { subtrees } from './axes.ts'
import { Cursor } from './cursor.ts'
import { XPathFault } from './tokens.ts'
import type { Tree } from './tree.ts'

/** Nodes are in document order, each once. */
export type Value = Cursor[] | string | number | boolean

export interface Environment {
  tree: Tree
  /** Whether a name with this prefix can mean this node. */
  isInNamespace: (prefix: string, node: { type: string; namespace: string | undefined }) => boolean
}

/** Where an expression is evaluated. */
export interface Focus {
  cursor: Cursor
  position: number
  size: number
  environment: Environment
}

export function inDocumentOrder(cursors: Iterable<Cursor>): Cursor[] {
  return [...new Set(cursors)].sort(Cursor.compare)
}

export function asNodes(value: Value | undefined): Cursor[] {
  if (Array.isArray(value)) return value
  throw new XPathFault(`it has a ${typeof value} where nodes are needed`)
}

export function asBoolean(value: Value | undefined): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value)
}

export function asString(value: Value, focus: Focus): string {
  if (typeof value === 'number' && Number.isFinite(value) && String(value).includes('e'))
    return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 17 })
  if (!Array.isArray(value)) return String(value)
  const { spend } = focus.environment.tree
  let text = ''
  for (const { node } of subtrees(value.slice(0, 1))) {
    spend(1)
    if (node.type === 'text' || (node === value[0]?.node && 'value' in node)) text += node.value
  }
  spend(text.length >> 4)
  return text
}

export function asNumber(value: Value, focus: Focus): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value)
  const text = asString(value, focus)
  return /^[ \t\n\r]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\n\r]*$/.test(text) ? Number(text) : Number.NaN
}

const ORDERS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
} satisfies Record<string, (a: number, b: number) => boolean>

type Comparison = keyof typeof ORDERS | '=' | '!='
type Single = Exclude<Value, Cursor[]>

/** Nodes compare as true if any one of them does. */
export function compare(operator: Comparison, left: Value, right: Value, focus: Focus): boolean {
  const singles = (value: Value, other: Value): Single[] => {
    if (!Array.isArray(value)) return [value]
    return typeof other === 'boolean' ? [asBoolean(value)] : value.map((cursor) => asString([cursor], focus))
  }
  const [lefts, rights] = [singles(left, right), singles(right, left)]
  focus.environment.tree.spend(lefts.length * rights.length)
  return lefts.some((a) => rights.some((b) => compareSingles(operator, a, b, focus)))
}

function compareSingles(operator: Comparison, a: Single, b: Single, focus: Focus): boolean {
  if (operator !== '=' && operator !== '!=') return ORDERS[operator](asNumber(a, focus), asNumber(b, focus))
  const isEither = (type: string): boolean => typeof a === type || typeof b === type
  const convert = isEither('boolean') ? asBoolean : isEither('number') ? asNumber : asString
  return (convert(a, focus) === convert(b, focus)) === (operator === '=')
}
