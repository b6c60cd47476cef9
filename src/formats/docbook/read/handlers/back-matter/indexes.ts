import type { Element } from 'hast'
import { text, word } from '../../../../../core/tree/build.ts'
import { mark, type Word } from '../../../../../core/tree/marks.ts'
import { type BuiltIn, type BuiltIns, COST_OF_AN_ELEMENT, type Conversion, perDocument } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { linkByTitle } from '../../linking.ts'
import { locate } from '../../positions.ts'
import { block, classed, each, joined } from '../../shapes.ts'
import { attribute, child, is, names, type SourceNode, sourceLang, tokens } from '../../source.ts'
import { componentMarks, depthOf, sectionOf } from '../structure/sections.ts'
import { GeneratedIndex } from './generated-index.ts'
import { indexterm, type Occurrence, occurrencesIn } from './index-terms.ts'

const WRITTEN = names('indexdiv indexentry')

/** An index that its author has not written out is filled in when every term has been seen. */
function index(state: Conversion, node: DocbookElement): Element {
  const result = mark(
    sectionOf(state, node, state.title(node) ?? [word('index')], state.content(node)),
    componentMarks(state),
  )
  if (child(node, WRITTEN)) return result
  const book = is(node, 'index') ? state.closest('book') : undefined
  const lang = state.stack.map(sourceLang).findLast(Boolean) ?? state.context.settings.lang
  const place = { name: `index ${state.deferred.length}`, lang, depth: depthOf(state) + 1 }
  state.deferred.push(() => {
    const isListed = listedIn(state, node)
    const occurrences = occurrencesIn(state).filter(
      (occurrence) => (!book || occurrence.book === book) && isListed(occurrence),
    )
    countRepeats(state, node, occurrences)
    const written = new GeneratedIndex(state, occurrences, place).write()
    locate(written, node)
    result.children = [...result.children, ...written]
  })
  return result
}

const timesListedIn = perDocument(() => new Map<Occurrence, number>())

/** A term may be in the index of its book and in that of its set. Any further copy counts against the limit. */
function countRepeats(state: Conversion, node: DocbookElement, occurrences: Occurrence[]): void {
  const timesListed = timesListedIn(state)
  for (const occurrence of occurrences) {
    const times = (timesListed.get(occurrence) ?? 0) + 1
    timesListed.set(occurrence, times)
    if (times > 2) state.repeat(sizeOf(occurrence.term) + COST_OF_AN_ELEMENT * occurrence.locators.length, node)
  }
}

function sizeOf(node: SourceNode): number {
  if (node.type !== 'element') return node.value.length
  return node.children.reduce((sum, inner) => sum + sizeOf(inner), COST_OF_AN_ELEMENT)
}

const typesIn = perDocument((state) => new Set(state.survey.indexes.flatMap((node) => attribute(node, 'type') ?? [])))

/** An index with a `type` lists the terms of that type. One with none lists those that no such index takes. */
function listedIn(state: Conversion, node: DocbookElement): (occurrence: Occurrence) => boolean {
  const own = attribute(node, 'type')
  const taken = typesIn(state)
  return ({ term }) => (own === undefined ? !taken.has(attribute(term, 'type') ?? '') : attribute(term, 'type') === own)
}

/** A line of an index that is written out. */
function writtenLine(lead?: Word): BuiltIn {
  return (state, node) => {
    const places = tokens(node, 'linkends').map((id) => [linkByTitle(id)])
    const opening = lead ? [word(lead), text(' ')] : []
    return classed('div', node.localName, [...opening, ...joined([state.content(node), ...places], ', ')])
  }
}

export const indexes: BuiltIns = {
  ...each('index setindex', index),
  indexterm,
  ...each('primary secondary tertiary see seealso', (state, node) => state.content(node)),
  indexentry: block('div'),
  ...each('primaryie secondaryie tertiaryie', writtenLine()),
  seeie: writtenLine('see'),
  seealsoie: writtenLine('seeAlso'),
}
