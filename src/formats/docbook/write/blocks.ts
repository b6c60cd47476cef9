import type { Element } from 'hast'
import { own } from '../../../core/own.ts'
import { attributes, hasClass } from '../../../core/tree/attributes.ts'
import { isHeading } from '../../../core/tree/blocks.ts'
import { ADMONITION_TYPES } from '../../../core/tree/build.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { captionOf } from '../../../core/tree/titles.ts'
import { childElements, isBlank, isElement } from '../../../core/tree/walk.ts'
import { bibliolist, entriesIn } from './citations.ts'
import { figure, table } from './figures.ts'
import { list, procedure } from './lists.ts'
import { equation } from './math.ts'
import { mediaObject } from './media.ts'
import { type Handler, hasAny, type State, sourceName, withRole } from './state.ts'
import { instruction, lined, orEmptyPara, type XmlNode, x, xmlText } from './xml.ts'

const VERBATIM = new Set(['screen', 'synopsis', 'literallayout'])

const HANDLERS: Record<string, Handler> = {
  aside: (state, node) => titledBlock(state, node, 'sidebar'),
  blockquote: (state, node) => titledBlock(state, node, 'blockquote'),
  dl: list,
  figure,
  hr: () => instruction('asciidoc-hr'),
  img: (state, node) => mediaObject(state, node, 'mediaobject'),
  ol: list,
  p: (state, node) => x('para', state.common(node), state.inlines(node.children)),
  pre: verbatim,
  table,
  ul: list,
}

export const block: Handler = (state, node) => {
  if (marksOf(node).list) {
    state.cannotWrite('a generated list here. Its tools make their own', node)
    return []
  }
  if (hasClass(node, 'recto-bibliography') && entriesIn(node).length > 0) return bibliolist(state, node)
  if (isHeading(node)) return x('bridgehead', state.common(node), state.inlines(node.children))
  if (hasClass(node, 'recto-admonition')) return admonition(state, node)
  if (hasClass(node, 'recto-equation') && node.tagName === 'div') return equation(state, node)
  if (hasClass(node, 'recto-paragraph')) return paragraphOfBlocks(state, node)
  return (
    (hasClass(node, 'recto-procedure') && procedure(state, node)) || (own(HANDLERS, node.tagName) ?? group)(state, node)
  )
}

function titledBlock(state: State, node: Element, name: string): XmlNode {
  const [title, rest] = state.titled(node)
  return lined(name, state.common(node), [...title, ...orEmptyPara(state.blocks(rest))])
}

function admonition(state: State, node: Element): XmlNode {
  const type = ADMONITION_TYPES.find((name) => hasClass(node, `recto-${name}`)) ?? 'note'
  const [title, rest] = state.titled(node)
  const isDefaultTitle = childElements(captionOf(node) ?? node).some((child) => marksOf(child).word)
  // `danger` came with DocBook 5.2.
  const [name, common] =
    type === 'danger' ? ['warning', withRole(state.common(node), 'danger')] : [type, state.common(node)]
  return lined(name, common, [
    ...(isDefaultTitle && type !== 'danger' ? [] : title),
    ...orEmptyPara(state.blocks(rest)),
  ])
}

function verbatim(state: State, node: Element): XmlNode {
  const view = attributes(node)
  const [only, ...others] = node.children
  const code = isElement(only, 'code') && others.length === 0 ? only : undefined
  const source = sourceName(node) ?? ''
  const firstLine = view.get('data-first-line')
  const details = {
    language: view.get('data-language'),
    linenumbering: firstLine && 'numbered',
    startinglinenumber: firstLine,
  }
  return x(
    VERBATIM.has(source) ? source : 'programlisting',
    { ...state.common(node, ...(code ? [code] : [])), ...details },
    state.inlines((code ?? node).children),
  )
}

/** DocBook's `para` may hold blocks, but no other `para`. */
function paragraphOfBlocks(state: State, node: Element): XmlNode | XmlNode[] {
  const blocks = state.blocks(node.children)
  const isPara = (child: XmlNode): boolean => child.type === 'element' && child.name === 'para'
  if (blocks.some((child) => child.type === 'element' && isPara(child) && hasAny(child.attributes)))
    return wrapped(state, node, blocks)
  return x(
    'para',
    state.common(node),
    blocks.flatMap((child) => [
      ...(child.type === 'element' && isPara(child) ? child.children : [child]),
      xmlText('\n'),
    ]),
  )
}

/** A `div` and its kin. DocBook has no plain container, so one is written only where there is something to keep. */
function group(state: State, node: Element): XmlNode | XmlNode[] {
  const last = node.children.findLast((child) => !isBlank(child))
  if (
    /^(?:itemized|ordered|variable)list$/.test(sourceName(node) ?? '') &&
    isElement(last) &&
    /^[uod]l$/.test(last.tagName)
  ) {
    const [title, rest] = state.titled(node)
    return list(state, last, state.common(node, last), [
      ...title,
      ...state.blocks(rest.filter((child) => child !== last)),
    ])
  }
  if (captionOf(node) && node.tagName !== 'section') return titledBlock(state, node, 'sidebar')
  return wrapped(state, node, state.blocks(node.children))
}

function wrapped(state: State, node: Element, blocks: XmlNode[]): XmlNode | XmlNode[] {
  const common = state.common(node)
  const [only, ...others] = blocks
  if (!hasAny(common)) return blocks
  if (only?.type === 'element' && others.length === 0 && !hasAny(only.attributes))
    return { ...only, attributes: { ...only.attributes, ...common } }
  return lined('informalexample', common, orEmptyPara(blocks))
}
