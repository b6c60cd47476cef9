import type { Element } from 'hast'
import { wrapInlineRuns } from '../../../../../core/tree/blocks.ts'
import { element } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { block, classed, each, filledList, titleLine } from '../../shapes.ts'
import { orderedAt } from './lists.ts'

function procedure(state: Conversion, node: DocbookElement): Element {
  const steps = filledList(state, node, 'step', element('ol'))
  return element('div', { className: ['recto-procedure'] }, steps.tagName === 'ol' ? [steps] : steps.children)
}

function step(state: Conversion, node: DocbookElement): Element {
  const properties = node.attributes.performance === 'optional' ? { dataPerformance: 'optional' } : {}
  const item = element('li', properties, [...titleLine(state, node), ...wrapInlineRuns(state.content(node))])
  return mark(item, { kind: 'step' })
}

function substeps(state: Conversion, node: DocbookElement): Element {
  const depth = state.countAround('substeps') + 1
  return filledList(state, node, 'step', mark(orderedAt(depth), { compound: true }))
}

export const procedures: BuiltIns = {
  procedure,
  step,
  substeps,
  stepalternatives: (state, node) => filledList(state, node, 'step', classed('ul', 'stepalternatives', [])),
  ...each('result task tasksummary taskprerequisites taskrelated', block('div')),
}
