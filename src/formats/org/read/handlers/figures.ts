import type { Element, ElementContent } from 'hast'
import { altered, at, element } from '../../../../core/tree/build.ts'
import { isElement } from '../../../../core/tree/walk.ts'
import type { AffiliatedKeyword, GreaterBlock, Keyword, OrgElement, TableCell } from '../../parse/element-types.ts'
import { presentKey } from '../../parse/elements/keywords.ts'
import { rawTextOf } from '../../parse/walk.ts'
import { valuePosition } from '../settings/keywords.ts'
import { adoptLabel, captionOf, withKeywords } from './affiliated.ts'
import { asPicture } from './file-links.ts'
import { figureContent, imagesOf, trimmed } from './shapes.ts'
import type { State } from './state.ts'

const FIGURE_KEYS = new Set(['CAPTION', 'NAME', 'ATTR_HTML'])

/** `#+begin_figure` and `#+begin_subfigure`. Their name and caption may be above them, or inside. */
export function figureBlock(written: GreaterBlock, state: State): ElementContent[] {
  const node = withInnerKeywords(written)
  const content = state.all(node.children)
  const last = content.at(-1)
  const figure = at(element('figure'), node)
  if (captionOf(node)) figure.children = figureContent(content)
  else if (content.length === 1 && isElement(last, 'figure')) return withKeywords(node, content, state)
  else if (content.length > 1 && isElement(last, 'p') && imagesOf(last).length === 0) {
    figure.children = [...figureContent(content.slice(0, -1)), altered(last, { tagName: 'figcaption' })]
  } else figure.children = figureContent(content)
  return withKeywords(node, [figure], state)
}

/** Gives the block the keywords inside it that belong to nothing else. */
function withInnerKeywords(node: GreaterBlock): GreaterBlock {
  const loose = node.children.filter(isFigureKeyword).map(asAffiliated)
  const children = node.children.filter((child) => !isFigureKeyword(child) && !isEmpty(child))
  const [first] = children
  // With no blank line after them, they seem to belong to the first part, though that has its own.
  if (first?.type === 'special-block' && first.affiliated && first.children.some(holdsCaption)) {
    children[0] = { ...first, affiliated: [] }
    return { ...node, children, affiliated: [...(node.affiliated ?? []), ...loose, ...first.affiliated] }
  }
  return { ...node, children, affiliated: [...(node.affiliated ?? []), ...loose] }
}

function isFigureKeyword(node: OrgElement): node is Keyword {
  return node.type === 'keyword' && FIGURE_KEYS.has(presentKey(node.key))
}

function isEmpty(node: OrgElement): boolean {
  return node.type === 'paragraph' && node.children.length === 0
}

function holdsCaption(node: OrgElement): boolean {
  return (node.type === 'keyword' && node.key === 'CAPTION') || captionOf(node) !== undefined
}

function asAffiliated(keyword: Keyword): AffiliatedKeyword {
  return { key: presentKey(keyword.key), value: keyword.value, position: valuePosition(keyword) }
}

/** A table for LaTeX's `subfigure`, in which each row of images is followed by a row of their captions. */
export function subfigureTable(rows: TableCell[][], state: State): Element {
  const parts = rows.flatMap((images, index) =>
    index % 2 === 1 ? [] : images.flatMap((image, column) => subfigure(image, rows[index + 1]?.[column], state)),
  )
  return element('figure', { dataColumns: String(rows[0]?.length ?? 1) }, parts)
}

function subfigure(image: TableCell, captionCell: TableCell | undefined, state: State): Element[] {
  const objects = state.parse(rawTextOf(image), 'table-cell')
  const content = state.all(objects.map((object) => (object.type === 'link' && asPicture(object, state)) || object))
  const caption = trimmed(state.inline(captionCell && rawTextOf(captionCell), 'table-cell'))
  if (content.length + caption.length === 0) return []
  const figure = at(element('figure', {}, [...content, element('figcaption', {}, caption)]), image)
  adoptLabel(figure, caption)
  return [figure]
}
