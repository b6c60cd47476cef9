import type { Element } from 'xast'

/** A copy with some fields changed. As in hast's `altered`, it has the shape of a parsed element, which a spread has not. */
export function altered(element: Element, changes: Partial<Element>): Element {
  const { name, localName, namespace, attributes, children, position } = element
  return Object.assign(
    { type: 'element', name, localName, namespace, attributes, children, position },
    element,
    changes,
  )
}
