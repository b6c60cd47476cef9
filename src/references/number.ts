import type { Element, Parents, Root } from 'hast'
import type { Context } from '../core/context.ts'
import type { Warn } from '../core/messages/message.ts'
import { addClass, idOf } from '../core/tree/attributes.ts'
import { text } from '../core/tree/build.ts'
import { mark, marksOf } from '../core/tree/marks.ts'
import { isContainer, langOf } from '../core/tree/structure.ts'
import { captionOf, titleOf } from '../core/tree/titles.ts'
import { childElements, walk } from '../core/tree/walk.ts'
import { type Count, Counters } from './counters.ts'
import { turnWithLanguage } from './direction.ts'
import { isNumberedBlock, type Kind, type Kinds, kindsOf, mayHaveKind } from './kinds.ts'
import { removeLabel, writeEquationLabel, writeLabel } from './labels.ts'
import { numberItems } from './list-items.ts'
import type { ReferenceSettings } from './options.ts'
import { isUnnumbered, ownLabel } from './own-labels.ts'
import { partsOf } from './parts.ts'
import { fillText } from './template.ts'
import { type Wording, wordingFor } from './wording.ts'

/** Where a document stands in a book of many files. */
export interface BookPlace {
  kind: 'chapter' | 'appendix'
  /** From 1, among the files of its kind. */
  index: number
}

/** What holds at one place in the tree. */
interface Scope {
  lang: string
  /** Whether chapters restart the numbers of their figures. */
  inBook: boolean
  divisions: Counters
  blocks: Counters
  /** Absent where sections get no numbers. `depth` is how many more levels do. */
  sections: { counters: Counters; depth: number } | undefined
  /** The number of the list item around this place. */
  item: string | undefined
}

const NUMBERED_DIVISIONS = new Set(['part', 'chapter', 'appendix'])

/** Numbers divisions, sections, figures and their kin, and writes the labels. Doing it again changes nothing. */
export function numberTree(tree: Root, context: Context<ReferenceSettings>, place?: BookPlace): void {
  new Numbering(context, place).run(tree)
}

/** Most elements have no number, and change nothing for those inside them. */
function isPlain(node: Element): boolean {
  return !mayHaveKind(node) && !marksOf(node).word && node.tagName !== 'ol' && node.properties.lang === undefined
}

class Numbering {
  readonly #settings: ReferenceSettings
  readonly #warn: Warn
  readonly #unknownLanguages = new Set<string>()
  readonly #kinds: Kinds
  readonly #place: BookPlace | undefined
  /** Subfigures, which their whole has numbered. */
  readonly #parts = new Set<Element>()
  #sectionDepth: number

  constructor({ settings, warn }: Context<ReferenceSettings>, place: BookPlace | undefined) {
    this.#settings = settings
    this.#warn = warn
    this.#kinds = kindsOf(settings)
    this.#place = place
    this.#sectionDepth = settings.numberSections === true ? Number.POSITIVE_INFINITY : Number(settings.numberSections)
  }

  run(tree: Root): void {
    this.#visitChildren(tree, this.#newVolume(this.#settings.lang, false))
  }

  #visitChildren(parent: Parents, scope: Scope): void {
    walk(parent, (node) => {
      if (isPlain(node)) return true
      this.#visit(node, scope)
      return false
    })
  }

  #visit(node: Element, outer: Scope): void {
    const lang = langOf(node, outer.lang)
    const scope = lang === outer.lang ? outer : { ...outer, lang }
    if (lang !== outer.lang || isContainer(node)) turnWithLanguage(node, lang, outer.lang)
    const { word } = marksOf(node)
    if (word) node.children = [text(this.#wording(lang, node).words[word])]
    if (node.tagName === 'ol') this.#visitList(node, scope)
    else this.#visitChildren(node, this.#enter(node, scope))
  }

  /** Numbers the element, and returns the scope for its children. */
  #enter(node: Element, scope: Scope): Scope {
    if (isContainer(node)) return this.#enterDocument(node, scope)
    const kind = this.#kinds.of(node)
    if (kind?.family === 'division') return this.#enterDivision(node, kind, scope)
    if (kind?.family === 'section') return this.#enterSection(node, kind, scope)
    if (kind && isNumberedBlock(kind) && !this.#parts.has(node)) this.#numberBlock(node, kind, scope)
    return scope
  }

  #enterDocument(node: Element, { lang }: Scope): Scope {
    node.properties.lang = lang
    this.#sectionDepth = marksOf(node).sectionDepth ?? this.#sectionDepth
    const kind = this.#kinds.get(this.#place?.kind) ?? this.#kinds.of(node)
    const scope = this.#newVolume(lang, kind?.key === 'book' || kind?.key === 'part' || this.#place !== undefined)
    if (kind && this.#place) {
      scope.divisions.skipTo(kind.counter, this.#place.index)
      return this.#enterDivision(node, kind, scope)
    }
    if (kind?.family === 'division') addClass(node, `recto-${kind.key}`)
    return isUnnumbered(node) || kind?.key === 'refentry' ? { ...scope, sections: undefined } : scope
  }

  #enterDivision(node: Element, kind: Kind, scope: Scope): Scope {
    addClass(node, `recto-${kind.key}`)
    const counts = NUMBERED_DIVISIONS.has(kind.key) && !isUnnumbered(node)
    const count = counts ? scope.divisions.next(kind.counter, kind.numerals, kind.numberPrefix) : undefined
    const number = this.#label(node, kind, count, scope)
    if (kind.key === 'book' || (kind.key === 'article' && !scope.inBook))
      return this.#newVolume(scope.lang, kind.key === 'book')
    if (kind.key === 'article')
      return { ...scope, divisions: new Counters(), inBook: false, sections: this.#newSections('') }
    if (number === undefined || kind.key === 'part') return { ...scope, sections: undefined }
    const blocks = scope.inBook ? new Counters(`${number}.`) : scope.blocks
    return { ...scope, blocks, sections: this.#newSections(`${number}.`) }
  }

  #enterSection(node: Element, kind: Kind, scope: Scope): Scope {
    const { sections } = scope
    const counts = sections && sections.depth > 0 && captionOf(node) && !isUnnumbered(node)
    const number = this.#label(
      node,
      kind,
      counts ? sections.counters.next(kind.counter, kind.numerals) : undefined,
      scope,
    )
    const inner =
      sections && number !== undefined ? { counters: new Counters(`${number}.`), depth: sections.depth - 1 } : undefined
    return { ...scope, sections: inner, item: undefined }
  }

  #numberBlock(node: Element, kind: Kind, scope: Scope): void {
    const counts = this.#wantsNumber(node, kind) && !isUnnumbered(node)
    // TeX gives no number to a row with a `\tag`.
    const isTagged = kind.key === 'equation' && ownLabel(node) !== undefined
    const count = counts && !isTagged ? scope.blocks.next(kind.counter, kind.numerals, kind.numberPrefix) : undefined
    const number = this.#label(node, kind, count, scope)
    if (number !== undefined) this.#numberParts(node, kind, number)
  }

  #wantsNumber(node: Element, kind: Kind): boolean {
    if (kind.family === 'statement' || captionOf(node)) return true
    if (kind.key !== 'equation') return false
    const { equationRows, names, localNames } = marksOf(node)
    return node.tagName === 'span' || Boolean(idOf(node) ?? equationRows ?? names ?? localNames)
  }

  #numberParts(whole: Element, kind: Kind, parent: string): void {
    const counters = new Counters()
    for (const part of partsOf(whole, this.#kinds)) {
      this.#parts.add(part)
      const isRow = part.tagName === 'span'
      if (isUnnumbered(part) || !(isRow || titleOf(part) || idOf(part))) continue
      const { number: letter, sequence } = counters.next('part', kind.subNumerals)
      const own = ownLabel(part) ?? letter
      const number = fillText(kind.subNumber, { parent, number: own })
      mark(part, { kind: kind.key, number, sequence: sequence && { ...sequence, series: `${parent}/` } })
      if (!isRow) writeLabel(part, kind.subCaption, { number: own })
      this.#numberParts(part, kind, number)
    }
  }

  #visitList(list: Element, scope: Scope): void {
    numberItems(list, scope.item)
    for (const item of childElements(list)) this.#visit(item, { ...scope, item: marksOf(item).number })
  }

  /** Gives the element its number, or the author's own, and returns it. */
  #label(node: Element, kind: Kind, counted: Count | undefined, { lang }: Scope): string | undefined {
    const label = ownLabel(node)
    if (label !== undefined) node.properties.dataRectoLabel = label
    const count = label && !isUnnumbered(node) ? { number: label } : counted
    if (!count && marksOf(node).number !== undefined) removeLabel(node)
    mark(node, { kind: kind.key, number: count?.number, sequence: count?.sequence })
    if (!count) return undefined

    const { name, caption, reference } = this.#wording(lang, node).kind(kind.key)
    const values = { name, number: count.number, label: fillText(reference, { name, number: count.number }) }
    if (kind.key !== 'equation' || node.tagName === 'figure') writeLabel(node, caption, values)
    else if (node.tagName !== 'span') writeEquationLabel(node, caption, values)
    return count.number
  }

  #wording(lang: string, { position }: Element): Wording {
    const wording = wordingFor(lang, this.#settings)
    if (!wording.isKnown && !this.#unknownLanguages.has(lang)) {
      this.#unknownLanguages.add(lang)
      const reason = `There is no wording for the language \`${lang}\`, so labels are in English. Add it to \`languages\``
      this.#warn('no-wording', reason, position, 'advice')
    }
    return wording
  }

  #newVolume(lang: string, inBook: boolean): Scope {
    const sections = this.#newSections('')
    return { lang, inBook, divisions: new Counters(), blocks: new Counters(), sections, item: undefined }
  }

  #newSections(prefix: string): Scope['sections'] {
    return { counters: new Counters(prefix), depth: this.#sectionDepth }
  }
}
