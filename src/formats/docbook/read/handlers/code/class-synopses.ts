import type { Element } from 'hast'
import { text } from '../../../../../core/tree/build.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { each, enclosed, fields, joined, phrase } from '../../shapes.ts'
import {
  attribute,
  child,
  children,
  elementsOf,
  hasOwnText,
  is,
  names,
  partition,
  plain,
  tokens,
} from '../../source.ts'
import { clause, DECLARATIONS, type Declare, declaration, INDENT, indentOf, spaced } from './declarations.ts'
import { joinLines, splitLines, trimBlankLines } from './lines.ts'

const MEMBERS = new Set([...DECLARATIONS, ...names('funcsynopsis classsynopsisinfo synopsisinfo enumitem')])
const RELATIONS = new Map([
  ['ooclass', 'extends'],
  ['oointerface', 'implements'],
  ['ooexception', 'throws'],
])
const CLASS_NAMES = new Set(RELATIONS.keys())

/** A head, and the members between braces. */
function withBody(head: Declare): BuiltIn {
  return declaration((state, node) => {
    const indent = indentOf(state)
    const opening = [...head(state, node), text(' {')]
    const members = children(node, MEMBERS).flatMap((member) => [text(`\n${indent}${INDENT}`), ...state.one(member)])
    return [...opening, ...members, text(`\n${indent}}`)]
  })
}

function headOf(node: DocbookElement): DocbookElement[] {
  return partition(elementsOf(node), MEMBERS)[1]
}

/** Puts a keyword between the modifiers and the name. */
function keyworded(keyword: string): Declare {
  return (state, node) => {
    const [modifiers, rest] = partition(headOf(node), 'modifier')
    return joined([spaced(state, modifiers), [text(keyword)], spaced(state, rest)], ' ')
  }
}

const classHead: Declare = (state, node) => {
  const [[own, ...related], rest] = partition(headOf(node), CLASS_NAMES)
  const keyword = attribute(node, 'class') ?? (is(own, 'oointerface') ? 'interface' : 'class')
  const name = own ? state.one(own, () => phrase('span', own, keyworded(keyword)(state, own))) : []
  const clauses = [...RELATIONS].map(([relation, verb]) => {
    const [others] = partition(related, relation)
    // Some manuals write the verb themselves, as a modifier.
    const isWritten = [...RELATIONS.values()].includes(plain(child(others[0], 'modifier')))
    return clause(state, isWritten ? '' : verb, others)
  })
  return joined([name, spaced(state, rest), ...clauses], ' ')
}

/** Free text among the members, whose lines take their indentation. */
const note: Declare = (state, node) => {
  if (!hasOwnText(node)) return spaced(state, elementsOf(node))
  const lines = joinLines(splitLines(trimBlankLines(state.content(node))), () => text(`\n${indentOf(state)}`))
  // Words that head a group of members would otherwise pass for code.
  const isBareComment = tokens(node, 'role').includes('comment') && /^\p{L}/u.test(plain(node))
  return isBareComment ? [text('/* '), ...lines, text(' */')] : lines
}

function enumitem(state: Conversion, node: DocbookElement): Element {
  const [descriptions, parts] = partition(elementsOf(node), 'enumitemdescription')
  return phrase('span', node, joined([[...spaced(state, parts), text(',')], spaced(state, descriptions)], ' '))
}

export const classSynopses: BuiltIns = {
  classsynopsis: withBody(classHead),
  enumsynopsis: withBody(keyworded('enum')),
  unionsynopsis: withBody(keyworded('union')),
  namespacesynopsis: withBody(keyworded('namespace')),
  packagesynopsis: withBody(keyworded('package')),
  fieldsynopsis: declaration((state, node) => [...spaced(state, elementsOf(node)), text(';')]),
  typedefsynopsis: declaration((state, node) => [...keyworded('typedef')(state, node), text(';')]),
  ...each('classsynopsisinfo synopsisinfo funcsynopsisinfo', declaration(note)),
  enumitem,
  ...each('initializer enumvalue', enclosed('= ', '')),
  enumitemdescription: enclosed('// ', ''),
  template: enclosed('<', '>'),
  ...each('specializedtemplate templateid', enclosed('', '')),
  ...each('ooclass oointerface ooexception', fields(' ')),
}
