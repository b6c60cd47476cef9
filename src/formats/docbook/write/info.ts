import type { Element, ElementContent } from 'hast'
import { isBlock } from '../../../core/tree/blocks.ts'
import { isBlank, isElement } from '../../../core/tree/walk.ts'
import type { Metadata } from '../../reader.ts'
import { hasAny, type State, sourceName } from './state.ts'
import { lined, orEmptyPara, type XmlElement, type XmlNode, x, xmlText } from './xml.ts'

/** The children of `info` for a document that has no title page of its own. */
export function metadataInfo({
  author,
  authors = author ? [author] : [],
  date,
  description,
  tags = [],
}: Metadata): XmlElement[] {
  const holding = (name: string, value: string): XmlElement => x(name, {}, [xmlText(value)])
  return [
    ...authors.map((name) => x('author', {}, [holding('personname', name)])),
    ...(date ? [holding('date', date.toISOString().replace('T00:00:00.000Z', ''))] : []),
    ...(description ? [x('abstract', {}, [holding('para', description)])] : []),
    ...(tags.length > 0
      ? [
          x(
            'keywordset',
            {},
            tags.map((tag) => holding('keyword', tag)),
          ),
        ]
      : []),
  ]
}

/** The children of `info` for what a title page shows. */
export function titlePageInfo(state: State, nodes: ElementContent[]): XmlNode[] {
  return nodes.flatMap((node): XmlNode[] => {
    if (isBlank(node)) return []
    if (!isElement(node)) return [x('releaseinfo', {}, state.inlines([node]))]
    const name = sourceName(node)
    const common = state.common(node)
    if ((name === 'titlepage' || name === 'authorgroup') && !hasAny(common)) return titlePageInfo(state, node.children)
    if (name === 'author' && !node.children.some(isBlock))
      return [x('author', common, [x('personname', {}, plainInlines(state, node))])]
    if (!node.children.some(isBlock) && !/^(?:[uod]l|table|pre|figure)$/.test(node.tagName))
      return [x('releaseinfo', common, plainInlines(state, node))]
    if (name !== 'abstract' && name !== 'legalnotice')
      return [lined('legalnotice', {}, orEmptyPara(state.blocks([node])))]
    const [title, rest] = state.titled(node)
    const blocks = orEmptyPara(state.blocks(rest))
    const isProse = blocks.every((block) => block.type === 'element' && block.name === 'para')
    return [lined(isProse ? name : 'legalnotice', common, [...title, ...blocks])]
  })
}

function plainInlines(state: State, node: Element): XmlNode[] {
  return state.within(true, () => state.inlines(node.children))
}
