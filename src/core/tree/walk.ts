import type { Element, ElementContent, Nodes, Parents, RootContent } from 'hast'
import { COST_OF_A_NODE } from '../limits.ts'
import { dataWith } from './marks.ts'
import { Prewritten } from './prewritten.ts'

/**
 * Calls `visit` on each element below `parent`, in document order. Returning `false` skips its children.
 * Steps share this loop because the engine optimises it early, where one of their own would make iterators for long.
 */
export function walk(parent: Parents, visit: (node: Element, parent: Parents) => unknown): void {
  const { children } = parent
  for (let index = 0; index < children.length; index += 1) {
    const child = children[index]
    if (child?.type === 'element' && visit(child, parent) !== false) walk(child, visit)
  }
}

/** For a step that goes down by itself. It is quicker than a loop, for the reason that `walk` is. */
export function eachChild({ children }: Parents, visit: (node: Element) => void): void {
  for (let index = 0; index < children.length; index += 1) {
    const child = children[index]
    if (child?.type === 'element') visit(child)
  }
}

export function isElement(node: Nodes | undefined, tagName?: string): node is Element {
  return node?.type === 'element' && (tagName === undefined || node.tagName === tagName)
}

export function childElements(parent: Parents): Element[] {
  return (parent.children as RootContent[]).filter((child) => isElement(child))
}

export function textOf(node: Nodes | ElementContent[]): string {
  if (Array.isArray(node)) return node.map(textOf).join('')
  if (node.type === 'text') return node.value
  if (!('children' in node)) return node instanceof Prewritten ? node.text : ''
  let value = ''
  for (const child of node.children) value += textOf(child)
  return value
}

/** Folds white space as a browser would. No-break spaces stay. */
export function foldSpace(value: string): string {
  return value.replace(/[ \t\r\n]+/g, ' ').trim()
}

export function isBlank(node: RootContent): boolean {
  return node.type === 'comment' || (node.type === 'text' && !holdsWords(node.value))
}

const NOT_SPACE = /[^ \t\r\n]/

/** Whether there is more to a text than white space. */
export function holdsWords(value: string): boolean {
  return value.charCodeAt(0) > 32 || NOT_SPACE.test(value)
}

/** A copy that can be changed freely, and that is much quicker to make than `structuredClone`'s. */
export function clone<Node extends ElementContent>(node: Node): Node {
  if (node.type === 'text' && !node.data) return { type: 'text', value: node.value, position: node.position } as Node
  if (node.type !== 'element') return node instanceof Prewritten ? node : { ...node }
  const { tagName, position, data, content } = node
  const properties = { ...node.properties }
  if (Array.isArray(properties.className)) properties.className = properties.className.slice()
  const copy = {
    type: 'element',
    tagName,
    properties,
    children: node.children.map(clone),
    position,
    data: data?.recto ? dataWith(data, data.recto) : data && { ...data },
  }
  return (content ? { ...copy, content } : copy) as Node
}

/** An array that was pushed to has room for 16 more items. In a tree, that is more memory than the nodes take. */
export function compact<Item>(items: Item[]): Item[] {
  return items.slice()
}

/** What a copy of these nodes counts for against a limit. */
export function costOf(nodes: ElementContent[]): number {
  let cost = nodes.length * COST_OF_A_NODE
  for (const node of nodes) cost += node.type === 'element' ? costOf(node.children) : node.value.length
  return cost
}
