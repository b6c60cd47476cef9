import type { Element, ElementContent } from 'hast'
import { memoized } from '../../../core/memoized.ts'
import { splitTokens } from '../../../core/tree/attributes.ts'
import { isAnchor, isBlock, wrapInlineRuns } from '../../../core/tree/blocks.ts'
import { at, blockTitle, element, text } from '../../../core/tree/build.ts'
import { mark } from '../../../core/tree/marks.ts'
import { compact } from '../../../core/tree/walk.ts'
import { interned } from '../../../xml/intern.ts'
import { addAnchors, anchor } from './anchors.ts'
import type { BuiltIn, BuiltIns, Conversion } from './conversion.ts'
import type { DocbookElement } from './handler.ts'
import { hasOwnText, is, plain, type SourceNode, sourceId, walkSource } from './source.ts'
import { trimSpace } from './space.ts'

/** One handler for each of several elements, whose names have white space between them. */
export function each(names: string, handler: BuiltIn): BuiltIns {
  return Object.fromEntries(splitTokens(names).map((name) => [name, handler]))
}

/** One string for all the elements of a class. */
export const classFor: (name: string) => string = memoized((name) => interned(`db-${name}`))

/** An element with the class `db-<name>`. */
export function classed(tagName: string, name: string, children: ElementContent[]): Element {
  return element(tagName, { className: [classFor(name)] }, children)
}

/** An inline element for `node`, or a `div` where the content would make that invalid. */
export function phrase(tagName: string, node: DocbookElement, children: ElementContent[]): Element {
  return classed(children.some(isBlock) ? 'div' : tagName, node.localName, children)
}

/** The handler of an inline element. DocBook's `class`, such as that of a `filename`, is kept as `data-class`. */
export function inline(tagName: string): (state: Conversion, node: DocbookElement) => Element {
  return (state, node) => {
    const result = phrase(tagName, node, state.all(node))
    if (node.attributes.class) result.properties.dataClass = node.attributes.class
    return result
  }
}

/** The handler of an inline element whose content stands between signs, with no white space at its edges. */
export function enclosed(before: string, after: string): (state: Conversion, node: DocbookElement) => Element {
  return (state, node) => between(before, phrase('span', node, state.content(node)), after)
}

/** Puts signs around an element's content, and returns the element. */
export function between(before: string, target: Element, after: string): Element {
  if (before !== '') target.children.unshift(text(before))
  if (after !== '') target.children.push(text(after))
  return target
}

/** A block's title as a `.recto-title`, if it has one. */
export function titleLine(state: Conversion, node: DocbookElement): Element[] {
  const title = state.title(node)
  return title ? [blockTitle(title)] : []
}

/** The handler of a block that holds a title and other blocks. */
export function block(tagName: string): (state: Conversion, node: DocbookElement) => Element {
  return (state, node) =>
    classed(tagName, node.localName, [...titleLine(state, node), ...wrapInlineRuns(state.content(node))])
}

export function shows(nodes: ElementContent[]): boolean {
  return !nodes.every(isAnchor)
}

/** Puts a separator between the groups that show something. Blocks need none. */
export function joined(groups: ElementContent[][], separator: string): ElementContent[] {
  const nodes: ElementContent[] = []
  let isFirst = true
  for (const group of groups) {
    if (shows(group)) {
      const hasBlock = group.some(isBlock)
      if (!isFirst && !hasBlock) nodes.push(text(separator))
      isFirst = hasBlock
    }
    for (const node of group) nodes.push(node)
  }
  return compact(nodes)
}

/** Converts each node apart from the others, for elements in which the white space between children means nothing. */
export function apart(state: Conversion, nodes: readonly SourceNode[]): ElementContent[][] {
  const groups = nodes.map((node) => (node.type === 'element' ? state.one(node) : state.flow([node])))
  return groups.map((group) => trimSpace(group)).filter((group) => group.length > 0)
}

/** The handler of an element that lists its children, unless its author has put text between them. */
export function fields(separator: string, tagName = 'span'): (state: Conversion, node: DocbookElement) => Element {
  return (state, node) =>
    phrase(tagName, node, hasOwnText(node) ? state.content(node) : joined(apart(state, node.children), separator))
}

/** Omits nodes, and gives what must stay of them: their ids and their index terms. */
export function traces(state: Conversion, nodes: readonly SourceNode[]): ElementContent[] {
  state.omit(nodes)
  const found: ElementContent[] = []
  const visit = (node: DocbookElement): boolean => {
    const id = sourceId(node)
    if (node.localName === 'indexterm') found.push(...state.one(node))
    else if (id !== undefined) found.push(titled(state, at(anchor(id), node), node))
    return node.localName !== 'indexterm'
  }
  for (const node of nodes) if (node.type === 'element' && visit(node)) walkSource(node, visit)
  return found
}

/** An `endterm` may ask for the words of something hidden, such as a `titleabbrev`. */
function titled(state: Conversion, target: Element, node: DocbookElement): Element {
  const words = plain(node)
  state.repeat(words.length, node)
  return words === '' ? target : mark(target, { title: [text(words)] })
}

/** The handler of an element that is not shown. */
export function hidden(state: Conversion, node: DocbookElement): Element | ElementContent[] {
  const left = traces(state, node.children)
  return sourceId(node) === undefined ? left : titled(state, element('span', {}, left), node)
}

/** The handler of an element that has no content, and that only the handlers around it read. */
export function empty(): undefined {
  return undefined
}

/**
 * Fills `list` with the children called `item`. A title, or blocks before or after the items,
 * make it a `div` around them and the list.
 */
export function filledList(
  state: Conversion,
  node: DocbookElement,
  item: string | ReadonlySet<string>,
  list: Element,
): Element {
  const title = titleLine(state, node)
  const found = node.children.findIndex((child) => is(child, item))
  const start = found < 0 ? node.children.length : found
  const rest = node.children.slice(start)
  const before = state.flow(node.children.slice(0, start))
  list.children = state.flow(rest.filter((child) => is(child, item)))
  const after = state.flow(rest.filter((child) => !is(child, item)))
  if (title.length === 0 && found >= 0 && !shows(before) && !shows(after))
    return addAnchors(list, [...before, ...after])
  return classed('div', node.localName, [...title, ...wrapInlineRuns([...before, list, ...after])])
}
