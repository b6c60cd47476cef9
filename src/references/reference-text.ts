import type { Element, ElementContent } from 'hast'
import { element, text } from '../core/tree/build.ts'
import { marksOf, type Reference } from '../core/tree/marks.ts'
import { copyInline, titleOf } from '../core/tree/titles.ts'
import { isSectioning } from './kinds.ts'
import type { Resolver } from './resolver.ts'
import type { Target } from './targets.ts'
import { fillTemplate } from './template.ts'
import { type Wording, wordingFor } from './wording.ts'

type Manner = Pick<Reference, 'style' | 'template' | 'prefix'>

/** How many references in one title are spelt out. Further ones read as their number or id. */
const MOST_NESTED = 16

/** Writes what a reference to a target reads, in one language. */
export class ReferenceText {
  readonly wording: Wording
  readonly #resolver: Resolver
  /** The titles being copied. A title may hold a reference, even one to itself. */
  readonly #open = new Set<Target>()
  #nestedLeft = 0

  constructor(resolver: Resolver, lang: string) {
    this.#resolver = resolver
    this.wording = wordingFor(lang, resolver.settings)
  }

  /** Empty where neither the target nor anything around it has a number or a title. */
  of(target: Target, manner: Manner): ElementContent[] {
    const { referenceText } = marksOf(target.node)
    if (manner.style === 'content') return this.#copy(titleOf(target.node) ?? target.node.children, target)
    if (manner.style === 'full' && referenceText !== undefined) return [text(referenceText)]
    const subject = subjectOf(target, manner)
    if (subject !== target) return this.of(subject, manner)

    const title = this.title(target)
    if (manner.style === 'template') return this.#fill(manner.template ?? '{label}', target, title, manner)
    if (target.number === undefined) return manner.style === 'full' ? this.#unnumbered(target, title) : title
    if (manner.style === 'number') return [text(target.number)]
    if (manner.style === 'parenthesized') return [text(`(${target.number})`)]
    if (manner.style === 'title' && title.length > 0) return title
    const isFull = manner.style === 'full' && title.length > 0 && target.kind
    return this.#fill(isFull ? this.wording.kind(isFull.key).fullReference : '{label}', target, title, manner)
  }

  title(target: Target, preferShort = false): ElementContent[] {
    const { shortTitle, referenceText } = marksOf(target.node)
    const title = (preferShort ? shortTitle : undefined) ?? titleOf(target.node)
    return title ? this.#copy(title, target) : referenceText === undefined ? [] : [text(referenceText)]
  }

  /** "Figure 1", or with several numbers "Figures 1 and 3". */
  label(target: Target, number: string | ElementContent[], { prefix }: Manner, isPlural = false): ElementContent[] {
    if (!target.kind) return fillTemplate('{number}', { number })
    const { name, plural, reference } = this.wording.kind(target.kind.key)
    const template = prefix === undefined ? reference : '{name} {number}'
    return fillTemplate(template, { name: prefix ?? (isPlural ? plural : name), number })
  }

  #unnumbered(target: Target, title: ElementContent[]): ElementContent[] {
    if (target.kind?.family !== 'section' || target.section === undefined || title.length === 0) return title
    return fillTemplate(this.wording.unnumberedSection, { title, quoted: this.#quote(title) })
  }

  #fill(template: string, target: Target, title: ElementContent[], manner: Manner): ElementContent[] {
    const { kind, number } = target
    // Where a template asks only for a number that is not there, the title keeps the link from being empty.
    if (number === undefined && /\{(?:number|label)\}/.test(template) && !/\{(?:title|quoted)\}/.test(template))
      return title
    const isComponent = kind?.key === 'chapter' || kind?.key === 'appendix'
    const filled = fillTemplate(number === undefined ? withoutNumber(template) : template, {
      name: manner.prefix ?? (kind ? this.wording.kind(kind.key).name : ''),
      number: number ?? '',
      label: number === undefined ? '' : this.label(target, number, manner),
      title: isComponent && manner.style === 'full' ? [element('em', {}, title)] : title,
      quoted: title.length > 0 ? this.#quote(title) : '',
    })
    return title.length === 0 && number !== undefined && /\{(?:title|quoted)\}$/.test(template)
      ? this.label(target, number, manner)
      : filled
  }

  #quote(title: ElementContent[]): ElementContent[] {
    const [open, close] = this.wording.quotes
    return [text(open), ...title, text(close)]
  }

  #copy(nodes: ElementContent[], owner: Target): ElementContent[] {
    if (this.#open.size === 0) this.#nestedLeft = MOST_NESTED
    if (this.#open.has(owner) || this.#open.size > 1) return copyInline(nodes)
    this.#open.add(owner)
    const copy = copyInline(nodes, (reference) => this.#nested(reference, owner))
    this.#open.delete(owner)
    return copy
  }

  #nested(node: Element, owner: Target): ElementContent[] {
    const reference = marksOf(node).reference
    if (!reference) return []
    return reference.to.flatMap((address, index) => {
      const lookup = this.#resolver.site.find(address, owner.table)
      const target = lookup.status === 'found' ? lookup.target : undefined
      const isSpeltOut = target && this.#nestedLeft-- > 0
      const words = isSpeltOut ? this.of(target, reference) : [text(target?.number ?? address.keys[0] ?? '')]
      return index === 0 ? words : [text(', '), ...words]
    })
  }
}

/** What a reference speaks of. A bare anchor reads as the numbered thing or the section around it. */
export function subjectOf(target: Target, { style }: Manner): Target {
  const { referenceText } = marksOf(target.node)
  const hasWords = target.number !== undefined || referenceText !== undefined || titleOf(target.node) !== undefined
  if (hasWords || (isSectioning(target.kind) && target.section === undefined)) return target
  const wantsNumber = style === 'number' || style === 'label' || style === 'parenthesized'
  return (wantsNumber ? target.holder : undefined) ?? target.section ?? target
}

/** Drops the number from a template, with the punctuation that joins it to the title. */
function withoutNumber(template: string): string {
  return template.replace(/^(?:\{name\}\s*)?\{(?:number|label)\}[\s,.:]*/, '')
}
