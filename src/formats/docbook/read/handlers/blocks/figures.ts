import type { Element, ElementContent } from 'hast'
import { hasClass } from '../../../../../core/tree/attributes.ts'
import { wrapInlineRuns } from '../../../../../core/tree/blocks.ts'
import { element } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { childElements, isElement } from '../../../../../core/tree/walk.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { block, classed } from '../../shapes.ts'
import { attribute, child, names } from '../../source.ts'

const GROUPED = names('figure table example equation')

/** Keeps the hints about width and placement, for stylesheets. */
export function withLayoutHints(result: Element, node: DocbookElement): Element {
  if (attribute(node, 'pgwide') === '1') result.properties.dataPgwide = '1'
  if (node.attributes.floatstyle) result.properties.dataFloatstyle = node.attributes.floatstyle
  return result
}

/** A `figure` of a kind. The titles of pictures come after them, and all others before. */
export function formal(state: Conversion, node: DocbookElement, kind: string, body: ElementContent[]): Element {
  const title = state.title(node)
  const caption = title ? [element('figcaption', {}, title)] : []
  const content = kind === 'figure' ? [...body, ...caption] : [...caption, ...body]
  return withLayoutHints(mark(element('figure', {}, content), { kind }), node)
}

function bodyOf(state: Conversion, node: DocbookElement): ElementContent[] {
  return wrapInlineRuns(state.content(node))
}

function captionedMedia(nodes: ElementContent[]): Element[] {
  return nodes.flatMap((node) => {
    if (!isElement(node) || (node.tagName !== 'figure' && node.tagName !== 'div')) return []
    if (node.tagName === 'div') return captionedMedia(node.children)
    return hasClass(node, 'db-mediaobject') ? [node] : []
  })
}

/** Several captioned media objects are subfigures. The caption of a lone one only adds to the figure's title. */
function figure(state: Conversion, node: DocbookElement): Element {
  const body = bodyOf(state, node)
  const media = captionedMedia(body)
  for (const part of media) {
    mark(part, { label: undefined })
    if (media.length > 1) continue
    part.tagName = 'div'
    for (const inner of childElements(part)) if (inner.tagName === 'figcaption') inner.tagName = 'div'
  }
  return formal(state, node, 'figure', body)
}

function informalfigure(state: Conversion, node: DocbookElement): Element {
  const body = bodyOf(state, node)
  const result = classed(captionedMedia(body).length > 0 ? 'div' : 'figure', 'informalfigure', body)
  return withLayoutHints(result, node)
}

export const figures: BuiltIns = {
  figure,
  informalfigure,
  example: (state, node) => formal(state, node, 'example', bodyOf(state, node)),
  formalgroup: (state, node) => formal(state, node, child(node, GROUPED)?.localName ?? 'figure', bodyOf(state, node)),
  informalexample: block('div'),
}
