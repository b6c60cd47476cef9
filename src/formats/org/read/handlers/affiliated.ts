import type { Element, ElementContent } from 'hast'
import { hasClass, idOf } from '../../../../core/tree/attributes.ts'
import { isAnchor } from '../../../../core/tree/blocks.ts'
import { at, blockTitle, element } from '../../../../core/tree/build.ts'
import { mark } from '../../../../core/tree/marks.ts'
import { isElement } from '../../../../core/tree/walk.ts'
import type { OrgElement } from '../../parse/element-types.ts'
import type { PlainText } from '../../parse/object-types.ts'
import { plainText } from '../../parse/positions.ts'
import { affiliatedValues, nameOf } from '../../parse/walk.ts'
import { searchKey } from '../document/search.ts'
import { applyHtmlAttributes, settingsOf } from './html-attributes.ts'
import { figureContent, imagesOf, styled, trimmed } from './shapes.ts'
import type { State } from './state.ts'

/** Gives what an element became the attributes, caption and name from the keywords above it. */
export function withKeywords(node: OrgElement, content: ElementContent[], state: State): ElementContent[] {
  const [first] = content
  if (!node.affiliated || !first) return content
  const [name, settings, caption] = [nameOf(node), settingsOf(node), captionOf(node)]
  const only = content.length === 1 && isElement(first) ? first : undefined
  if (!only && !caption && settings.size === 0) {
    // Raw HTML may open a tag that a later block closes, so it gets no wrapper that it does not need.
    return name ? [at(state.names.give(element('span'), searchKey(name)), node), ...content] : content
  }
  const target = only ?? at(element('div', {}, content), node)
  const repeated = Math.max(0, imagesOf(target).length - 1) * affiliatedValues(node, 'ATTR_HTML').join('').length
  state.context.spend('repetition', repeated, 'Repeating `#+ATTR_HTML` on each image', node.position)
  applyHtmlAttributes(target, settings)
  const words = trimmed(state.inline(caption, 'keyword'))
  const outer = words.length > 0 ? at(withCaption(target, words, node), node) : target
  if (name) state.names.give(outer, searchKey(name))
  adoptLabel(outer, words)
  const short = node.affiliated.findLast(({ key }) => key === 'CAPTION')?.option
  return [short ? mark(outer, { shortTitle: state.inline(plainText(short, node.position), 'link') }) : outer]
}

/** All the lines of `#+CAPTION`, or what `#+ATTR_HTML` gives for one. */
export function captionOf(node: OrgElement): PlainText | undefined {
  const lines = node.affiliated?.filter(({ key }) => key === 'CAPTION') ?? []
  const settings = settingsOf(node)
  const value = lines.map((line) => line.value).join(' ') || settings.get('caption') || settings.get('summary')
  return value ? plainText(value, lines[0]?.position ?? node.position) : undefined
}

function withCaption(target: Element, caption: ElementContent[], node: OrgElement): Element {
  const figcaption = element('figcaption', {}, caption)
  if (target.tagName === 'figure') target.children.push(figcaption)
  else if (target.tagName === 'table') target.children.unshift(element('caption', {}, caption))
  else if (target.tagName === 'details') target.children.unshift(element('summary', {}, caption))
  else if (hasClass(target, 'recto-admonition')) target.children[0] = blockTitle(caption)
  else if (takesTitle(target, node)) target.children.unshift(blockTitle(caption))
  else if (target.tagName === 'pre') {
    return styled('figure', node.type === 'src-block' ? 'listing' : 'example', [target, figcaption])
  } else {
    const figure = element('figure', {}, [...figureContent([target]), figcaption])
    // The caption of a quotation names its source.
    return node.type === 'quote-block' || node.type === 'verse-block' ? mark(figure, { label: '' }) : figure
  }
  return target
}

function takesTitle(target: Element, node: OrgElement): boolean {
  const isMedia = ['audio', 'canvas', 'picture', 'video'].includes(target.tagName)
  return hasClass(target, 'recto-equation') || (node.type === 'special-block' && !isMedia)
}

/** A label at either end of a caption, as org-ref writes it, is the id of the whole. */
export function adoptLabel(outer: Element, caption: ElementContent[]): void {
  const label = [caption.at(-1), caption[0]].find((node) => isElement(node) && isAnchor(node) && idOf(node))
  if (!isElement(label) || idOf(outer) !== undefined) return
  outer.properties.id = label.properties.id
  const rest = trimmed(caption.filter((node) => node !== label))
  caption.length = 0
  for (const node of rest) caption.push(node)
}
