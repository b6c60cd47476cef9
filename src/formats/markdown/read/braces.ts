import type { Element, ElementContent } from 'hast'
import { attributes, isAttributeName } from '../../../core/tree/attributes.ts'

/** What pandoc's `{#id .class key="value"}` says. */
export type Braces = [name: string, value: string][]

const ITEM = /\s*(?:([#.])([^\s{}]+)|(-)(?=\s|$)|([^\s{}=]+)=(?:"([^"]*)"|'([^']*)'|([^\s{}]+)))\s*/gy
const LENGTH_WITH_UNIT = /^[\d.]+(?:[a-z]+|%)$/

/** `text` is what stands between the braces. Returns nothing unless all of it is attributes. */
export function parseBraces(text: string): Braces | undefined {
  const items = [...text.matchAll(ITEM)]
  if (items.length === 0 || items.map(([item]) => item).join('') !== text) return undefined
  const pairs = items.map(([, sign, word = '', dash, name = '', ...values]): Braces[number] => {
    if (dash) return ['class', 'unnumbered']
    return sign ? [sign === '#' ? 'id' : 'class', word] : [name, values.find((value) => value !== undefined) ?? '']
  })
  return pairs.every(([name]) => isAttributeName(name)) ? pairs : undefined
}

/** Takes braces off the start or the end of a text node. */
export function takeBraces(node: ElementContent | undefined, side: 'start' | 'end'): Braces | undefined {
  if (node?.type !== 'text') return undefined
  const match = (side === 'start' ? /^ ?\{([^{}]*)\}/ : /\{([^{}]*)\}\s*$/).exec(node.value)
  const braces = match ? parseBraces(match[1] ?? '') : undefined
  if (match && braces)
    node.value = side === 'start' ? node.value.slice(match[0].length) : node.value.slice(0, match.index).trimEnd()
  return braces
}

export function applyBraces(node: Element, braces: Braces = []): Element {
  const view = attributes(node)
  for (const [name, value] of braces) {
    if (name === 'class') view.classes.add(value)
    // HTML's own width and height are in pixels only.
    else if ((name === 'width' || name === 'height') && LENGTH_WITH_UNIT.test(value)) {
      view.set('style', [view.get('style'), `${name}:${value}`].filter(Boolean).join(';'))
    } else view.set(name, value)
  }
  return node
}
