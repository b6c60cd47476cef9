import type { Element, ElementContent } from 'hast'
import { at, reference } from '../../../../core/tree/build.ts'
import type { Citation, CitationReference } from '../../parse/object-types.ts'
import { plainText } from '../../parse/positions.ts'
import { joined, trimmed } from './shapes.ts'
import type { Handlers, State } from './state.ts'

export const citationHandlers = {
  citation: (node, state) => {
    if (/^(?:n|nocite)(?:\/|$)/.test(node.style)) return undefined
    const note = (value: string): ElementContent[] => trimmed(state.inline(plainText(value, node.position), 'link'))
    return joined([note(node.prefix), references(node, state), note(node.suffix)], ' ')
  },
} satisfies Handlers

/** Keys with no words of their own make one group, which reads "Figures 1 and 3". */
function references(node: Citation, state: State): ElementContent[] {
  const cite = (cited: CitationReference[]): Element => {
    const style = /^(?:na|noauthor)(?:\/|$)/.test(node.style) ? 'number' : 'label'
    return at(reference({ to: cited.map(({ key }) => ({ keys: [key] })), style, optional: true }), node)
  }
  if (node.children.every(({ prefix, suffix }) => (prefix + suffix).trim() === '')) return [cite(node.children)]
  const note = (value: string): ElementContent[] => state.inline(plainText(value, node.position), 'link')
  const parts = node.children.map((child) => trimmed([...note(child.prefix), cite([child]), ...note(child.suffix)]))
  return joined(parts, '; ')
}
