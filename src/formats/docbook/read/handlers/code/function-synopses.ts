import type { Element } from 'hast'
import { text } from '../../../../../core/tree/build.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { apart, block, each, enclosed, joined, phrase } from '../../shapes.ts'
import { child, elementsOf, is, isEmpty, names, partition } from '../../source.ts'
import { clause, DECLARATIONS, type Declare, declaration, indentOf, signature, spaced } from './declarations.ts'

const NAMES = names('funcdef methodname macroname')
const PARAMETERS = names('paramdef varargs methodparam group void')

/** What stands before the name stays before it. A `void` there is the result, and after it an empty list. */
const callable: Declare = (state, node) => {
  const parts = elementsOf(node)
  const named = parts.findIndex((part) => is(part, NAMES))
  const listed = parts.findIndex((part) => is(part, PARAMETERS))
  const end = named >= 0 ? named + 1 : listed >= 0 ? listed : parts.length
  const [parameters, rest] = partition(parts.slice(end), PARAMETERS)
  const [exceptions, modifiers] = partition(rest, 'exceptionname')
  // Only C says `void` for no parameters.
  const [implied, shown] = is(node, 'funcprototype') ? [[], parameters] : partition(parameters, 'void')
  state.omit(implied.filter(isEmpty))
  const call = signature(state, spaced(state, parts.slice(0, end)), shown)
  return [...joined([call, spaced(state, modifiers), clause(state, 'throws', exceptions)], ' '), text(';')]
}

function funcsynopsis(state: Conversion, node: DocbookElement): Element {
  if (!state.closest(DECLARATIONS)) return block('div')(state, node)
  return phrase('span', node, joined(apart(state, node.children), `\n${indentOf(state)}`))
}

function methodparam(state: Conversion, node: DocbookElement): Element {
  const content = [...spaced(state, elementsOf(node)), ...(node.attributes.rep === 'repeat' ? [text('...')] : [])]
  // A default value already says that a parameter may be left out.
  const isBracketed = node.attributes.choice === 'opt' && !child(node, 'initializer')
  return phrase('span', node, isBracketed ? [text('['), ...content, text(']')] : content)
}

export const functionSynopses: BuiltIns = {
  funcsynopsis,
  ...each('funcprototype methodsynopsis constructorsynopsis destructorsynopsis macrosynopsis', declaration(callable)),
  ...each('funcdef paramdef macrodef', enclosed('', '')),
  funcparams: enclosed('(', ')'),
  methodparam,
  void: enclosed('void', ''),
  varargs: enclosed('...', ''),
}
