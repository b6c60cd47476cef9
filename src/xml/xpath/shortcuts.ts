import type { Cursor } from './cursor.ts'
import { FUNCTIONS, LAST, POSITION } from './functions.ts'
import type { Expression, Step } from './parse.ts'
import type { Tree } from './tree.ts'

const ARITHMETIC = new Set(['+', '-', '*', 'div', 'mod'])
const TESTS = new Set(['not', 'boolean', 'contains', 'starts-with', 'lang'].map((name) => FUNCTIONS.get(name)))
const shortened = new WeakMap<Step[], Step[]>()

/** `//a[@b]` is `descendant::a[@b]`, which needs no list of all nodes on the way. `//a[1]` is not. */
export function withoutDetours(steps: Step[]): Step[] {
  if (steps.length < 2) return steps
  const known = shortened.get(steps)
  if (known) return known
  const short: Step[] = []
  for (const step of steps) {
    const before = short.at(-1)
    const isBelow = before?.axis === 'descendant-or-self' && before.test.type === 'node' && !before.predicates[0]
    if (isBelow && step.axis === 'child' && step.predicates.every(ignoresPosition))
      short.splice(-1, 1, { ...step, axis: 'descendant' })
    else short.push(step)
  }
  shortened.set(steps, short)
  return short
}

/** For `//a[@b='c']` and `//a`, the few elements that can match, from an index. */
export function descendantCandidates(from: Cursor, { axis, test, predicates }: Step, tree: Tree): Cursor[] | undefined {
  if (axis !== 'descendant' || from !== tree.root || test.type !== 'name') return undefined
  const [name, value] = attributeTest(predicates[0]) ?? []
  if (name !== undefined && value !== undefined) return tree.elementsWith(`@${name}`, value)
  return test.localName === '*' ? undefined : tree.elementsWith('localName', test.localName)
}

function attributeTest(predicate: Expression | undefined): [name: string, value: string] | undefined {
  if (predicate?.type !== 'operation' || predicate.operator !== '=') return undefined
  const { left, right } = predicate
  if (left.type !== 'path' || left.from !== 'context' || right.type !== 'literal') return undefined
  const [step, further] = left.steps
  if (step?.axis !== 'attribute' || further || step.test.type !== 'name') return undefined
  const { prefix, localName } = step.test
  // Any other prefix may be spelt otherwise in the document.
  if (typeof right.value !== 'string' || localName === '*' || (prefix !== '' && prefix !== 'xml')) return undefined
  return [prefix ? `${prefix}:${localName}` : localName, right.value]
}

function ignoresPosition(predicate: Expression): boolean {
  const isNoNumber =
    predicate.type === 'path' ||
    (predicate.type === 'operation' && !ARITHMETIC.has(predicate.operator)) ||
    (predicate.type === 'call' && TESTS.has(predicate.definition))
  return isNoNumber && !asksPosition(predicate)
}

function asksPosition(expression: Expression): boolean {
  switch (expression.type) {
    case 'literal':
      return false
    case 'operation':
      return asksPosition(expression.left) || asksPosition(expression.right)
    case 'call':
      return [POSITION, LAST].includes(expression.definition) || expression.args.some(asksPosition)
    case 'filter':
      return asksPosition(expression.nodes)
    case 'path':
      return typeof expression.from === 'object' && asksPosition(expression.from)
  }
}
