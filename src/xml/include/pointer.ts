import { USUAL_NAMESPACES } from '../namespaces.ts'
import type { Cursor } from '../xpath/cursor.ts'
import { selectNodes } from '../xpath/evaluate.ts'
import { parseXPath } from '../xpath/parse.ts'
import { XPathFault } from '../xpath/tokens.ts'
import type { Tree } from '../xpath/tree.ts'
import type { Environment } from '../xpath/values.ts'

type Part = (tree: Tree) => Cursor[]

const XPATH_SCHEMES = new Set(['xpointer', 'xpath', 'xpath1'])

/** An XPointer: an id, or parts such as `element(…)` and `xpointer(…)`, of which the first that matches counts. */
export class Pointer {
  readonly text: string
  /** Why a part of it was not understood. */
  fault: string | undefined
  /** Whether it searches by XPath, where others name one element. */
  isQuery = false
  readonly #parts: Part[] = []

  constructor(text: string) {
    this.text = text
    const namespaces = new Map(USUAL_NAMESPACES)
    this.#attempt(() => {
      for (const [scheme, data] of text.includes('(') ? partsOf(text) : [['element', text]]) {
        this.#attempt(() => this.#add(scheme ?? '', data ?? '', namespaces))
      }
    })
  }

  select(tree: Tree): Cursor[] {
    for (const part of this.#parts) {
      const found = this.#attempt(() => part(tree))
      if (found?.length) return found
    }
    return []
  }

  #add(scheme: string, data: string, namespaces: Map<string, string>): void {
    if (scheme === 'element') this.#parts.push(byChildSequence(data))
    else if (XPATH_SCHEMES.has(scheme)) {
      this.#parts.push(...byXPath(data, new Map(namespaces)))
      this.isQuery = true
    } else if (scheme === 'xmlns') {
      const [, prefix, namespace = ''] = /^\s*([^\s=]+)\s*=(.*)$/s.exec(data) ?? []
      if (prefix === undefined) throw new XPathFault('`xmlns()` takes `prefix=namespace`')
      namespaces.set(prefix, namespace.trim())
    } else throw new XPathFault(`\`${scheme}()\` is no scheme that Recto knows`)
  }

  #attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof XPathFault)) throw error
      this.fault ??= error.message
      return undefined
    }
  }
}

/** `xmlns(a=b) xpointer(c(d))` has two parts. `^` escapes a parenthesis. */
function* partsOf(pointer: string): Iterable<[scheme: string, data: string]> {
  let [depth, start, open] = [0, 0, 0]
  for (const { 0: token, index } of pointer.matchAll(/\^[()^]|[()]/g)) {
    if (token === '(' && depth++ === 0) open = index
    if (token !== ')' || --depth !== 0) continue
    yield [pointer.slice(start, open).trim(), pointer.slice(open + 1, index).replace(/\^([()^])/g, '$1')]
    start = index + 1
  }
  if (pointer.slice(start).trim() !== '') throw new XPathFault('its parentheses do not pair up')
}

/** `element(/1/2)` or `element(id/2)` */
function byChildSequence(data: string): Part {
  const [id = '', ...steps] = data.trim().split('/')
  if (/[\s[\]]/.test(id) || (id === '' && steps.length === 0) || !steps.every((step) => /^[1-9]\d*$/.test(step)))
    throw new XPathFault(`\`${data}\` is neither an id nor a sequence such as \`/1/2\``)
  return (tree) => {
    let found = id === '' ? tree.root : tree.byId(id)
    for (const step of steps) {
      const children = found?.children() ?? []
      tree.spend(children.length >> 3)
      found = children.filter(({ node }) => node.type === 'element')[Number(step) - 1]
    }
    return found ? [found] : []
  }
}

/**
 * Names are first matched exactly, but for a prefix whose namespace no element has, as in a file of DocBook 4.
 * The second try also forgives a pointer that leaves its namespace out.
 */
function byXPath(data: string, namespaces: Map<string, string>): Part[] {
  const expression = parseXPath(data)
  return [false, true].map((isLoose) => (tree) => {
    const isInNamespace: Environment['isInNamespace'] = (prefix, { type, namespace }) => {
      const wanted = namespaces.get(prefix)
      if (wanted === undefined) return isLoose || (prefix === '' && namespace === undefined)
      return namespace ? namespace === wanted : type === 'element' && !tree.elementsWith('namespace', wanted)[0]
    }
    const found = selectNodes(expression, { tree, isInNamespace })
    if (found.some(({ node }) => node.type === 'attribute' || node.type === 'namespace'))
      throw new XPathFault('it selects an attribute, which cannot be included')
    return found.flatMap((cursor) => (cursor.node.type === 'root' ? cursor.children() : cursor))
  })
}
