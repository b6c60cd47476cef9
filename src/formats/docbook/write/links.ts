import path from 'node:path'
import type { Element } from 'hast'
import type { Attributes } from 'xast'
import { idOf } from '../../../core/tree/attributes.ts'
import { text } from '../../../core/tree/build.ts'
import { type Address, marksOf, type Reference } from '../../../core/tree/marks.ts'
import { decodeUrl } from '../../../core/tree/url.ts'
import { isElement, textOf } from '../../../core/tree/walk.ts'
import { answerReference } from '../../../references/answer.ts'
import { findOutside, OTHER_SITE } from '../../../references/inventories/other-sites.ts'
import { subjectOf } from '../../../references/reference-text.ts'
import type { Target } from '../../../references/targets.ts'
import { xmlId } from './ids.ts'
import type { State } from './state.ts'
import { type XmlNode, x } from './xml.ts'

const SELECTIONS = new Map([
  ['{label}', 'select: label'],
  ['{name}', 'select: labelname'],
  ['{quoted}', 'select: quotedtitle'],
  ['{label}: {title}', 'select: label title'],
  ['{label}, {quoted}', 'select: label quotedtitle'],
])

export function link(state: State, node: Element): XmlNode | XmlNode[] {
  const { reference } = marksOf(node)
  if (reference) return writeReference(state, node, reference)
  const { href } = node.properties
  const common = state.common(node)
  const content = state.inlines(node.children)
  if (typeof href !== 'string') return x('phrase', common, content)
  const target = href.startsWith('#') ? state.context.resolver.table?.get(decodeUrl(href.slice(1)))?.[0] : undefined
  return target ? pointAt(state, target, common, content) : x('link', { ...common, 'xlink:href': asUri(href) }, content)
}

/** The resolver words the reference. Each link in its answer then becomes an `xref` that reads the same. */
function writeReference(state: State, node: Element, reference: Reference): XmlNode | XmlNode[] {
  const { resolver, warn } = state.context
  const targets: Target[] = []
  const hasText = node.children.length > 0
  const answer = answerReference(
    { reference, lang: state.lang, hasText },
    { ...resolver, href: (target) => String(targets.push(target) - 1) },
  )
  for (const { ruleId, reason } of answer.problems) warn(ruleId, reason, node.position)

  const common = state.common(node)
  const outside = reference.to.filter((address) => 'url' in (findOutside(address, resolver) ?? {}))
  const convert = (part: Element, own: Attributes): XmlNode => {
    const target = part.tagName === 'a' ? targets[Number(part.properties.href)] : undefined
    const address = part.tagName === 'a' && !target ? outside.shift() : undefined
    if (address) return x('olink', { ...own, ...olinkTo(address) }, state.inlines(node.children))
    if (hasText) return target ? pointAt(state, target, own, state.inlines(node.children)) : plainLink(state, node, own)
    if (!target && node.properties.href)
      return plainLink(state, { ...node, children: [text(reference.to[0]?.file ?? '')] }, own)
    if (part.tagName === 'cite') return x(state.isPlain ? 'phrase' : 'citation', own, state.inlines(part.children))
    if (!target)
      return x(
        'phrase',
        own,
        part.children.flatMap((child) => (isElement(child) ? convert(child, {}) : state.inlines([child]))),
      )
    const source = reference.to[0]?.textFrom
    if (source !== undefined) return pointAt(state, target, { ...own, endterm: state.id(source) }, [])
    return pointAt(state, target, { ...own, xrefstyle: styleFor(reference, target, textOf(part)) }, [])
  }
  return answer.node ? convert(answer.node, common) : []
}

function olinkTo({ keys: [key = ''], document }: Address): Attributes {
  const [site, ...name] = document === undefined ? key.slice(OTHER_SITE.length).split('#') : [document, key]
  return { targetdoc: site, targetptr: name.join('#') || undefined }
}

/** Browsers take what the schema's `anyURI` refuses: a stray `%`, a second `#`, brackets. */
function asUri(href: string): string {
  return href.replace(/%(?![\da-f]{2})|(?<=#.*)#|(?<!\/\/)\[|\](?![:/]\d)/gi, encodeURIComponent)
}

function plainLink(state: State, node: Element, common: Attributes): XmlNode {
  const { href } = node.properties
  const content = state.inlines(node.children)
  return typeof href === 'string'
    ? x('link', { ...common, 'xlink:href': asUri(href) }, content)
    : x('phrase', common, content)
}

function pointAt(state: State, target: Target, common: Attributes, content: XmlNode[]): XmlNode {
  const id = target.id ?? idOf(target.node)
  const mapped = id === undefined ? undefined : xmlId(id, target.table)
  if (mapped === undefined || target.table.path !== state.context.path) {
    const { endterm: _, ...own } = common
    return x('olink', { ...own, targetdoc: path.parse(target.table.path).name, targetptr: mapped }, content)
  }
  return x(content.length > 0 ? 'link' : 'xref', { ...common, linkend: mapped }, content)
}

function styleFor(reference: Reference, target: Target, words: string): string | undefined {
  const { style, template = '', prefix } = reference
  const { number } = subjectOf(target, reference)
  if (style === 'full') return undefined
  if (style === 'template')
    return (
      SELECTIONS.get(template) ?? `template:${literal(template).replace('{number}', '%n').replace('{title}', '%t')}`
    )
  if (number === undefined || style === 'title' || style === 'content') return 'select: title'
  if (style === 'parenthesized') return 'template:(%n)'
  // In a group, the name stands before the links, and each is a bare number.
  if (words === number) return 'select: labelnumber'
  return prefix === undefined ? 'select: label' : `template:${literal(prefix)}\u00a0%n`
}

/** In a template, the author's "%t" would stand for the title. */
function literal(words: string): string {
  return words.replaceAll('%', '%%')
}
