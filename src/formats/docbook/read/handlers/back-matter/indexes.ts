import type { Element } from 'hast'
import { text, word } from '../../../../../core/tree/build.ts'
import { mark, type Word } from '../../../../../core/tree/marks.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { linkByTitle } from '../../linking.ts'
import { block, classed, each, joined } from '../../shapes.ts'
import { attribute, child, is, names, sourceLang, tokens } from '../../source.ts'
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
    result.children = [...result.children, ...new GeneratedIndex(state, occurrences, place).write()]
  })
  return result
}

/** An index with a `type` lists the terms of that type. One with none lists those that no such index takes. */
function listedIn(state: Conversion, node: DocbookElement): (occurrence: Occurrence) => boolean {
  const own = attribute(node, 'type')
  const taken = new Set(state.survey.indexes.flatMap((other) => attribute(other, 'type') ?? []))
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
