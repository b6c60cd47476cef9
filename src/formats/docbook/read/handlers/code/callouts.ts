import type { Element } from 'hast'
import { element, text } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { type BuiltIns, type Conversion, perDocument } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { linkendOf, linkTo } from '../../linking.ts'
import { block, classed, each, empty, filledList, joined } from '../../shapes.ts'
import { children, tokens } from '../../source.ts'
import { AREAS, imageWithAreas } from './areas.ts'
import { asCallout, calloutKey, calloutMark, labelOf } from './callout-marks.ts'

/** The marks that an earlier callout explains. They link to that one. */
const explainedIn = perDocument(() => new Set<string>())

function callout(state: Conversion, node: DocbookElement): Element {
  const ids = tokens(node, 'arearefs')
  const labels = ids.map((id) => labelOf(state, state.byId(id)) ?? '?')
  const marks = ids.map((id, index) => [asCallout(linkTo(id, [text(labels[index] ?? '?')]))])
  const unexplained = ids.filter((id) => !explainedIn(state).has(id))
  for (const id of ids) explainedIn(state).add(id)
  const entry = classed('div', 'callout', [
    element('dt', {}, joined(marks, ' ')),
    element('dd', {}, state.content(node)),
  ])
  return mark(entry, { localNames: unexplained.map(calloutKey), idHint: `${ids[0] ?? 'mark'}-callout` })
}

function coref(state: Conversion, node: DocbookElement): Element {
  const id = linkendOf(node) ?? ''
  const original = state.byId(id)
  return original ? calloutMark(state, original) : asCallout(linkTo(id, [text('?')]))
}

export const callouts: BuiltIns = {
  co: (state, node) => calloutMark(state, node),
  coref,
  callout,
  calloutlist: (state, node) => filledList(state, node, 'callout', classed('dl', 'calloutlist', [])),
  ...each('programlistingco screenco', block('div')),
  ...each('imageobjectco graphicco', imageWithAreas),
  // The listing or the picture beside an `areaspec` shows its marks.
  areaspec: (state, node) => void state.omit(children(node, AREAS)),
  areaset: (state, node) => void state.omit(children(node, 'area')),
  area: empty,
}
