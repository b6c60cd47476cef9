import type { Element, ElementContent } from 'hast'
import { element, word } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { walk } from '../../../../../core/tree/walk.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { block, classed, each, hidden, phrase, traces } from '../../shapes.ts'
import {
  child,
  children,
  childrenExcept,
  elementsOf,
  INFO,
  is,
  partition,
  plain,
  remembered,
  tokens,
} from '../../source.ts'
import { bestObject, DATA, OBJECTS } from './choice.ts'
import { aligned } from './data.ts'

const ALTERNATIVES = new Set([...OBJECTS, 'textobject', 'alt'])
const PLACED = new Set([...ALTERNATIVES, ...INFO, 'caption'])

/** A `textobject` that holds a phrase is alternative text. One that holds blocks is a long description. */
function isShortText(node: DocbookElement): boolean {
  const holdsPhrase = is(node, 'textobject') && child(node, 'phrase') !== undefined
  return (is(node, 'alt') || holdsPhrase) && !isTex(node)
}

function isTex(node: DocbookElement): boolean {
  return tokens(node, 'role').includes('tex')
}

const screeninfoOf = remembered((screenshot) => child(screenshot, 'screeninfo'))

/** The one object to show, with the author's alternative text, and then what must stay of the others. */
function shownObject(state: Conversion, node: DocbookElement): ElementContent[] {
  const alternatives = children(node, ALTERNATIVES)
  const best = bestObject(alternatives) ?? child(node, 'textobject') ?? child(node, 'alt')
  const shown = best ? state.one(best, is(best, 'alt') ? () => state.content(best) : undefined) : []
  const others = alternatives.filter((other) => other !== best)
  const screeninfo = is(state.parent, 'screenshot') ? screeninfoOf(state.parent) : undefined
  // A line of text has no room for a long description.
  const inlineText = is(node, 'inlinemediaobject')
    ? others.find((other) => is(other, 'textobject') && !isTex(other))
    : undefined
  const alt = others.find(isShortText) ?? screeninfo ?? inlineText
  if (alt) describe(shown, plain(alt))
  return [...shown, ...others.flatMap((other) => leftOf(state, node, other))]
}

function describe(nodes: ElementContent[], alt: string): void {
  walk(element('div', {}, nodes), (node) => {
    if (node.tagName === 'img') node.properties.alt = alt
    else if (node.tagName === 'video' || node.tagName === 'audio') node.properties.ariaLabel = alt
    else if (node.tagName === 'svg') Object.assign(node.properties, { role: 'img', ariaLabel: alt })
    return node.tagName !== 'svg'
  })
}

function leftOf(state: Conversion, parent: DocbookElement, other: DocbookElement): ElementContent[] {
  const isLongText = is(other, 'textobject') && !child(other, 'phrase') && !is(parent, 'inlinemediaobject')
  if (!isLongText) return traces(state, [other])
  return [classed('details', 'textobject', [element('summary', {}, [word('description')]), ...state.one(other)])]
}

/** With a caption it is a `figure` that has no number, unless the figure around it makes it a part. */
function mediaobject(state: Conversion, node: DocbookElement): Element {
  const caption = child(node, 'caption')
  const result = classed(caption ? 'figure' : 'div', 'mediaobject', [
    ...shownObject(state, node),
    ...traces(state, children(node, INFO)),
    ...state.flow(childrenExcept(node, PLACED)),
    ...(caption ? state.one(caption, () => classed('figcaption', 'caption', state.content(caption))) : []),
  ])
  aligned(result, child(bestObject(elementsOf(node)), DATA))
  return caption ? mark(result, { label: '' }) : result
}

function inlinemediaobject(state: Conversion, node: DocbookElement): Element {
  return phrase('span', node, [...shownObject(state, node), ...traces(state, children(node, INFO))])
}

/** Several data elements are one picture in several formats. DocBook 4 puts a drawing in place of them. */
const object: BuiltIn = (state, node) => {
  const [info, parts] = partition(elementsOf(node), INFO)
  const best = bestObject(parts)
  const others = best ? parts.filter((part) => part !== best && is(part, DATA)) : []
  return [...state.flow(best ? [best] : parts), ...traces(state, [...info, ...others])]
}

export const mediaObjects: BuiltIns = {
  ...each('mediaobject mediaobjectco', mediaobject),
  inlinemediaobject,
  ...each('imageobject videoobject audioobject', object),
  textobject: (state, node) => state.content(node),
  ...each('caption screenshot', block('div')),
  ...each('alt screeninfo', hidden),
}
