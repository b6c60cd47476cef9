import { isBlock, wrapInlineRuns } from '../../../../core/tree/blocks.ts'
import type { BuiltIn } from '../conversion.ts'
import { classed, titleLine } from '../shapes.ts'
import { isDocbook } from '../source.ts'
import { trimSpace } from '../space.ts'

/** Keeps the content of an element that has no handler, and reports the first of each name. */
export const unknown: BuiltIn = (state, node) => {
  const name = isDocbook(node) ? node.localName : node.name
  const fix = 'Correct its name, or give it a handler in `handlers`'
  state.warnOnce('unknown-element', `\`<${name}>\` is no DocBook element, and only its content is shown. ${fix}`, node)
  const title = titleLine(state, node)
  const children = title.length > 0 ? [...title, ...state.content(node)] : state.all(node)
  if (!children.some(isBlock)) return classed('span', node.localName, children)
  return classed('div', node.localName, wrapInlineRuns(trimSpace(children)))
}
