import type { Element, ElementContent } from 'hast'
import { idOf } from '../../../core/tree/attributes.ts'
import { isBlock } from '../../../core/tree/blocks.ts'
import { at, element } from '../../../core/tree/build.ts'
import { mark, marksOf } from '../../../core/tree/marks.ts'
import { idCarrierOf } from '../../../core/tree/structure.ts'
import { addAnchors, anchor } from './anchors.ts'
import type { DocbookElement } from './handler.ts'
import { applyLinkAttributes } from './linking.ts'
import { isDocbook, sourceId, sourceLang, tokens } from './source.ts'

/** The roles of `emphasis` that choose its tag, and are used up in that. */
const EMPHASIS_TAGS = new Map([
  ['bold', 'strong'],
  ['strong', 'strong'],
  ['bf', 'strong'],
  ['underline', 'u'],
  ['strikethrough', 's'],
])

const DIRECTIONS = new Map([
  ['ltr', 'ltr'],
  ['lro', 'ltr'],
  ['rtl', 'rtl'],
  ['rlo', 'rtl'],
])

type Converted = ElementContent | ElementContent[]

/** Puts what any DocBook element may carry on what its handler made of it. */
export function applyCommonAttributes(result: Converted, node: DocbookElement): Converted {
  const own = !Array.isArray(result) && result.type === 'element' ? at(result, node) : undefined
  if (!hasAttributes(node) && own?.tagName !== 'a') return result
  const carrier = own ?? wrapperFor([result].flat(), node)
  if (carrier) {
    applyId(carrier, node)
    if (isDocbook(node)) describe(carrier, node)
  }
  return isDocbook(node) ? applyLinkAttributes(carrier ?? result, node) : (carrier ?? result)
}

function hasAttributes(node: DocbookElement): boolean {
  for (const _ in node.attributes) return true
  return false
}

function wrapperFor(nodes: ElementContent[], node: DocbookElement): Element | undefined {
  const { role, dir, revisionflag } = node.attributes
  const isNeeded = sourceId(node) ?? (nodes.length > 0 && (role || dir || revisionflag || sourceLang(node)))
  return isNeeded ? at(element(nodes.some(isBlock) ? 'div' : 'span', {}, nodes), node) : undefined
}

function applyId(result: Element, node: DocbookElement): void {
  const id = sourceId(node)
  if (id === undefined) return
  const carrier = idCarrierOf(result)
  // One HTML element may stand for two of DocBook's, as a `table` does for its `tgroup` too.
  const inner = idOf(carrier)
  if (inner !== undefined && inner !== id) addAnchors(carrier, [at(anchor(inner), node)])
  carrier.properties.id = id
}

function describe(result: Element, node: DocbookElement): void {
  const { properties } = result
  const { role, dir, revisionflag, label, xreflabel } = node.attributes
  const roles = role ? rolesOf(node) : ''
  const lang = sourceLang(node)
  if (roles) properties.dataRole = properties.dataRole ? `${roles} ${properties.dataRole}` : roles
  if (lang) properties.lang = lang
  if (dir) properties.dir = DIRECTIONS.get(dir)
  if (revisionflag) properties.dataRevisionflag = revisionflag
  if (typeof label === 'string') mark(result, { label })
  if (xreflabel && marksOf(result).referenceText === undefined) mark(result, { referenceText: xreflabel })
}

function rolesOf(node: DocbookElement): string {
  const roles = tokens(node, 'role')
  return (node.localName === 'emphasis' ? roles.filter((role) => !EMPHASIS_TAGS.has(role)) : roles).join(' ')
}

export function emphasisTag(node: DocbookElement): string | undefined {
  return tokens(node, 'role')
    .map((role) => EMPHASIS_TAGS.get(role))
    .find(Boolean)
}
