import { slug } from 'github-slugger'
import type { Element } from 'hast'
import { element } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { type BuiltIn, type Conversion, perDocument } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { traces } from '../../shapes.ts'
import { attribute, child, children, names, plain, sourceId, tokens } from '../../source.ts'
import { SECTIONING } from '../structure/sections.ts'

/** A place that the index leads to. */
export interface Locator {
  /** Its id or local name. */
  key: string
  /** An index names each section once for an entry. */
  section: DocbookElement | undefined
}

export interface Occurrence {
  term: DocbookElement
  book: DocbookElement | undefined
  locators: Locator[]
  /** Where its range ends. */
  end?: Locator
}

export const occurrencesIn = perDocument((): Occurrence[] => [])
const rangesIn = perDocument(() => new Map<string | undefined, Occurrence>())

const PARTS = names('primary secondary tertiary see seealso')

/** The ids of a term's parts stay at the term, as any number of indexes may show its words. */
export const indexterm: BuiltIn = (state, node) => {
  const place = state.survey.indexes.length > 0 ? noteOccurrence(state, node) : undefined
  const anchors = traces(state, children(node, PARTS))
  return place && anchors.length === 0 ? place : [...(place ? [place] : []), ...anchors]
}

/** Returns the anchor that the index links to, if it needs one. */
function noteOccurrence(state: Conversion, node: DocbookElement): Element | undefined {
  const occurrences = occurrencesIn(state)
  const section = state.closest(SECTIONING)
  const here = { key: `index term ${occurrences.length}`, section }
  const zones = tokens(node, 'zone').flatMap((id) => {
    const zone = state.survey.ids.get(id)
    return zone ? [{ key: id, section: zone }] : []
  })
  const occurrence = { term: node, book: state.closest('book'), locators: zones.length > 0 ? zones : [here] }
  occurrences.push(occurrence)

  const ranges = rangesIn(state)
  const start = node.attributes.class === 'endofrange' ? ranges.get(attribute(node, 'startref')) : undefined
  if (start) start.end = here
  if (node.attributes.class === 'startofrange') ranges.set(sourceId(node), occurrence)
  if (zones.length > 0 || child(node, 'see')) return undefined
  const words = plain(child(start?.term ?? node, 'primary'))
  return mark(element('span'), { localNames: [here.key], idHint: `index-${slug(words).slice(0, 40)}` })
}
