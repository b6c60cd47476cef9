import type { Element, ElementContent } from 'hast'
import { element, heading, text, word } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import type { Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { linkByTitle, linkTo, withoutInnerLinks } from '../../linking.ts'
import { classed, joined } from '../../shapes.ts'
import { Alphabet, collectEntries, type Entries, type Entry } from './index-entries.ts'
import type { Locator, Occurrence } from './index-terms.ts'

export interface IndexPlace {
  /** Tells the local names of this index from those of another in the document. */
  name: string
  lang: string
  /** That of its letters' headings. */
  depth: number
}

/** Writes one index: a row of letters, and the entries under each. */
export class GeneratedIndex {
  readonly #state: Conversion
  readonly #place: IndexPlace
  readonly #alphabet: Alphabet
  readonly #entries: Entries
  readonly #items = new Map<Entry, Element>()
  /** The entries that a `see` or a `seealso` links to. */
  readonly #cited = new Set<Entry>()

  constructor(state: Conversion, occurrences: Occurrence[], place: IndexPlace) {
    this.#state = state
    this.#place = place
    this.#alphabet = new Alphabet(place.lang)
    this.#entries = collectEntries(occurrences)
  }

  write(): Element[] {
    const groups = [...this.#alphabet.grouped(this.#entries)]
    const divisions = groups.map(([letter, entries]) => this.#division(letter, entries))
    for (const entry of this.#cited) {
      const item = this.#items.get(entry)
      if (item) mark(item, { localNames: [this.#keyOf(entry)] })
    }
    const letters = groups.map(([letter]) => [linkTo(`${this.#place.name} ${letter}`, [letterText(letter)])])
    return groups.length > 1 ? [classed('p', 'index-letters', joined(letters, ' ')), ...divisions] : divisions
  }

  #division(letter: string, entries: Entry[]): Element {
    const title = heading(this.#place.depth, [letterText(letter)])
    mark(title, {
      localNames: [`${this.#place.name} ${letter}`],
      idHint: `letter-${letter.toLowerCase() || 'symbols'}`,
    })
    const items = entries.map((entry) => this.#item(entry))
    return classed('div', 'indexdiv', [title, element('ul', {}, items)])
  }

  #item(entry: Entry): Element {
    const line = joined([this.#words(entry.term), ...placesOf(entry.occurrences)], ', ')
    const below = this.#alphabet.sorted(entry.below).map((inner) => this.#item(inner))
    const item = element('li', {}, [
      ...line,
      ...this.#pointers('see', entry.see),
      ...this.#pointers('seeAlso', entry.seeAlso),
      ...(below.length > 0 ? [element('ul', {}, below)] : []),
    ])
    this.#items.set(entry, item)
    return item
  }

  #pointers(lead: 'see' | 'seeAlso', terms: Map<string, DocbookElement>): ElementContent[] {
    const links = [...terms].map(([words, term]) => {
      const target = this.#entries.get(words.normalize('NFC'))
      if (!target) return this.#words(term)
      this.#cited.add(target)
      return withoutInnerLinks(linkTo(this.#keyOf(target), this.#words(term)))
    })
    return links.length === 0 ? [] : [text(' ('), word(lead), text(' '), ...joined(links, '; '), text(')')]
  }

  /** A copy of a term's words, whose ids stay with the original. */
  #words(term: DocbookElement): ElementContent[] {
    return this.#state.one(withoutIds(term))
  }

  #keyOf(entry: Entry): string {
    return `${this.#place.name} entry ${entry.words}`
  }
}

function withoutIds(node: DocbookElement): DocbookElement {
  const { id: _, 'xml:id': __, ...attributes } = node.attributes
  const children = node.children.map((inner) => (inner.type === 'element' ? withoutIds(inner) : inner))
  return { ...node, attributes, children }
}

function letterText(letter: string): ElementContent {
  return letter === '' ? word('symbols') : text(letter)
}

/** A link for each section in which an entry occurs, which reads as its title. */
function placesOf(occurrences: Occurrence[]): ElementContent[][] {
  const seen = new Set<Locator['section']>()
  return occurrences.flatMap(({ term, locators, end }) =>
    locators.flatMap((locator) => {
      const isRange = end !== undefined && end.section !== locator.section
      if (seen.has(locator.section) && !isRange) return []
      seen.add(locator.section)
      const links = [linkByTitle(locator.key), ...(isRange ? [text(' – '), linkByTitle(end.key)] : [])]
      return [term.attributes.significance === 'preferred' ? [element('strong', {}, links)] : links]
    }),
  )
}
