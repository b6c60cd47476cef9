import type { ElementContent } from 'hast'
import { element, text } from '../../../../../core/tree/build.ts'
import { textOf } from '../../../../../core/tree/walk.ts'
import type { BuiltIn, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { apart, classed, joined, phrase } from '../../shapes.ts'
import { INFO, names, partition } from '../../source.ts'

/** Writes a declaration as code. */
export type Declare = (state: Conversion, node: DocbookElement) => ElementContent[]

/** The declarations that hold others between braces. */
export const BODIES = names('classsynopsis enumsynopsis unionsynopsis namespacesynopsis packagesynopsis')
export const DECLARATIONS = names(`${[...BODIES].join(' ')} methodsynopsis constructorsynopsis destructorsynopsis
  fieldsynopsis macrosynopsis typedefsynopsis`)

export const INDENT = '    '
const LONGEST_LINE = 72

/** The indentation of the element being converted. */
export function indentOf(state: Conversion): string {
  return INDENT.repeat(state.countAround(BODIES))
}

/** A declaration is a listing of its own, or part of the listing of one around it. */
export function declaration(declare: Declare): BuiltIn {
  return (state, node) => {
    const content = declare(state, node)
    if (state.closest(DECLARATIONS)) return phrase('span', node, content)
    return classed('pre', node.localName, [element('code', {}, content)])
  }
}

/** Converts elements, with a space between them. */
export function spaced(state: Conversion, nodes: DocbookElement[]): ElementContent[] {
  const [info, shown] = partition(nodes, INFO)
  state.omit(info)
  return joined(apart(state, shown), ' ')
}

/** Converts elements, with a comma between them, after a keyword. With no elements there is no keyword. */
export function clause(state: Conversion, keyword: string, nodes: DocbookElement[]): ElementContent[] {
  const list = joined(apart(state, nodes), ', ')
  return keyword !== '' && list.length > 0 ? [text(`${keyword} `), ...list] : list
}

/** `head(a, b)`, with a line for each parameter where one line would be too long. */
export function signature(state: Conversion, head: ElementContent[], nodes: DocbookElement[]): ElementContent[] {
  const indent = indentOf(state)
  const parameters = apart(state, nodes)
  const oneLine = [...head, text('('), ...joined(parameters, ', '), text(')')]
  if (parameters.length < 2 || indent.length + textOf(oneLine).length <= LONGEST_LINE) return oneLine
  const newLine = `\n${indent}${INDENT}`
  return [...head, text(`(${newLine}`), ...joined(parameters, `,${newLine}`), text(')')]
}
