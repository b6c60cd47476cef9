import type { Element, ElementContent, Properties } from 'hast'
import { codeBlock, element, text, word } from '../../tree/build.ts'
import { mark } from '../../tree/marks.ts'
import { walk } from '../../tree/walk.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../conversion.ts'
import type { DocbookElement } from '../handler.ts'
import { includedText, mediaUrl } from '../media-files.ts'
import { block, classed, each, hidden, phrase, traces } from '../shapes.ts'
import { attribute, child, children, childrenExcept, elementsOf, INFO, is, names, plain, tokens } from '../source.ts'
import { bestObject, OBJECTS } from './media-choice.ts'
import { sizeOf } from './media-size.ts'

const ALTERNATIVES = new Set([...OBJECTS, 'textobject', 'alt'])
const DATA = names('imagedata videodata audiodata')
const ALIGNMENTS = names('left center right')
const PLAYER_SWITCHES = new Map([
  ['autoplay', 'autoPlay'],
  ['loop', 'loop'],
  ['muted', 'muted'],
])

/** A `textobject` that holds a phrase is alternative text. One that holds blocks is a long description. */
function isShortText(node: DocbookElement): boolean {
  return is(node, 'alt') || (is(node, 'textobject') && child(node, 'phrase') !== undefined)
}

/** The one object to show, with the author's alternative text, and what must stay of the others. */
function shownObject(state: Conversion, node: DocbookElement): { shown: ElementContent[]; rest: ElementContent[] } {
  const alternatives = children(node, ALTERNATIVES)
  const best = bestObject(alternatives) ?? child(node, 'textobject') ?? child(node, 'alt')
  const shown = best ? state.one(best, is(best, 'alt') ? (s) => s.content(best) : undefined) : []
  const others = alternatives.filter((other) => other !== best && !tokens(other, 'role').includes('tex'))
  const alt = others.find(isShortText) ?? child(state.parent, 'screeninfo')
  if (alt) describe(shown, plain(alt))
  const isLong = (other: DocbookElement): boolean =>
    is(node, 'mediaobject') && is(other, 'textobject') && !isShortText(other)
  const descriptions = others.filter(isLong).map((other) => longDescription(state.one(other)))
  return {
    shown,
    rest: [
      ...descriptions,
      ...traces(
        state,
        others.filter((other) => !isLong(other)),
      ),
    ],
  }
}

function describe(nodes: ElementContent[], alt: string): void {
  walk(element('div', {}, nodes), (node) => {
    if (node.tagName === 'img') node.properties.alt = alt
    else if (node.tagName === 'video' || node.tagName === 'audio') node.properties.ariaLabel = alt
    else if (node.tagName === 'svg') Object.assign(node.properties, { role: 'img', ariaLabel: alt })
    return node.tagName !== 'svg'
  })
}

function longDescription(content: ElementContent[]): Element {
  return classed('details', 'textobject', [element('summary', {}, [word('description')]), ...content])
}

function mediaobject(state: Conversion, node: DocbookElement): Element {
  const { shown, rest } = shownObject(state, node)
  const caption = child(node, 'caption')
  const others = childrenExcept(node, ALTERNATIVES).filter((other) => other !== caption && !is(other, INFO))
  const content = [...shown, ...rest, ...traces(state, children(node, INFO)), ...state.flow(others)]
  const result = aligned(classed(caption ? 'figure' : 'div', 'mediaobject', content), bestObject(elementsOf(node)))
  if (!caption) return result
  result.children = [...content, ...state.one(caption, () => classed('figcaption', 'caption', state.content(caption)))]
  return mark(result, { label: '' })
}

function aligned(result: Element, object: DocbookElement | undefined): Element {
  const align = attribute(child(object, DATA) ?? object, 'align')
  if (align && ALIGNMENTS.has(align)) result.properties.style = `text-align:${align}`
  return result
}

function inlinemediaobject(state: Conversion, node: DocbookElement): Element {
  const { shown, rest } = shownObject(state, node)
  return phrase('span', node, [...shown, ...rest, ...traces(state, childrenExcept(node, ALTERNATIVES))])
}

/** `format="linespecific"` is how DocBook 4 includes a text file. */
const imagedata: BuiltIn = (state, node) => {
  if (attribute(node, 'format') === 'linespecific') return text(includedText(state, node))
  const drawing = elementsOf(node).filter((inner) => !is(inner, INFO))
  if (drawing.length > 0) return state.flow(drawing)
  const src = mediaUrl(state, node)
  return src === undefined ? undefined : element('img', { src, ...sizeOf(node) })
}

function player(tagName: 'video' | 'audio'): BuiltIn {
  return (state, node) => {
    const src = mediaUrl(state, node)
    const properties: Properties = { src, controls: true, ...(tagName === 'video' && sizeOf(node)) }
    for (const parameter of children(node, 'multimediaparam')) {
      const name = PLAYER_SWITCHES.get(attribute(parameter, 'name') ?? '')
      if (name && !/^(?:false|0|no)$/.test(attribute(parameter, 'value') ?? '')) properties[name] = true
    }
    return src === undefined ? undefined : element(tagName, properties)
  }
}

/** Several data elements are one picture in several formats. */
const object: BuiltIn = (state, node) => {
  const best = bestObject(children(node, DATA))
  const others = elementsOf(node).filter((inner) => inner !== best && (best || is(inner, INFO)))
  const shown = best ? state.one(best) : state.flow(childrenExcept(node, INFO))
  return [...shown, ...traces(state, others)]
}

function graphic(state: Conversion, node: DocbookElement): Element {
  if (attribute(node, 'format') === 'linespecific') return codeBlock([text(includedText(state, node))])
  return aligned(classed('div', 'mediaobject', [imagedata(state, node) ?? []].flat()), node)
}

export const media: BuiltIns = {
  ...each('mediaobject mediaobjectco', mediaobject),
  inlinemediaobject,
  ...each('imageobject videoobject audioobject', object),
  ...each('imagedata inlinegraphic', imagedata),
  graphic,
  videodata: player('video'),
  audiodata: player('audio'),
  textobject: (state, node) => state.content(node),
  textdata: (state, node) => text(includedText(state, node)),
  ...each('caption screenshot', block('div')),
  ...each('alt multimediaparam screeninfo', hidden),
}
