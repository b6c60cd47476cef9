import type { Element, ElementContent } from 'hast'
import { attributes, hasClass } from '../../../../core/tree/attributes.ts'
import { at, blockTitle, element, heading, joined } from '../../../../core/tree/build.ts'
import { mark } from '../../../../core/tree/marks.ts'
import { plainText as wordsOf } from '../../../../core/tree/titles.ts'
import { isElement } from '../../../../core/tree/walk.ts'
import type { Headline, Inlinetask } from '../../parse/element-types.ts'
import { plainText } from '../../parse/positions.ts'
import { rawTextOf } from '../../parse/walk.ts'
import { searchKey } from '../document/search.ts'
import { anchorOf } from '../hugo/names.ts'
import { isOn } from '../settings/plist.ts'
import { styled, trimmed } from './shapes.ts'
import type { Handlers, Result, State } from './state.ts'

type Heading = Headline | Inlinetask

export const headingHandlers = {
  headline: (node, state) => inScopeOf(node, state, () => headline(node, state)),
  inlinetask: (node, state) => inScopeOf(node, state, () => inlinetask(node, state)),
} satisfies Handlers

function inScopeOf(node: Heading, state: State, convert: () => Result): Result {
  const { scope } = state
  state.scope = scope.below(node)
  const result = convert()
  state.scope = scope
  return result
}

function headline(node: Headline, state: State): Result {
  // By the custom of ox-extra, the heading goes and its content stays.
  if (node.tags.includes('ignore')) return [named(anchor(node, state), node, state), ...contents(node, state)]

  const title = titleOf(node, state)
  const line = at(heading(state.sections + 1, decorated(title, node, state)), node)
  const section = named(element('section'), node, state)
  state.sections += 1
  const children = contents(node, state)
  state.sections -= 1
  // Footnotes have moved to their calls, and so to the foot of the page.
  if (node.rawTitle === 'Footnotes' && children.length === 0) return undefined

  section.children = [line, ...children]
  applyProperties(section, line, state)
  const words = title.filter((child) => !(isElement(child) && hasClass(child, 'recto-statistics')))
  const idHint = state.hugo?.keepsAnchors && anchorOf(wordsOf(words))
  if (idHint) mark(section, { idHint })
  return words.length === line.children.length ? section : mark(section, { title: trimmed(words) })
}

function inlinetask(node: Inlinetask, state: State): Element {
  const title = blockTitle(decorated(titleOf(node, state), node, state))
  return styled('div', 'inlinetask', [named(anchor(node, state), node, state), title, ...contents(node, state)])
}

function titleOf(node: Heading, state: State): ElementContent[] {
  return trimmed(state.inline(rawTextOf(node), node.type))
}

function contents(node: Heading, state: State): ElementContent[] {
  const [, first, ...rest] = node.children
  // A section adds no level of its own.
  return state.all(first?.type === 'section' ? [...first.children, ...rest] : node.children.slice(1))
}

function anchor(node: Heading, { scope }: State): Element {
  const id = scope.own('CUSTOM_ID')
  return at(element('span', id ? { id } : {}), node)
}

function named(target: Element, node: Heading, { names, scope }: State): Element {
  const id = scope.own('ID')
  if (id) names.giveShared(target, `id:${id}`)
  return names.giveLocal(target, `*${searchKey(node.rawTitle)}`)
}

/** The title between the keyword, priority and tags that the options show. */
function decorated(title: ElementContent[], node: Heading, { options }: State): ElementContent[] {
  const { todoKeyword, todoType = 'todo', priority, tags } = node
  if (!todoKeyword && !priority && tags.length === 0) return title
  const tagList = joined(
    tags.map((tag) => [styled('span', 'tag', tag)]),
    ' ',
  )
  const parts = [
    todoKeyword && options.isOn('todo') ? [styled('span', todoType, todoKeyword)] : [],
    priority && options.isOn('pri') ? [styled('span', 'priority', `[${priority}]`)] : [],
    title,
    tags.length > 0 && options.isOn('tags') ? [styled('span', 'tags', tagList)] : [],
  ]
  return joined(parts, ' ')
}

function applyProperties(section: Element, line: Element, state: State): void {
  const { scope } = state
  const [id, shortTitle, unnumbered] = ['CUSTOM_ID', 'ALT_TITLE', 'UNNUMBERED'].map((key) => scope.own(key))
  const [sectionClass, headingClass] = [scope.own('HTML_CONTAINER_CLASS'), scope.own('HTML_HEADLINE_CLASS')]
  if (id) line.properties.id = id
  if (sectionClass) attributes(section).classes.add(sectionClass)
  if (headingClass) attributes(line).classes.add(headingClass)
  if (isOn(unnumbered)) mark(section, { label: '' })
  if (unnumbered === 'notoc') mark(section, { unlisted: true })
  if (shortTitle) mark(section, { shortTitle: state.inline(plainText(shortTitle, line.position), 'link') })
}
