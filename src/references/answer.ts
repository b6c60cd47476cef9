import type { Element, ElementContent } from 'hast'
import { mappedPath } from '../core/input/paths.ts'
import { element, text } from '../core/tree/build.ts'
import { type Address, mark, marksOf, type Reference } from '../core/tree/marks.ts'
import { idCarrierOf } from '../core/tree/structure.ts'
import { textOf } from '../core/tree/walk.ts'
import { groupPhrases, joinPhrases } from './groups.ts'
import { findOutside } from './inventories/other-sites.ts'
import { kindsOf } from './kinds.ts'
import type { Lookup } from './lookup.ts'
import { explain, nameOf } from './problems.ts'
import { ReferenceText } from './reference-text.ts'
import type { Problem, Resolver } from './resolver.ts'
import type { Target } from './targets.ts'

/** What a reference or a generated list becomes. */
export interface Answer {
  /** With no children, it takes the author's. Absent where nothing is to be shown. */
  node: Element | undefined
  problems: Problem[]
}

export interface Question {
  reference: Reference
  lang: string
  /** Whether the author gave the link its text. */
  hasText: boolean
}

export function answerReference({ reference, lang, hasText }: Question, resolver: Resolver): Answer {
  const words = new ReferenceText(resolver, lang)
  const problems: Problem[] = []
  const keys = new Map<Target, string>()
  const link = (target: Target, children: ElementContent[]): Element =>
    anchor(resolver.href(target), hasText || /\S/.test(textOf(children)) ? children : [text(keys.get(target) ?? '')])

  /** The target, or what to show for want of one. */
  const locate = (address: Address): Target | Element => {
    const children = hasText ? [] : [text(nameOf(address))]
    const outside = findOutside(address, resolver)
    if (outside && 'url' in outside) return anchor(outside.url, hasText ? [] : [text(outside.title)])
    if (outside) {
      problems.push(outside)
      return element('span', { className: ['recto-unresolved'] }, children)
    }
    const lookup = find(address, reference, resolver)
    if (lookup.status === 'found') {
      keys.set(lookup.target, nameOf(address))
      return lookup.target
    }
    if (lookup.status === 'draft') {
      problems.push(explain(lookup, address, resolver))
      return element('span', {}, children)
    }
    const mayBeMissing = reference.optional && !kindsOf(resolver.settings).byIdPrefix(nameOf(address))
    if (mayBeMissing && (hasText || lookup.status !== 'ambiguous')) {
      if (address.unknownWork) problems.push({ ruleId: 'unknown-citation', reason: address.unknownWork })
      return element(hasText ? 'span' : 'cite', {}, children)
    }
    problems.push(explain(lookup, address, resolver))
    const fallback = lookup.status === 'ambiguous' ? lookup.fallback : undefined
    if (fallback) keys.set(fallback, nameOf(address))
    return fallback ?? element('span', { className: ['recto-unresolved'] }, children)
  }

  const [address] = reference.to
  if (address && (hasText || reference.to.length === 1)) {
    const target = locate(address)
    if ('tagName' in target) return { node: target, problems }
    if (hasText) return { node: link(target, []), problems }
    const source = address.textFrom === undefined ? undefined : locate({ ...address, keys: [address.textFrom] })
    const children = source && 'node' in source ? words.of(source, { style: 'content' }) : words.of(target, reference)
    return { node: link(target, children), problems }
  }

  const located = reference.to.map(locate)
  const found = groupPhrases(
    located.filter((item) => 'node' in item),
    { reference, site: resolver.site, words, link },
  )
  const missing = located.filter((item) => 'tagName' in item).map((node) => [node])
  // A citation lists its keys, where a sentence would say "and".
  const children =
    found.length === 0
      ? missing.flatMap((nodes, index) => (index ? [text('; '), ...nodes] : nodes))
      : joinPhrases([...found, ...missing], words.wording)
  return { node: element('span', { className: ['recto-refs'] }, children), problems }
}

function anchor(href: string, children: ElementContent[]): Element {
  return mark(element('a', { className: ['recto-ref'], href }, children), { resolved: true })
}

/** What may be a citation's key finds no id that Recto made up, as a heading may have one like it by chance. */
function find(address: Address, { optional }: Reference, { site, table, settings }: Resolver): Lookup {
  const file = address.file && mappedPath(address.file, settings)
  const lookup = site.find(file ? { ...address, file } : address, table)
  // An ordinary link to a page is still one where its fragment is no target, as another tool may write that id.
  if (optional && address.file !== undefined && lookup.status === 'no-target') {
    const page = site.find({ keys: [], file: file || address.file }, table)
    if (page.status === 'found') return { status: 'found', target: { ...page.target, id: address.keys[0] } }
  }
  if (!optional || address.file !== undefined || lookup.status !== 'found') return lookup
  const { node, id = '' } = lookup.target
  const { generatedId, names = [], localNames = [] } = { ...marksOf(node), ...marksOf(idCarrierOf(node)) }
  const isByName = address.keys.some((key) => names.includes(key) || localNames.includes(key))
  return generatedId && address.keys.includes(id) && !isByName ? site.find(address, undefined) : lookup
}
