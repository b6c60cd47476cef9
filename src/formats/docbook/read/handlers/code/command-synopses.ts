import type { Element, ElementContent } from 'hast'
import { element, text } from '../../../../../core/tree/build.ts'
import { isElement } from '../../../../../core/tree/walk.ts'
import { type BuiltIns, type Conversion, perDocument } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { linkendOf, linkTo } from '../../linking.ts'
import { apart, between, classed, joined, phrase } from '../../shapes.ts'
import { attribute, child, children, INFO, is, isEmpty } from '../../source.ts'
import { joinLines } from './lines.ts'

const BRACKETS = new Map<string, [string, string]>([
  ['opt', ['[', ']']],
  ['req', ['{', '}']],
])

/** Each further command, and each fragment, starts a line. */
function cmdsynopsis(state: Conversion, node: DocbookElement): Element {
  const separator = attribute(node, 'sepchar') ?? ' '
  const lines: ElementContent[][][] = [[]]
  for (const [index, fragment] of children(node, 'synopfragment').entries()) numbersIn(state).set(fragment, index + 1)
  const firstCommand = child(node, 'command')
  state.omit([...children(node, INFO), ...children(node, 'sbr').filter(isEmpty)])
  for (const item of node.children) {
    const startsLine = is(item, 'sbr') || is(item, 'synopfragment') || (is(item, 'command') && item !== firstCommand)
    if (startsLine && lines.at(-1)?.length) lines.push([])
    if (!is(item, 'sbr') && !is(item, INFO)) lines.at(-1)?.push(...apart(state, [item]))
  }
  const content = joinLines(
    lines.map((line) => joined(line, separator)),
    () => element('br'),
  )
  return classed('p', 'cmdsynopsis', [element('code', {}, content)])
}

/** An alternative needs no brackets of its own, unless its author asks for them. */
function bracketed(state: Conversion, node: DocbookElement, content: ElementContent[], padding: string): Element {
  const isAlternative = is(state.parent, 'group') && is(node, 'arg')
  const [open, close] = BRACKETS.get(attribute(node, 'choice') ?? (isAlternative ? 'plain' : 'opt')) ?? ['', '']
  const repeat = node.attributes.rep === 'repeat' ? '...' : ''
  const [before, after] = is(node, 'group')
    ? [open && open + padding, (close && padding + close) + repeat]
    : [open, repeat + close]
  return between(before, phrase('span', node, content), after)
}

function group(state: Conversion, node: DocbookElement): Element {
  const members = apart(state, node.children)
  const isBreak = (member: ElementContent[] | undefined): boolean => isElement(member?.[0], 'br')
  const content = members.flatMap((member, index) =>
    index === 0 || isBreak(member) ? member : [text(' | '), ...member],
  )
  return bracketed(state, node, content, members.length > 1 ? ' ' : '')
}

const numbersIn = perDocument(() => new Map<DocbookElement | undefined, number>())

function fragmentLabel(state: Conversion, fragment: DocbookElement | undefined): string {
  return `(${numbersIn(state).get(fragment) ?? '?'})`
}

function synopfragmentref(state: Conversion, node: DocbookElement): Element {
  const id = linkendOf(node) ?? ''
  const link = linkTo(id, [text(fragmentLabel(state, state.byId(id)))])
  return phrase('var', node, [link, text('\u00a0'), ...state.content(node)])
}

export const commandSynopses: BuiltIns = {
  cmdsynopsis,
  arg: (state, node) => bracketed(state, node, state.content(node), ''),
  group,
  sbr: () => element('br'),
  synopfragment: (state, node) =>
    phrase('span', node, joined([[text(fragmentLabel(state, node))], ...apart(state, node.children)], ' ')),
  synopfragmentref,
}
