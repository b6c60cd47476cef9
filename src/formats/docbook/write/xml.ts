import type { Attributes, Element, ElementContent } from 'xast'

export type XmlNode = ElementContent
export type XmlElement = Element

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g

export function x(name: string, attributes: Attributes = {}, children: XmlNode[] = []): XmlElement {
  return { type: 'element', name, localName: name, namespace: undefined, attributes, children }
}

/** An element that holds no text of its own, with a line for each child. */
export function lined(name: string, attributes: Attributes, children: XmlNode[]): XmlElement {
  return x(
    name,
    attributes,
    children.length === 0 ? [] : [...children.flatMap((child) => [xmlText('\n'), child]), xmlText('\n')],
  )
}

export function xmlText(value: string): XmlNode {
  return { type: 'text', value: value.replace(FORBIDDEN, '\ufffd') }
}

export function instruction(name: string, value = ''): XmlNode {
  return { type: 'instruction', name, value }
}

/** Most of DocBook's containers must hold a block. */
export function orEmptyPara(blocks: XmlNode[]): XmlNode[] {
  return blocks.some((node) => node.type === 'element') ? blocks : [...blocks, x('para')]
}
