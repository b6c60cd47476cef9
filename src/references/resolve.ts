import type { Element, ElementContent, Parents, RootContent } from 'hast'
import { budget } from '../core/limits.ts'
import type { Place, Warn } from '../core/messages/message.ts'
import { addClass, idOf } from '../core/tree/attributes.ts'
import { at, element, text } from '../core/tree/build.ts'
import { type GeneratedList, mark, marksOf, type Reference } from '../core/tree/marks.ts'
import { idCarrierOf, langOf } from '../core/tree/structure.ts'
import { decodeUrl, splitUrl } from '../core/tree/url.ts'
import { costOf, textOf, walk } from '../core/tree/walk.ts'
import { type Answer, answerReference } from './answer.ts'
import { OTHER_SITE } from './inventories/other-sites.ts'
import { answerList } from './lists.ts'
import type { ReferenceSettings } from './options.ts'
import type { Resolver } from './resolver.ts'

const SOURCE_URL = /^[^:/?#][^:?#]*\.(?:org|md|markdown|mdx|mdoc|xml|dbk|docbook)(?:#|$)/i
const HTML_URL = /^[^:/?#][^:?#]*\.html?(?:#|$)/i

/** Every look-up of a page goes through this, so that a project can ask again and see whether the page is stale. */
export type Ask = (question: (resolver: Resolver) => Answer) => Answer

export interface ResolveContext {
  settings: ReferenceSettings
  warn: Warn
  ask: Ask
}

interface Resolving extends ResolveContext {
  spend: (cost: number, place: Place | undefined) => void
}

interface Spot {
  lang: string
  page: string
  sectionId: string | undefined
  isInLink: boolean
}

/** Turns the references of one page into links with their text, and fills its generated lists. */
export function resolvePage(page: Element, { settings, warn, ask }: ResolveContext): void {
  const spend = budget('The text of the references and lists of this page', 'repetition', settings.limits)
  const context = { settings, warn, ask, spend }
  const lang = langOf(page, settings.lang)
  resolveBelow(page, { lang, page: marksOf(page).page?.name ?? '', sectionId: undefined, isInLink: false }, context)
}

function resolveBelow(top: Element, outer: Spot, context: Resolving): void {
  let holdersOfLists: Set<Parents> | undefined
  walk(top, (node, parent) => {
    if (!mayMatter(node)) return true
    const spot = spotOf(node, outer)
    const { reference, list, math, resolved } = marksOf(node)
    if (list) holdersOfLists = (holdersOfLists ?? new Set()).add(parent)
    if (resolved) return false
    resolveBelow(node, node.tagName === 'a' ? { ...spot, isInLink: true } : spot, context)
    if (reference) resolveReference(node, reference, spot, context)
    else if (list) fillList(node, list, spot, context)
    else if (math) resolveInTex(node, spot, context)
    else if (node.tagName === 'a') resolvePlainLink(node, spot, context)
    return false
  })
  for (const parent of holdersOfLists ?? []) parent.children = parent.children.filter((node) => !isEmptyList(node))
}

function mayMatter({ tagName, properties, data }: Element): boolean {
  return data !== undefined || tagName === 'a' || tagName === 'section' || properties.lang !== undefined
}

function fillList(node: Element, list: GeneratedList, spot: Spot, context: Resolving): void {
  const answer = context.ask((resolver) => answerList({ ...spot, list }, resolver))
  apply(node, answer, spot, context)
}

function isEmptyList(node: RootContent): boolean {
  return node.type === 'element' && node.children.length === 0 && !!marksOf(node).list && !node.properties.id
}

function spotOf(node: Element, outer: Spot): Spot {
  if (node.tagName !== 'section' && node.properties.lang === undefined) return outer
  const sectionId = node.tagName === 'section' ? idOf(idCarrierOf(node)) : outer.sectionId
  return { ...outer, lang: langOf(node, outer.lang), sectionId }
}

function resolveReference(node: Element, reference: Reference, spot: Spot, context: Resolving): void {
  const question = { reference, lang: spot.lang, hasText: node.children.length > 0 }
  const answer = context.ask((resolver) => answerReference(question, resolver))
  // An optional reference with an `href` is an ordinary link to something that is no document of the site.
  const isOrdinary = node.properties.href && answer.node?.tagName !== 'a' && answer.problems.length === 0
  if (!isOrdinary) apply(node, answer, spot, context)
  else if (!question.hasText) node.children = [text(reference.to[0]?.file ?? String(node.properties.href))]
}

/** Makes `node` the answer, keeping the attributes and the text that the author gave it. */
function apply(node: Element, answer: Answer, { isInLink }: Spot, { warn, spend }: Resolving): void {
  for (const { ruleId, reason } of answer.problems) warn(ruleId, reason, node.position)
  const { tagName, properties, children } = answer.node ?? element('span')
  spend(costOf(children), node.position)
  const { className, ...others } = properties
  delete node.properties.href
  if (Array.isArray(className)) for (const name of className) addClass(node, String(name))
  Object.assign(node.properties, others)
  node.tagName = tagName
  if (node.children.length === 0) node.children = children
  if (isInLink) unlink(node)
  mark(node, { resolved: true })
}

/** HTML allows no link inside another. */
function unlink(node: ElementContent): void {
  if (node.type !== 'element') return
  if (node.tagName === 'a') node.tagName = 'span'
  delete node.properties.href
  node.children.forEach(unlink)
}

function resolvePlainLink(node: Element, spot: Spot, context: Resolving): void {
  const { href } = node.properties
  if (typeof href !== 'string') return
  if (href.startsWith('#')) resolveFragmentLink(node, href, context)
  else if (SOURCE_URL.test(href) || isHtmlSource(href, context)) resolveSourceLink(node, href, spot, context)
  else if (href.startsWith(OTHER_SITE)) {
    if (textOf(node) === href) node.children = []
    resolveReference(node, { to: [{ keys: [decodeUrl(href)] }], style: 'label' }, spot, context)
  }
}

/** Most links to HTML are to pages as they are published, and stay as they are. */
function isHtmlSource(href: string, { ask }: Resolving): boolean {
  if (!HTML_URL.test(href)) return false
  const answer = ask(({ site, table }) => {
    const lookup = site.find({ keys: [], file: decodeUrl(splitUrl(href)[0]) }, table)
    const isSource = lookup.status === 'found' && /\.html?$/i.test(lookup.target.table.path)
    return { node: isSource ? element('a') : undefined, problems: [] }
  })
  return answer.node !== undefined
}

/** A link to the source of a page leads to the page, in whatever format it is written. */
function resolveSourceLink(node: Element, href: string, spot: Spot, context: Resolving): void {
  const [file, suffix] = splitUrl(href)
  const to = [{ keys: suffix.length > 1 ? [decodeUrl(suffix.slice(1))] : [], file: decodeUrl(file) }]
  resolveReference(node, { to, style: 'title', optional: true }, spot, context)
}

/** A plain `#id` may have ended up on another page of its document. */
function resolveFragmentLink(node: Element, href: string, { ask }: Resolving): void {
  const answer = ask(({ table, href: hrefOf }) => {
    const target = table?.get(decodeUrl(href.slice(1)))?.[0]
    return { node: target && element('a', { href: hrefOf(target) }), problems: [] }
  })
  if (!answer.node) return
  node.properties.href = answer.node.properties.href
  mark(node, { resolved: true })
}

/** MathML has no links that browsers follow, so a `\ref` in a formula becomes its number. */
function resolveInTex(node: Element, spot: Spot, context: Resolving): void {
  const tex = textOf(node)
  const resolved = tex.replace(/\\(eq)?ref\{([^{}]+)\}/g, (_, isEquation, key: string) => {
    const link = at(element('a'), node)
    resolveReference(link, { to: [{ keys: [key] }], style: isEquation ? 'parenthesized' : 'number' }, spot, context)
    return `\\text{${textOf(link)
      .replace(/[\\^~]/g, ' ')
      .replace(/[{}$&#%_]/g, '\\$&')}}`
  })
  if (resolved !== tex) node.children = [text(resolved)]
}
