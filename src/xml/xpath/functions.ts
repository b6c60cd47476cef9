import { lineage } from './axes.ts'
import type { XPathNode } from './cursor.ts'
import { asBoolean, asNodes, asNumber, asString, type Focus, inDocumentOrder, type Value } from './values.ts'

export interface XPathFunction {
  /** How many arguments it takes. */
  least: number
  most: number
  call: (focus: Focus, args: Value[]) => Value
}

function define(least: number, most: number, call: XPathFunction['call']): XPathFunction {
  return { least, most, call }
}

/** With no argument, it is given the text of the context node. */
function ofStrings(least: number, most: number, call: (...texts: string[]) => Value): XPathFunction {
  return define(least, most, (focus, args) => {
    const texts = (args.length > 0 ? args : [[focus.cursor]]).map((value) => asString(value, focus))
    for (const text of texts) focus.environment.tree.spend(text.length >> 2)
    return call(...texts)
  })
}

function ofNumber(least: number, call: (value: number) => number): XPathFunction {
  return define(least, 1, (focus, [value = [focus.cursor]]) => call(asNumber(value, focus)))
}

function ofNode(call: (node: XPathNode) => string | undefined): XPathFunction {
  return define(0, 1, (focus, [value = [focus.cursor]]) => {
    const [first] = asNodes(value)
    return (first && call(first.node)) ?? ''
  })
}

const nameOf = (node: XPathNode): string => ('name' in node ? node.name : '')
const words = (text: string): string[] => text.match(/[^ \t\n\r]+/g) ?? []

export const POSITION = define(0, 0, ({ position }) => position)
export const LAST = define(0, 0, ({ size }) => size)

/** The core library of XPath 1.0. */
export const FUNCTIONS: ReadonlyMap<string, XPathFunction> = new Map(
  Object.entries({
    position: POSITION,
    last: LAST,
    count: define(1, 1, (_, [nodes]) => asNodes(nodes).length),
    id: define(1, 1, id),
    name: ofNode(nameOf),
    'local-name': ofNode((node) => ('localName' in node ? node.localName : nameOf(node))),
    'namespace-uri': ofNode((node) => ('namespace' in node ? node.namespace : '')),

    string: ofStrings(0, 1, (text) => text),
    concat: ofStrings(2, Number.POSITIVE_INFINITY, (...texts) => texts.join('')),
    'starts-with': ofStrings(2, 2, (text, start) => text.startsWith(start)),
    contains: ofStrings(2, 2, (text, part) => text.includes(part)),
    'substring-before': ofStrings(2, 2, (text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
    'substring-after': ofStrings(2, 2, (text, part) =>
      text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '',
    ),
    substring: define(2, 3, substring),
    'string-length': ofStrings(0, 1, (text) => [...text].length),
    'normalize-space': ofStrings(0, 1, (text) => words(text).join(' ')),
    translate: ofStrings(3, 3, translate),

    boolean: define(1, 1, (_, [value]) => asBoolean(value)),
    not: define(1, 1, (_, [value]) => !asBoolean(value)),
    true: define(0, 0, () => true),
    false: define(0, 0, () => false),
    lang: define(1, 1, lang),

    number: ofNumber(0, (value) => value),
    sum: define(1, 1, (focus, [nodes]) => asNodes(nodes).reduce((sum, node) => sum + asNumber([node], focus), 0)),
    floor: ofNumber(1, Math.floor),
    ceiling: ofNumber(1, Math.ceil),
    round: ofNumber(1, Math.round),
  }),
)

function id(focus: Focus, [value = '']: Value[]): Value {
  const lists = Array.isArray(value) ? value.map((node) => asString([node], focus)) : [asString(value, focus)]
  return inDocumentOrder(lists.flatMap(words).flatMap((name) => focus.environment.tree.byId(name) ?? []))
}

function substring(focus: Focus, [value = '', start = 1, length]: Value[]): Value {
  const from = Math.round(asNumber(start, focus))
  const to = length === undefined ? Number.POSITIVE_INFINITY : from + Math.round(asNumber(length, focus))
  const characters = [...asString(value, focus)]
  focus.environment.tree.spend(characters.length >> 2)
  return characters.filter((_, index) => index + 1 >= from && index + 1 < to).join('')
}

function translate(text: string, from: string, to: string): string {
  const replacements = [...to]
  // Of two equal characters the first counts, so it is set last.
  const table = new Map(
    Array.from(from, (character, index) => [character, replacements[index] ?? ''] as const).reverse(),
  )
  return Array.from(text, (character) => table.get(character) ?? character).join('')
}

function lang(focus: Focus, [wanted = '']: Value[]): Value {
  for (const { node } of lineage(focus.cursor)) {
    const tag = node.type === 'element' ? node.attributes['xml:lang'] : undefined
    if (typeof tag === 'string') return `${tag}-`.toLowerCase().startsWith(`${asString(wanted, focus)}-`.toLowerCase())
  }
  return false
}
