import type { Element, ElementContent } from 'hast'
import { attributes } from '../../../../core/tree/attributes.ts'
import { isBlock } from '../../../../core/tree/blocks.ts'
import { at, element, text } from '../../../../core/tree/build.ts'
import { mark } from '../../../../core/tree/marks.ts'
import { foldSpace, isElement, textOf } from '../../../../core/tree/walk.ts'
import type { Item, PlainList } from '../../parse/element-types.ts'
import { contentsOf, rawTextOf } from '../../parse/walk.ts'
import { styled, unwrapped } from './shapes.ts'
import type { Handlers, State } from './state.ts'

const LONGEST_LABEL = 120

export const listHandlers = {
  'plain-list': (node, state) => {
    if (node.listType === 'ordered') return orderedList(node, state)
    if (node.listType === 'unordered')
      return element(
        'ul',
        {},
        node.children.map((item) => listItem(item, state)),
      )
    return element(
      'dl',
      {},
      node.children.flatMap((item) => definition(item, state)),
    )
  },
} satisfies Handlers

function orderedList(node: PlainList, state: State): Element {
  state.orderedLists += 1
  const items = node.children.map((item, index) => {
    const li = listItem(item, state)
    if (item.counter !== undefined && index > 0) li.properties.value = String(item.counter)
    return li
  })
  state.orderedLists -= 1
  const start = node.children[0]?.counter
  const list = element('ol', start === undefined ? {} : { start }, items)
  return state.orderedLists > 0 ? mark(list, { compound: true }) : list
}

function listItem(item: Item, state: State): Element {
  const li = at(element('li'), item)
  const tag = state.inline(rawTextOf(item), 'item')
  li.children = itemContent(item, state)
  // Only the first item decides that a list is one of terms.
  if (tag.length > 0) prepend(li, [styled('strong', 'term', tag), text(' ')])
  return withCheckbox(li, item)
}

function definition(item: Item, state: State): Element[] {
  const tag = rawTextOf(item)
  const term = tag && at(element('dt', {}, state.inline(tag, 'item')), item)
  const description = at(element('dd', {}, itemContent(item, state)), item)
  return term ? [withCheckbox(term, item), description] : [withCheckbox(description, item)]
}

/** An item of one paragraph, with or without lists below it, needs no `p`. */
function itemContent(item: Item, state: State): ElementContent[] {
  const content = state.all(contentsOf(item))
  const [first, ...rest] = content
  const isTight = rest.every((node) => isElement(node) && ['ul', 'ol', 'dl'].includes(node.tagName))
  return first && isTight ? [...unwrapped(first), ...rest] : content
}

function withCheckbox(node: Element, { checkbox }: Item): Element {
  if (!checkbox) return node
  const { children } = firstLine(node)
  const words = foldSpace(textOf(children.filter((child) => !isBlock(child)))).slice(0, LONGEST_LABEL)
  const ariaLabel = words.toWellFormed() || checkbox
  prepend(node, [
    element('input', { type: 'checkbox', disabled: true, checked: checkbox === 'on', ariaLabel }),
    text(' '),
  ])
  attributes(node).classes.add('recto-task', `recto-task-${checkbox}`)
  return node
}

function firstLine(node: Element): Element {
  const [first] = node.children
  return isElement(first, 'p') ? first : node
}

function prepend(node: Element, content: ElementContent[]): void {
  firstLine(node).children.unshift(...content)
}
