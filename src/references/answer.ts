import type { Element, ElementContent } from 'hast'
import { element, text } from '../core/tree/build.ts'
import { type Address, mark, type Reference } from '../core/tree/marks.ts'
import { groupPhrases, joinPhrases } from './groups.ts'
import { kindsOf } from './kinds.ts'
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
  const link = (target: Target, children: ElementContent[]): Element =>
    mark(element('a', { className: ['recto-ref'], href: resolver.href(target) }, children), { resolved: true })

  /** The target, or what to show for want of one. */
  const locate = (address: Address): Target | Element => {
    const lookup = resolver.site.find(address, resolver.table)
    if (lookup.status === 'found') return lookup.target
    const children = hasText ? [] : [text(nameOf(address))]
    if (lookup.status === 'draft') {
      problems.push(explain(lookup, address, resolver))
      return element('span', {}, children)
    }
    const mayBeMissing = reference.optional && !kindsOf(resolver.settings).byIdPrefix(nameOf(address))
    if (mayBeMissing && (hasText || lookup.status !== 'ambiguous'))
      return element(hasText ? 'span' : 'cite', {}, children)
    problems.push(explain(lookup, address, resolver))
    const fallback = lookup.status === 'ambiguous' ? lookup.fallback : undefined
    return fallback ?? element('span', { className: ['recto-unresolved'] }, children)
  }

  const [address] = reference.to
  if (address && (hasText || reference.to.length === 1)) {
    const target = locate(address)
    if ('tagName' in target) return { node: target, problems }
    if (hasText) return { node: link(target, []), problems }
    const source = address.textFrom === undefined ? undefined : locate({ ...address, keys: [address.textFrom] })
    const children = source && 'node' in source ? words.of(source, { style: 'content' }) : words.of(target, reference)
    return { node: link(target, children.length > 0 ? children : [text(nameOf(address))]), problems }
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
