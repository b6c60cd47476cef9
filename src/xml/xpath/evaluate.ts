import { AXES, type Axis, elementsBelow } from './axes.ts'
import type { Cursor } from './cursor.ts'
import type { Expression, Operator, Step } from './parse.ts'
import { descendantCandidates, withoutDetours } from './shortcuts.ts'
import {
  asBoolean,
  asNodes,
  asNumber,
  compare,
  type Environment,
  type Focus,
  inDocumentOrder,
  type Value,
} from './values.ts'

/** In steps, of which a node on an axis is one. */
const COST_OF_AN_EXPRESSION = 4
/** These axes can reach a whole document, and so are what makes a search multiply. */
const FAR_AXES = new Set<Axis>(['descendant', 'descendant-or-self', 'following', 'preceding'])
const COST_OF_A_FAR_NODE = 6
const BACKWARD_AXES = new Set<Axis>(['ancestor', 'ancestor-or-self', 'preceding', 'preceding-sibling'])

/** The nodes that an expression selects, from the root. Throws an `XPathFault` if it gives anything else. */
export function selectNodes(expression: Expression, environment: Environment): Cursor[] {
  return asNodes(evaluate(expression, { cursor: environment.tree.root, position: 1, size: 1, environment }))
}

function evaluate(expression: Expression, focus: Focus): Value {
  const { environment } = focus
  environment.tree.spend(COST_OF_AN_EXPRESSION)
  switch (expression.type) {
    case 'literal':
      return expression.value
    case 'operation':
      return operate(expression.operator, evaluate(expression.left, focus), expression.right, focus)
    case 'call':
      return expression.definition.call(
        focus,
        expression.args.map((argument) => evaluate(argument, focus)),
      )
    case 'filter':
      return filter(asNodes(evaluate(expression.nodes, focus)), expression.predicates, environment)
    case 'path': {
      const { from, steps } = expression
      const start =
        from === 'root' ? [environment.tree.root] : from === 'context' ? [focus.cursor] : evaluate(from, focus)
      return withoutDetours(steps).reduce((cursors, step) => takeStep(cursors, step, environment), asNodes(start))
    }
  }
}

const ARITHMETIC = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
} satisfies Record<string, (a: number, b: number) => number>

function operate(operator: Operator, left: Value, operand: Expression, focus: Focus): Value {
  if (operator === 'or') return asBoolean(left) || asBoolean(evaluate(operand, focus))
  if (operator === 'and') return asBoolean(left) && asBoolean(evaluate(operand, focus))
  const right = evaluate(operand, focus)
  if (operator === '|') return inDocumentOrder(asNodes(left).concat(asNodes(right)))
  if (isArithmetic(operator)) return ARITHMETIC[operator](asNumber(left, focus), asNumber(right, focus))
  return compare(operator, left, right, focus)
}

function isArithmetic(operator: Operator): operator is keyof typeof ARITHMETIC {
  return operator in ARITHMETIC
}

function takeStep(cursors: Cursor[], step: Step, environment: Environment): Cursor[] {
  const from = (cursor: Cursor): Cursor[] => filter(along(cursor, step, environment), step.predicates, environment)
  const [only] = cursors
  if (only && cursors.length === 1) return BACKWARD_AXES.has(step.axis) ? from(only).reverse() : from(only)
  const found = new Set<Cursor>()
  for (const cursor of cursors) for (const next of from(cursor)) found.add(next)
  return inDocumentOrder(found)
}

/** The nodes on the axis that pass the test. With `[3]` after it, the third is the last that is sought. */
function along(from: Cursor, step: Step, environment: Environment): Cursor[] {
  const { tree } = environment
  const [first] = step.predicates
  const enough = first?.type === 'literal' && typeof first.value === 'number' ? first.value : undefined
  const candidates = descendantCandidates(from, step, tree)
  const cost = !candidates && FAR_AXES.has(step.axis) ? COST_OF_A_FAR_NODE : 1
  const isForElements = step.axis === 'descendant' && step.test.type === 'name'
  const found: Cursor[] = []
  for (const cursor of candidates ?? (isForElements ? elementsBelow(from) : AXES[step.axis](from))) {
    tree.spend(cost)
    if (passes(cursor, step, environment) && found.push(cursor) === enough) break
  }
  return found
}

function passes({ node }: Cursor, { axis, test }: Step, { isInNamespace }: Environment): boolean {
  if (test.type === 'processing-instruction')
    return node.type === 'instruction' && (test.target ?? node.name) === node.name
  if (test.type !== 'name') return test.type === 'node' || test.type === node.type
  const wanted = axis === 'attribute' || axis === 'namespace' ? axis : 'element'
  if (node.type !== wanted || !('localName' in node)) return false
  if (test.localName === '*') return test.prefix === '' || isInNamespace(test.prefix, node)
  if (node.type === 'attribute' && test.prefix === '') return node.name === test.localName
  return node.localName === test.localName && isInNamespace(test.prefix, node)
}

function filter(cursors: Cursor[], predicates: Expression[], environment: Environment): Cursor[] {
  return predicates.reduce(
    (kept, predicate) =>
      kept.filter((cursor, index) => {
        const value = evaluate(predicate, { cursor, position: index + 1, size: kept.length, environment })
        return typeof value === 'number' ? value === index + 1 : asBoolean(value)
      }),
    cursors,
  )
}
