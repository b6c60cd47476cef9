import type { Element, ElementContent } from 'hast'
import { attributes, idOf } from '../../../core/tree/attributes.ts'
import { at, element } from '../../../core/tree/build.ts'
import { childElements, isBlank, isElement } from '../../../core/tree/walk.ts'
import { applyBraces, takeBraces } from './braces.ts'

/** The caption of an image that is written in Markdown, with its markup. One in raw HTML has none. */
export type CaptionOf = (image: Element) => ElementContent[] | undefined

const GROUP_ID = /^(fig|tbl|lst):/

/** Makes pandoc-crossref's figures, subfigures and table captions among the children of one element. */
export function shapeCaptions(parent: Element, captionOf: CaptionOf): void {
  const isGroup = parent.tagName === 'div' && GROUP_ID.test(idOf(parent) ?? '')
  parent.children = parent.children.flatMap(
    (child) => (isElement(child, 'p') && figuresIn(child, isGroup, captionOf)) || child,
  )
  attachTableCaptions(parent)
  if (isGroup) shapeGroup(parent)
}

/** A paragraph of images with ids is figures. In a group they need no ids. */
function figuresIn(paragraph: Element, isGroup: boolean, captionOf: CaptionOf): Element[] | undefined {
  const content = paragraph.children.filter((node) => !isBlank(node) && !isElement(node, 'br'))
  const images = content.filter((node) => isElement(node, 'img'))
  if (images.length === 0 || images.length < content.length) return undefined
  const captions = images.map(captionOf)
  const isFigure = (image: Element, index: number): boolean =>
    isGroup || (idOf(image) !== undefined && Boolean(captions[index]?.length))
  if (!images.every(isFigure) || captions.includes(undefined)) return undefined

  return images.map((image, index) => {
    const caption = captions[index] ?? []
    const figure = element('figure', {}, [image, ...(caption.length > 0 ? [element('figcaption', {}, caption)] : [])])
    const view = attributes(image)
    attributes(figure).id = view.id
    if (view.classes.has('unnumbered')) attributes(figure).classes.add('unnumbered')
    view.set({ id: undefined, alt: view.get('fig-alt') ?? view.get('alt'), 'fig-alt': undefined })
    return at(figure, image)
  })
}

/** `: Caption {#tbl:x}` or `Table: Caption`, in the paragraph after a table or before it. */
function attachTableCaptions(parent: Element): void {
  const blocks = parent.children.filter((node) => !isBlank(node))
  const used = new Set<ElementContent>()
  for (const [index, table] of blocks.entries()) {
    if (!isElement(table, 'table')) continue
    const paragraph = [blocks[index + 1], blocks[index - 1]].find(
      (node) => node && !used.has(node) && takeCaptionMarker(node),
    )
    if (!isElement(paragraph)) continue
    used.add(paragraph)
    applyBraces(table, takeBraces(paragraph.children.at(-1), 'end'))
    table.children.unshift(at(element('caption', {}, paragraph.children), paragraph))
  }
  if (used.size > 0) parent.children = parent.children.filter((node) => !used.has(node))
}

function takeCaptionMarker(node: ElementContent): boolean {
  const first = isElement(node, 'p') ? node.children[0] : undefined
  const marker = first?.type === 'text' ? /^(?:Table)?:\s+/.exec(first.value) : null
  if (marker && first?.type === 'text') first.value = first.value.slice(marker[0].length)
  return marker !== null
}

/** The last paragraph of the `div` is the caption of the whole. */
function shapeGroup(group: Element): void {
  const blocks = childElements(group)
  const last = blocks.at(-1)
  if (blocks.length < 2 || !isElement(last, 'p')) return
  takeCaptionMarker(last)
  last.tagName = 'figcaption'
  group.tagName = 'figure'
  const kind = GROUP_ID.exec(idOf(group) ?? '')?.[1]
  if (kind !== 'tbl') attributes(group).classes.add(kind === 'lst' ? 'recto-listing' : 'recto-figure')
}
