import type { ElementContent } from 'hast'
import { memoized } from '../core/memoized.ts'
import { own } from '../core/own.ts'
import { text } from '../core/tree/build.ts'
import { textOf } from '../core/tree/walk.ts'

export type TemplateValues = Record<string, string | ElementContent[]>

/** Fills in a template in one pass, so that a value is never read as a template. Unknown fields stay as written. */
export function fillTemplate(template: string, values: TemplateValues): ElementContent[] {
  const nodes: ElementContent[] = []
  piecesOf(template).forEach((piece, index) => {
    const value = index % 2 === 0 ? piece : (own(values, piece) ?? `{${piece}}`)
    for (const node of typeof value === 'string' ? [text(value)] : value) append(nodes, node)
  })
  return nodes
}

/** Words and the names of fields, in turns. A line must not break between a name and its number. */
const piecesOf = memoized((template) => template.replace('{name} {number}', '{name}\u00a0{number}').split(/\{(\w+)\}/))

export function fillText(template: string, values: Record<string, string>): string {
  return textOf(fillTemplate(template, values))
}

function append(nodes: ElementContent[], node: ElementContent): void {
  const last = nodes.at(-1)
  if (node.type !== 'text') nodes.push(node)
  else if (last?.type === 'text') nodes[nodes.length - 1] = text(last.value + node.value)
  else if (node.value !== '') nodes.push(node)
}
