import type { Element, ElementContent } from 'xast'

type Parent = Pick<Element, 'children'>
type Test = (node: ElementContent, index: number, siblings: ElementContent[]) => boolean

const STEP =
  /(\/\/?)\s*(?:child::)?(\*|node\(\)|text\(\)|(?:[\p{L}\d_.-]+:)?(?:\*|[\p{L}_][\p{L}\d_.-]*))((?:\s*\[[^[\]]*\])*)\s*/uy
const POSITION = /^(?:position\(\)\s*(=|!=|>=?|<=?)\s*)?(\d+|last\(\))$/
const ATTRIBUTE = /^@([^\s=!]+)(?:\s*(!?=)\s*(?:"([^"]*)"|'([^']*)'))?$/

/**
 * The part of XPath that pointers use: `id()`, child and descendant steps, positions, attribute tests and `|`.
 * Names match whatever their namespace. Returns `undefined` for anything else.
 */
export function selectByPath(
  expression: string,
  top: ElementContent[],
  byId: (id: string) => Element[],
): ElementContent[] | undefined {
  const selected = new Set<ElementContent>()
  for (const alternative of expression.split('|')) {
    const [start = '', id] = /^\s*id\(\s*["']([^"']*)["']\s*\)/.exec(alternative) ?? []
    const steps = alternative.slice(start.length).trim()
    const found =
      id === undefined
        ? follow(steps.startsWith('/') ? steps : `/${steps}`, [{ children: top }], [])
        : follow(steps, byId(id), byId(id))
    if (!found) return undefined
    for (const node of found) selected.add(node)
  }
  // In document order, whichever step or alternative found them.
  return descendantsOf({ children: top }, []).filter((node) => selected.has(node))
}

function follow(steps: string, parents: Parent[], reached: ElementContent[]): ElementContent[] | undefined {
  if (steps === '') return reached
  STEP.lastIndex = 0
  const [step, axis, name = '', predicates = ''] = STEP.exec(steps) ?? []
  const tests = [
    nodeTest(name),
    ...[...predicates.matchAll(/\[(.*?)\]/gs)].map(([, predicate = '']) => predicateTest(predicate.trim())),
  ]
  if (step === undefined || !tests.every((test) => test !== undefined)) return undefined
  const below = axis === '//' ? parents.flatMap((parent) => descendantsOf(parent, [])).filter(isElement) : []
  const found = [...new Set([...parents, ...below])].flatMap(({ children }) =>
    tests.reduce((nodes, test) => nodes.filter(test), children),
  )
  return follow(steps.slice(step.length), found.filter(isElement), found)
}

function isElement(node: ElementContent): node is Element {
  return node.type === 'element'
}

function descendantsOf({ children }: Parent, found: ElementContent[]): ElementContent[] {
  for (const child of children) {
    found.push(child)
    if (isElement(child)) descendantsOf(child, found)
  }
  return found
}

function nodeTest(name: string): Test {
  if (name === 'node()') return () => true
  if (name === 'text()') return (node) => node.type === 'text'
  const localName = name.slice(name.indexOf(':') + 1)
  return (node) => isElement(node) && (localName === '*' || node.localName === localName)
}

function predicateTest(predicate: string): Test | undefined {
  const [, operator = '=', place] = POSITION.exec(predicate) ?? []
  if (place !== undefined) {
    return (_, index, { length }) => {
      const difference = index + 1 - (place === 'last()' ? length : Number(place))
      return operator === '!='
        ? difference !== 0
        : operator.includes(difference === 0 ? '=' : difference > 0 ? '>' : '<')
    }
  }
  const [, name, comparison, double, single] = ATTRIBUTE.exec(predicate) ?? []
  if (name === undefined) return undefined
  return (node) => {
    const value = isElement(node) ? node.attributes[name] : undefined
    return typeof value === 'string' && (!comparison || (value === (double ?? single)) === (comparison === '='))
  }
}
