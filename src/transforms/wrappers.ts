import type { Element } from 'hast'
import { attributes, idOf } from '../core/tree/attributes.ts'
import { isAnchor } from '../core/tree/blocks.ts'
import { at, element } from '../core/tree/build.ts'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import { mark, marksOf } from '../core/tree/marks.ts'
import { idCarrierOf } from '../core/tree/structure.ts'
import { isBlank, isElement } from '../core/tree/walk.ts'

/** Moves the attributes of each wrapper `div` or `span` to its one child, which takes its place. */
export function dissolveWrappers(tree: IndexedTree): void {
  const parents = new Set(tree.elements.filter(isWrapper).map((wrapper) => tree.parentOf(wrapper)))
  // In reverse, the wrappers inside a wrapper dissolve before it does.
  for (const parent of [...parents].reverse()) {
    parent.children = parent.children.flatMap((child) =>
      isElement(child) && isWrapper(child) ? dissolve(child) : child,
    )
    tree.changed()
  }
}

export function isWrapper({ tagName, properties }: Element): boolean {
  if (tagName !== 'div' && tagName !== 'span') return false
  const marker = properties.dataWrapper ?? properties.wrapper
  return marker === '1' || marker === 1
}

function dissolve(wrapper: Element): Element[] {
  attributes(wrapper).set({ wrapper: undefined, 'data-wrapper': undefined })
  const content = wrapper.children.filter((child) => !isBlank(child))
  // A wrapper inside this one may have left an anchor for its id.
  const [child, ...others] = content.length > 1 ? content.filter((node) => !isAnchor(node)) : content
  if (!isElement(child) || others.length > 0) return [wrapper]
  const anchors = content.filter((node): node is Element => node !== child && isElement(node))
  const secondId = moveId(wrapper, child)
  mergeAttributes(wrapper, child)
  return [...(secondId ? [secondId] : []), ...anchors, child]
}

/** Where both have an id, returns an anchor that keeps the wrapper's linkable. */
function moveId(wrapper: Element, child: Element): Element | undefined {
  const id = idOf(wrapper)
  const carrier = idCarrierOf(child)
  const childId = idOf(carrier)
  attributes(wrapper).delete('id')
  if (id === undefined || id === childId) return undefined
  if (childId === undefined) {
    attributes(carrier).id = id
    return undefined
  }
  // References by the wrapper's id then read as references to the child.
  mark(child, { names: [...(marksOf(child).names ?? []), id] })
  return mark(at(element('span', { id }), wrapper), { generatedId: true })
}

function mergeAttributes(wrapper: Element, child: Element): void {
  const own = attributes(child)
  for (const [name, value] of attributes(wrapper)) {
    const existing = own.get(name)
    if (existing === undefined) own.set(name, value)
    else if (name === 'class') own.classes.add(value)
    else if (name === 'data-role') own.roles.add(value)
    // The child's declarations come last, so that they win.
    else if (name === 'style') own.set(name, `${value.replace(/[;\s]+$/, '')};${existing}`)
  }
}
