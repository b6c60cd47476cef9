import type { Element, ElementContent } from 'hast'
import { attributes, hasClass, idOf } from '../../../core/tree/attributes.ts'
import { isBlock } from '../../../core/tree/blocks.ts'
import { element, text } from '../../../core/tree/build.ts'
import { mark, marksOf, replaceMarks } from '../../../core/tree/marks.ts'
import { firstContent } from '../../../core/tree/structure.ts'
import { childElements, isElement, textOf, walk } from '../../../core/tree/walk.ts'
import { findOutside, OTHER_SITE } from '../../../references/inventories/other-sites.ts'
import { isNumberedBlock, kindsOf } from '../../../references/kinds.ts'
import { removeLabel } from '../../../references/labels.ts'
import { linkedIds } from '../../../references/linked-ids.ts'
import { resolvePage } from '../../../references/resolve.ts'
import type { Resolver } from '../../../references/resolver.ts'
import type { MarkdownWriteContext } from '../options.ts'

/** The attributes that are content, not decoration. */
const ESSENTIAL = new Set(
  'href src alt title start colspan rowspan poster controls open checked type data-columns data-language'.split(' '),
)
/** The classes that the reader gives anew. */
const REGAINED = /^recto-(?:ref|refs|word|figure|math|equation|paragraph|statement|task(?:-\w+)?)$/
const OPAQUE = new Set(['pre', 'code', 'kbd', 'samp', 'var', 'svg', 'math'])

/** Resolves a document's links, and leaves on each element only the attributes that are to be written. */
export function prepare(page: Element, context: MarkdownWriteContext): void {
  const { resolver, settings } = context
  const kinds = kindsOf(settings)
  resolvePage(page, { ...context, ask: (question) => question(resolver) })
  walk(page, (node) => keepAddress(node, resolver))
  const linked = linkedIds(page, resolver)

  walk(element('div', {}, [page]), (node) => {
    const { kind: key, generatedId, math, footnote } = marksOf(node)
    const kind = kinds.get(key)
    // Markdown has no chapters, so only their labels stay, as text.
    if (kind && kind.family !== 'division') removeLabel(node)
    if (math) node.properties = { dataTex: textOf(node) }
    const view = attributes(node)
    const isNumbered = isNumberedBlock(kind) && marksOf(node).number !== undefined
    const isKept = linked.has(view.id ?? '') || (!generatedId && (isNumbered || settings.wrapperDivs))
    if (!isKept && !(isNumbered && node.tagName === 'figure')) view.id = undefined
    if (footnote || math) return true
    view.classes.remove(
      ...[...view.classes].filter(
        (name) => REGAINED.test(name) && !(name === 'recto-equation' && node.tagName === 'div'),
      ),
    )
    if (!settings.wrapperDivs) keepEssentials(node)
    return node.tagName !== 'svg' && node.tagName !== 'math'
  })
  idsToAnchors(page, settings.wrapperDivs)
}

/** Takes out the footnotes and leaves their calls. Beside a note's blocks, the library would drop the sentence's spaces. */
export function liftFootnotes(page: Element): Element[] {
  const found: Element[] = []
  walk(page, (node) => {
    if (marksOf(node).footnote || marksOf(node).footnoteCall) found.push(node)
  })
  return found.flatMap((node) => {
    const { footnote, number = '' } = marksOf(node)
    const note = mark(element('div', {}, node.children), { footnote: true, number })
    replaceMarks(node, { footnoteCall: `[^${number}]`, number }).children = [text(number)]
    return footnote ? note : []
  })
}

/** A key that found nothing is still a citation, and a link to another site still follows that site's inventory. */
function keepAddress(node: Element, resolver: Resolver): void {
  const { to = [], optional } = marksOf(node).reference ?? {}
  const [address, ...others] = to
  if (!address) return
  const parts = others.length > 0 ? childElements(node) : [node]
  if (optional && parts.every(({ tagName }) => tagName === 'cite'))
    mark(node, { citation: { works: to.map(({ keys: [key = ''] }) => ({ key })) } })
  if (node.tagName !== 'a' || !findOutside(address, resolver)) return
  const [key = ''] = address.keys
  node.properties.href = address.document === undefined ? key : `${OTHER_SITE}${address.document}#${key}`
}

function keepEssentials(node: Element): void {
  if (node.tagName === 'svg' || node.tagName === 'math') return
  const view = attributes(node)
  const align = /text-align:\s*(left|right|center)/.exec(view.get('style') ?? '')?.[1]
  const classes = [...view.classes].filter((name) => name.startsWith('recto') || name === 'unnumbered')
  for (const [name] of [...view]) if (name !== 'id' && !ESSENTIAL.has(name)) view.delete(name)
  view.classes.add(...classes)
  if (align && /^t[dh]$/.test(node.tagName)) view.set('align', align)
}

/** Gives an anchor to each id that has no other place. Code can hold none, so those in it move before it. */
function idsToAnchors(parent: Element, keepsAttributes: boolean): void {
  parent.children = parent.children.flatMap((node): ElementContent[] => {
    if (!isElement(node) || marksOf(node).workList) return [node]
    if (OPAQUE.has(node.tagName)) return keepsAttributes || node.tagName === 'svg' ? [node] : [...takeIds(node), node]
    idsToAnchors(node, keepsAttributes)
    const id = idOf(node)
    const hasPlace =
      keepsAttributes ||
      /^(?:figure|table)$/.test(node.tagName) ||
      hasClass(node, 'recto-equation') ||
      isStatement(node)
    if (id === undefined || (hasPlace && !marksOf(node).footnote)) return [node]
    delete node.properties.id
    const line = isBlock(node) || /^t[dhr]$/.test(node.tagName) ? firstLine(node) : undefined
    line?.children.unshift(anchor(id))
    return line ? [node] : [anchor(id), node]
  })
}

/** A numbered block that is no figure, table or equation, such as a theorem. */
export function isStatement(node: Element): boolean {
  const { number, kind } = marksOf(node)
  const isChapter = kind === 'chapter' || kind === 'appendix'
  return node.tagName === 'div' && number !== undefined && !isChapter && !hasClass(node, 'recto-equation')
}

function takeIds(node: Element): Element[] {
  const anchors: Element[] = []
  walk(element('div', {}, [node]), (inner) => {
    const id = idOf(inner)
    if (id !== undefined) anchors.push(anchor(id))
    delete inner.properties.id
  })
  return anchors
}

function firstLine(node: Element): Element | undefined {
  if (/^(?:hr|pre|ul|ol|dl|table|figure)$/.test(node.tagName) || hasClass(node, 'recto-admonition')) return undefined
  const first = firstContent(node)
  return isElement(first) && (isBlock(first) || node.tagName === 'tr') ? (firstLine(first) ?? node) : node
}

function anchor(id: string): Element {
  return element('a', { id })
}
