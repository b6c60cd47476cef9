import type { Element, ElementContent } from 'hast'
import { attributes } from '../../../core/tree/attributes.ts'
import { isBlock } from '../../../core/tree/blocks.ts'
import { captionOf } from '../../../core/tree/titles.ts'
import { childElements, isBlank, isElement } from '../../../core/tree/walk.ts'
import { hasAny, type State } from './state.ts'
import { type XmlElement, x, xmlText } from './xml.ts'

const NAMESPACES = new Map([
  ['svg', 'http://www.w3.org/2000/svg'],
  ['math', 'http://www.w3.org/1998/Math/MathML'],
])

export function mediaObject(state: State, node: Element, name: 'mediaobject' | 'inlinemediaobject'): XmlElement {
  const alt = attributes(node).get('alt')
  const description = alt ? [x('textobject', {}, [x('phrase', {}, [xmlText(alt)])])] : []
  return x(name, node.tagName === 'svg' ? {} : state.common(node), [objectFor(node), ...description])
}

function objectFor(node: Element): XmlElement {
  if (node.tagName === 'svg') return x('imageobject', {}, [x('imagedata', {}, [foreign(node)])])
  const view = attributes(node)
  const type = node.tagName === 'img' ? 'image' : node.tagName
  const fileref = [node, ...childElements(node)].map((source) => attributes(source).get('src')).find(Boolean) ?? ''
  const size = (side: string): string | undefined =>
    view.get(side) ?? new RegExp(`(?:^|;)\\s*${side}:\\s*([^;]+)`).exec(view.get('style') ?? '')?.[1]
  const [width, height] = type === 'audio' ? [] : [size('width'), size('height')]
  // A percentage is of the page, which DocBook calls the viewport.
  const sizes = width?.endsWith('%') ? { width } : { contentwidth: width, contentdepth: height }
  return x(`${type}object`, {}, [x(`${type}data`, { fileref, ...sizes })])
}

/** A figure that is one picture and its caption, as a captioned `mediaobject`. DocBook 5.0 has no other subfigure. */
export function captionedMedia(state: State, figure: Element): XmlElement | undefined {
  const caption = captionOf(figure)
  const image = onlyImage(
    state,
    figure.children.filter((child) => child !== caption),
  )
  if (!image || !caption) return undefined
  const { children } = mediaObject(state, image, 'mediaobject')
  const words = x('caption', state.common(caption), state.blocks(caption.children))
  const own = state.common(figure, image)
  return x('mediaobject', own, words.children.length > 0 ? [...children, words] : children)
}

function onlyImage(state: State, nodes: ElementContent[]): Element | undefined {
  const [only, ...others] = nodes.filter((node) => !isBlank(node))
  if (!isElement(only) || others.length > 0) return undefined
  if (isBlock(only)) return hasAny(state.common(only)) ? undefined : onlyImage(state, only.children)
  return only.tagName === 'img' && !only.properties.id ? only : undefined
}

/** SVG or MathML, as it is. */
export function foreign(node: Element): XmlElement {
  const written = [...attributes(node)].filter(
    ([name]) => !name.startsWith('xmlns') && /^(?:(?:xml|xlink):)?[a-zA-Z_][\w.-]*$/.test(name),
  )
  const children = node.children.flatMap((child) =>
    isElement(child) ? foreign(child) : child.type === 'text' ? xmlText(child.value) : [],
  )
  return x(
    node.tagName.replace(/^.*:/, '').replace(/[^\w.-]|^(?![a-z])/gi, '_'),
    { xmlns: NAMESPACES.get(node.tagName), ...Object.fromEntries(written) },
    children,
  )
}
