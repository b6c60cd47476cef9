import type { Element, Properties } from 'hast'
import { at, codeBlock, element, text } from '../../../../../core/tree/build.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { classed, each, empty } from '../../shapes.ts'
import { attribute, children, elementsOf, INFO, is, names, partition, VERBATIM } from '../../source.ts'
import { includedText, mediaUrl } from './files.ts'
import { sizeOf } from './size.ts'

const ALIGNMENTS = names('left center right')
const INLINE_TEXT = new Set([...VERBATIM, 'inlinemediaobject', 'inlinegraphic'])
const PLAYER_SWITCHES = new Map([
  ['autoplay', 'autoPlay'],
  ['loop', 'loop'],
  ['muted', 'muted'],
])

export function aligned(result: Element, data: DocbookElement | undefined): Element {
  const align = attribute(data, 'align')
  if (align && ALIGNMENTS.has(align)) result.properties.style = `text-align:${align}`
  return result
}

/** A text file is a listing, unless it is in one or in a sentence. */
const textdata: BuiltIn = (state, node) => {
  state.omit(children(node, INFO))
  const content = at(text(includedText(state, node)), node)
  return state.stack.some((ancestor) => is(ancestor, INLINE_TEXT)) ? content : codeBlock([content])
}

/** `format="linespecific"` is how DocBook 4 includes a text file. */
const imagedata: BuiltIn = (state, node) => {
  if (attribute(node, 'format') === 'linespecific') return textdata(state, node)
  const [info, drawing] = partition(elementsOf(node), INFO)
  state.omit(info)
  if (drawing.length > 0) return state.flow(drawing)
  const src = mediaUrl(state, node)
  return src === undefined ? undefined : element('img', { src, ...sizeOf(node) })
}

function graphic(state: Conversion, node: DocbookElement): Element {
  return aligned(classed('div', 'mediaobject', [imagedata(state, node) ?? []].flat()), node)
}

function player(tagName: 'video' | 'audio'): BuiltIn {
  return (state, node) => {
    state.omit(children(node, INFO))
    const src = mediaUrl(state, node)
    const properties: Properties = { src, controls: true, ...(tagName === 'video' && sizeOf(node)) }
    for (const parameter of children(node, 'multimediaparam')) {
      const name = PLAYER_SWITCHES.get(attribute(parameter, 'name') ?? '')
      if (name && !/^(?:false|0|no)$/.test(attribute(parameter, 'value') ?? '')) properties[name] = true
    }
    return src === undefined ? undefined : element(tagName, properties)
  }
}

export const mediaData: BuiltIns = {
  ...each('imagedata inlinegraphic', imagedata),
  graphic,
  textdata,
  videodata: player('video'),
  audiodata: player('audio'),
  multimediaparam: empty,
}
