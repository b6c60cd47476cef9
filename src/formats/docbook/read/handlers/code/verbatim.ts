import type { Element, ElementContent } from 'hast'
import { codeBlock, element, text } from '../../../../../core/tree/build.ts'
import { textOf } from '../../../../../core/tree/walk.ts'
import { type BuiltIns, type Conversion, perDocument } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { classed, classFor, each, inline, joined, phrase, traces } from '../../shapes.ts'
import { attribute, children, childrenExcept, INFO, integer, is, names } from '../../source.ts'
import { foldRuns, trimSpace } from '../../space.ts'
import { withAreas } from './areas.ts'
import { joinLines, splitLines, trimBlankLines } from './lines.ts'

/** Where an address is one fact among others, and not set out on lines. */
const ONE_LINE_PARENTS = names(`affiliation publisher confgroup author editor othercredit person org
  biblioentry biblioset bibliomixed bibliomset`)

/** The number after the last line of the latest numbered listing of each name. */
const nextLinesIn = perDocument(() => new Map<string, number>())

function firstLineOf(state: Conversion, node: DocbookElement, content: ElementContent[]): number | undefined {
  if (node.attributes.linenumbering !== 'numbered') return undefined
  const nextLines = nextLinesIn(state)
  const continued = node.attributes.continuation === 'continues' ? nextLines.get(node.localName) : undefined
  const first = integer(attribute(node, 'startinglinenumber')) ?? continued ?? 1
  nextLines.set(node.localName, first + textOf(content).split('\n').length)
  return first
}

function linesOf(state: Conversion, node: DocbookElement): ElementContent[] {
  const content = [...traces(state, children(node, INFO)), ...state.flow(childrenExcept(node, INFO))]
  return trimBlankLines(withAreas(state, content))
}

function listing(state: Conversion, node: DocbookElement): Element {
  const content = linesOf(state, node)
  const result = codeBlock(content, {
    language: attribute(node, 'language'),
    firstLine: firstLineOf(state, node, content),
  })
  result.properties.className = [classFor(node.localName)]
  return result
}

/** Unless it is monospaced, it is prose that keeps its lines: a `pre` with no `code`. */
function literallayout(state: Conversion, node: DocbookElement): Element {
  const isCode = node.attributes.class === 'monospaced' || node.attributes.linenumbering === 'numbered'
  return isCode ? listing(state, node) : classed('pre', 'literallayout', linesOf(state, node))
}

/** The lines count, but their indentation is only that of the source. */
function address(state: Conversion, node: DocbookElement): Element {
  const fold = (item: ElementContent): ElementContent => (item.type === 'text' ? text(foldRuns(item.value)) : item)
  const lines = splitLines(state.content(node))
    .map((line) => trimSpace(line.map(fold)))
    .filter((line) => line.length > 0)
  if (is(state.parent, ONE_LINE_PARENTS)) return phrase('span', node, joined(lines, ', '))
  return classed(
    'p',
    'address',
    joinLines(lines, () => element('br')),
  )
}

export const verbatim: BuiltIns = {
  ...each('programlisting screen synopsis', listing),
  literallayout,
  address,
  lineannotation: inline('span'),
}
