import type { Element } from 'hast'
import { attributes, isAttributeName } from '../../../../core/tree/attributes.ts'
import { childElements, isBlank } from '../../../../core/tree/walk.ts'
import type { OrgElement } from '../../parse/element-types.ts'
import { affiliatedValues } from '../../parse/walk.ts'
import { parsePlist } from '../settings/plist.ts'
import { imagesOf } from './shapes.ts'

/** These steer the conversion, and are no attributes. */
const DIRECTIVES = new Set(['caption', 'summary', 'textarea'])

/** In a paragraph with text, these can only be meant for its first image or link. */
const TAG_FOR = new Map([
  ...['alt', 'width', 'height', 'align', 'loading', 'srcset', 'sizes'].map((name) => [name, 'img'] as const),
  ...['target', 'rel', 'download', 'hreflang'].map((name) => [name, 'a'] as const),
])

/** The settings of `#+ATTR_HTML`, or of the same keyword for another back end. */
export function settingsOf(node: OrgElement, backend = 'HTML'): Map<string, string> {
  return new Map(parsePlist(affiliatedValues(node, `ATTR_${backend}`).join(' ')))
}

/** Puts the settings of `#+ATTR_HTML` on the element, or where it is a paragraph of images, on those. */
export function applyHtmlAttributes(target: Element, settings: Map<string, string>): void {
  const images = imagesOf(target)
  for (const [key, value] of settings) {
    const name = key === 'columns' ? 'data-columns' : key
    if (DIRECTIVES.has(name) || value === 'nil' || !isAttributeName(name)) continue
    const carriers = images.length > 0 && TAG_FOR.get(name) !== 'a' ? images : [carrierIn(target, name)]
    for (const carrier of name === 'id' ? carriers.slice(0, 1) : carriers) setAttribute(carrier, name, value)
  }
}

function carrierIn(target: Element, name: string): Element {
  if (target.tagName !== 'p') return target
  const isLoneLink = name === 'title' && target.children.filter((child) => !isBlank(child)).length === 1
  const tagName = isLoneLink ? 'a' : TAG_FOR.get(name)
  const inside = childElements(target).flatMap((child) => [child, ...childElements(child)])
  return inside.find((child) => child.tagName === tagName) ?? target
}

function setAttribute(node: Element, name: string, value: string): void {
  if (name === 'class') attributes(node).classes.add(value)
  else attributes(node).set(name, value)
}
