import type { Element, ElementContent } from 'hast'
import { hasClass } from '../../../../../core/tree/attributes.ts'
import { wrapInlineRuns } from '../../../../../core/tree/blocks.ts'
import { element, text, word } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { isElement } from '../../../../../core/tree/walk.ts'
import { type BuiltIns, COST_OF_AN_ELEMENT, type Conversion, perDocument } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { instruction } from '../../instructions.ts'
import { linkByTitle } from '../../linking.ts'
import { block, classed, inline, titleLine } from '../../shapes.ts'
import { attribute, child, childrenExcept, is, plain } from '../../source.ts'
import { firstParagraph } from './blocks.ts'

const FEWEST_LISTED = 5
const SET_PARTS = ['db-qandadiv', 'db-qandaentry']

const entriesIn = perDocument((): Element[] => [])
const numbersIn = perDocument(() => ({
  of: new Map<DocbookElement | undefined, string>(),
  childCounts: new Map<DocbookElement | undefined, number>(),
}))

/** Gives a division or an entry the next number in its parent: `2.1.` */
function count(state: Conversion, node: DocbookElement): string {
  const { of, childCounts } = numbersIn(state)
  const index = (childCounts.get(state.parent) ?? 0) + 1
  const number = `${of.get(state.parent) ?? ''}${index}.`
  childCounts.set(state.parent, index)
  of.set(node, number)
  return number
}

function labelStyle(state: Conversion): string {
  return attribute(state.closest('qandaset'), 'defaultlabel') ?? 'number'
}

function qandadiv(state: Conversion, node: DocbookElement): Element {
  const number = count(state, node)
  const [title] = titleLine(state, node)
  const result = classed('div', 'qandadiv', [...(title ? [title] : []), ...wrapInlineRuns(state.content(node))])
  if (!title || labelStyle(state) !== 'number') return result
  mark(result, { title: title.children })
  title.children = [classed('span', 'label', [text(number)]), text(' '), ...title.children]
  return result
}

function qandaentry(state: Conversion, node: DocbookElement): Element {
  count(state, node)
  const entry = titledByQuestion(block('div')(state, node), child(node, 'question'))
  entriesIn(state).push(entry)
  return entry
}

/** A long set starts with links to its questions, unless `<?dbhtml toc="0"?>` says otherwise. */
function qandaset(state: Conversion, node: DocbookElement): Element {
  const start = entriesIn(state).length
  const result = block('div')(state, node)
  const entries = entriesIn(state).slice(start)
  const toc = instruction(node, 'dbhtml', 'toc')
  if (toc === undefined ? entries.length < FEWEST_LISTED : toc === '0') return result
  // The sets around this one list its questions again.
  if (state.closest('qandaset')) state.repeat(2 * COST_OF_AN_ELEMENT * entries.length, node)
  const items = entries.map((entry, index) => {
    const key = `question ${start + index + 1}`
    mark(entry, { localNames: [key] })
    return element('li', {}, [linkByTitle(key)])
  })
  const first = result.children.findIndex((item) => isElement(item) && SET_PARTS.some((name) => hasClass(item, name)))
  result.children.splice(first, 0, classed('ul', 'questions', items))
  return result
}

/** A reference to an entry, or to its question, reads as the question. */
function titledByQuestion(result: Element, question: DocbookElement | undefined): Element {
  const words = plain(child(question, 'para') ?? child(question, 'simpara') ?? question)
  return words === '' ? result : mark(result, { title: [text(words)] })
}

function labelOf(state: Conversion, node: DocbookElement): ElementContent[] {
  const own = child(node, 'label')
  if (own) return state.one(own)
  const isQuestion = is(node, 'question')
  if (labelStyle(state) === 'qanda') return [classed('span', 'label', [word(isQuestion ? 'question' : 'answer')])]
  const number = isQuestion && labelStyle(state) === 'number' ? numbersIn(state).of.get(state.parent) : undefined
  return number ? [classed('span', 'label', [text(number)])] : []
}

function labelled(state: Conversion, node: DocbookElement): Element {
  const label = labelOf(state, node)
  const result = classed('div', node.localName, wrapInlineRuns(state.flow(childrenExcept(node, 'label'))))
  if (label.length === 0) return result
  const first = firstParagraph(result)
  if (first) first.children = [...label, text(' '), ...first.children]
  else result.children.unshift(element('p', {}, label))
  return result
}

export const questions: BuiltIns = {
  qandaset,
  qandadiv,
  qandaentry,
  question: (state, node) => titledByQuestion(labelled(state, node), node),
  answer: labelled,
  label: inline('span'),
}
