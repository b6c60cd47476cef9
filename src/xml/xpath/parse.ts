import { LOCAL_NAME } from '../input.ts'
import { type Axis, isAxis } from './axes.ts'
import { FUNCTIONS, type XPathFunction } from './functions.ts'
import { Tokens, XPathFault } from './tokens.ts'

/** From the loosest to the tightest. */
const OPERATORS = [['or'], ['and'], ['=', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', 'div', 'mod']] as const
export type Operator = (typeof OPERATORS)[number][number] | '|'

export type Expression =
  | { type: 'literal'; value: string | number }
  | { type: 'operation'; operator: Operator; left: Expression; right: Expression }
  | { type: 'call'; definition: XPathFunction; args: Expression[] }
  | { type: 'filter'; nodes: Expression; predicates: Expression[] }
  | { type: 'path'; from: Expression | 'root' | 'context'; steps: Step[] }

export type NodeTest =
  | { type: 'name'; prefix: string; localName: string }
  | { type: 'node' | 'text' | 'comment' | 'processing-instruction'; target?: string | undefined }

export interface Step {
  axis: Axis
  test: NodeTest
  predicates: Expression[]
}

const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'] as const
const NAME_TEST = new RegExp(String.raw`^(?:(${LOCAL_NAME}):)?(\*|${LOCAL_NAME})$`, 'u')
const STRING = /^["'].*["']$/s

/** Parses XPath 1.0. Throws an `XPathFault`. */
export function parseXPath(text: string): Expression {
  const tokens = new Tokens(text)
  const expression = readExpression(tokens)
  tokens.expect('')
  return expression
}

function readExpression(tokens: Tokens, level = 0): Expression {
  const operators: readonly Operator[] | undefined = OPERATORS[level]
  if (!operators) return readSigned(tokens)
  let left = readExpression(tokens, level + 1)
  for (let operator = tokens.take(...operators); operator; operator = tokens.take(...operators))
    left = { type: 'operation', operator, left, right: readExpression(tokens, level + 1) }
  return left
}

function readSigned(tokens: Tokens): Expression {
  if (tokens.take('-'))
    return { type: 'operation', operator: '*', left: { type: 'literal', value: -1 }, right: readSigned(tokens) }
  let left = readPath(tokens)
  while (tokens.take('|')) left = { type: 'operation', operator: '|', left, right: readPath(tokens) }
  return left
}

function readPath(tokens: Tokens): Expression {
  const primary = readPrimary(tokens)
  if (primary) {
    const predicates = readPredicates(tokens)
    const from: Expression = predicates.length > 0 ? { type: 'filter', nodes: primary, predicates } : primary
    const steps = readSteps(tokens)
    return steps.length > 0 ? { type: 'path', from, steps } : from
  }
  if (!tokens.peek().startsWith('/'))
    return { type: 'path', from: 'context', steps: [readStep(tokens), ...readSteps(tokens)] }
  const hasStep = NAME_TEST.test(tokens.peek(1)) || ['@', '.', '..'].includes(tokens.peek(1))
  return { type: 'path', from: 'root', steps: !hasStep && tokens.take('/') ? [] : readSteps(tokens) }
}

function readPrimary(tokens: Tokens): Expression | undefined {
  const token = tokens.peek()
  if (STRING.test(token)) return { type: 'literal', value: tokens.next().slice(1, -1) }
  if (/^\.?\d/.test(token)) return { type: 'literal', value: Number(tokens.next()) }
  if (tokens.take('(')) return readEnclosed(tokens, ')')
  const isCall = tokens.peek(1) === '(' && NAME_TEST.test(token) && !NODE_TYPES.some((type) => type === token)
  return isCall ? readCall(tokens) : undefined
}

function readCall(tokens: Tokens): Expression {
  const name = tokens.next()
  const definition = FUNCTIONS.get(name)
  if (!definition) throw new XPathFault(`XPath 1.0 has no function \`${name}()\``)
  tokens.expect('(')
  const args = tokens.peek() === ')' ? [] : [readExpression(tokens)]
  while (tokens.take(',')) args.push(readExpression(tokens))
  tokens.expect(')')
  if (args.length < definition.least || args.length > definition.most)
    throw new XPathFault(`\`${name}()\` has too ${args.length < definition.least ? 'few' : 'many'} arguments`)
  return { type: 'call', definition, args }
}

function readSteps(tokens: Tokens): Step[] {
  const steps: Step[] = []
  for (let slash = tokens.take('/', '//'); slash; slash = tokens.take('/', '//')) {
    if (slash === '//') steps.push(anyNodeOn('descendant-or-self'))
    steps.push(readStep(tokens))
  }
  return steps
}

function readStep(tokens: Tokens): Step {
  if (tokens.take('.')) return anyNodeOn('self')
  if (tokens.take('..')) return anyNodeOn('parent')
  return { axis: readAxis(tokens), test: readNodeTest(tokens), predicates: readPredicates(tokens) }
}

function anyNodeOn(axis: Axis): Step {
  return { axis, test: { type: 'node' }, predicates: [] }
}

function readAxis(tokens: Tokens): Axis {
  if (tokens.peek(1) !== '::') return tokens.take('@') ? 'attribute' : 'child'
  const name = tokens.next()
  if (!isAxis(name)) throw new XPathFault(`XPath has no axis \`${name}\``)
  tokens.next()
  return name
}

function readNodeTest(tokens: Tokens): NodeTest {
  const type = tokens.peek(1) === '(' ? tokens.take(...NODE_TYPES) : undefined
  if (type) {
    tokens.expect('(')
    const hasTarget = type === 'processing-instruction' && STRING.test(tokens.peek())
    const target = hasTarget ? tokens.next().slice(1, -1) : undefined
    tokens.expect(')')
    return { type, target }
  }
  const [, prefix = '', localName] = NAME_TEST.exec(tokens.peek()) ?? []
  if (localName === undefined) throw tokens.unexpected()
  tokens.next()
  return { type: 'name', prefix, localName }
}

function readPredicates(tokens: Tokens): Expression[] {
  const predicates: Expression[] = []
  while (tokens.take('[')) predicates.push(readEnclosed(tokens, ']'))
  return predicates
}

function readEnclosed(tokens: Tokens, end: string): Expression {
  const expression = readExpression(tokens)
  tokens.expect(end)
  return expression
}
