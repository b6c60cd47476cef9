import type { Element, ElementContent } from 'hast'
import { wrapInlineRuns } from '../../../../../core/tree/blocks.ts'
import { element } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { isElement } from '../../../../../core/tree/walk.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { hasLink, linkFrom, withoutInnerLinks } from '../../linking.ts'
import { classed, each, filledList } from '../../shapes.ts'
import { child, childOrInfo, children, childrenExcept, INFO, is, names } from '../../source.ts'

const LEAVES = names('tocentry tocfront tocback lotentry')
const GROUPS = 'tocdiv tocpart tocchap toclevel1 toclevel2 toclevel3 toclevel4 toclevel5'
const ENTRIES = names(`${[...LEAVES].join(' ')} ${GROUPS}`)
const HEAD = [INFO, 'title', 'subtitle']

/** An empty `toc` asks for a generated one. The lists that a `lot` asks for come with every book. */
function toc(state: Conversion, node: DocbookElement): Element | ElementContent[] {
  if (child(node, ENTRIES)) return filledList(state, node, ENTRIES, classed('ul', node.localName, []))
  // A generated list has a title of its own.
  state.omit([...HEAD.map((name) => child(node, name) ?? []), childOrInfo(node, 'title') ?? []].flat())
  const introduction = wrapInlineRuns(state.flow(node.children.filter((item) => !HEAD.some((name) => is(item, name)))))
  if (node.localName === 'lot') return introduction
  const list = mark(element('nav'), { list: { of: 'contents', scope: 'section', depth: 2, titled: true } })
  return introduction.length > 0 ? [...introduction, list] : list
}

function linked(node: DocbookElement, words: ElementContent[]): ElementContent[] {
  return hasLink(node) ? withoutInnerLinks(linkFrom(node, words)) : words
}

/** DocBook 5 heads a group with its title, and DocBook 4 with its first entry. */
function group(state: Conversion, node: DocbookElement): Element {
  const title = state.title(node)
  const items = state.flow(children(node, ENTRIES))
  const first = title ? undefined : items.shift()
  const head = title ? linked(node, title) : first ? [first] : []
  if (isElement(first, 'li')) first.tagName = 'span'
  const below = items.length > 0 ? [element('ul', {}, items)] : []
  return element('li', {}, [...head, ...state.flow(childrenExcept(node, ENTRIES)), ...below])
}

export const contents: BuiltIns = {
  ...each('toc lot', toc),
  ...each([...LEAVES].join(' '), (state, node) => element('li', {}, linked(node, state.content(node)))),
  ...each(GROUPS, group),
}
