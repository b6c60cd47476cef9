import type { Element } from 'hast'
import { element, text } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { linkendOf, linkTo } from '../../linking.ts'
import { apart, block, classed, each, filledList, phrase } from '../../shapes.ts'
import { attribute, child, children, childrenExcept, names, plain } from '../../source.ts'

const RULES = names('production productionrecap')

function productionset(state: Conversion, node: DocbookElement): Element {
  return filledList(state, node, RULES, classed('dl', 'productionset', []))
}

function production(state: Conversion, node: DocbookElement): Element {
  const name = element('dt', {}, [...state.flow(children(node, 'lhs')), text(' ::=')])
  const definitions = apart(state, childrenExcept(node, 'lhs')).map((part) => element('dd', {}, part))
  return mark(classed('div', 'production', [name, ...definitions]), { title: [text(plain(child(node, 'lhs')))] })
}

/** It repeats the words of a rule and not its markup, whose ids and index terms belong to the original. */
function productionrecap(state: Conversion, node: DocbookElement): Element {
  const id = linkendOf(node) ?? ''
  const original = state.byId(id)
  const name = element('dt', {}, [
    linkTo(id, [classed('code', 'lhs', [text(plain(child(original, 'lhs')) || id)])]),
    text(' ::='),
  ])
  const definitions = children(original, 'rhs').map((rhs) =>
    element('dd', {}, [classed('code', 'rhs', [text(plain(rhs))])]),
  )
  return classed('div', 'productionrecap', [name, ...(definitions.length > 0 ? definitions : [element('dd')])])
}

const nonterminal: BuiltIn = (state, node) => {
  const def = attribute(node, 'def') ?? ''
  const own = state.all(node)
  const id = def.startsWith('#') ? def.slice(1) : undefined
  const words = own.length > 0 ? own : [text(plain(child(state.byId(id ?? ''), 'lhs')) || def)]
  return def === '' ? phrase('span', node, words) : id ? linkTo(id, words) : element('a', { href: def }, words)
}

export const grammars: BuiltIns = {
  productionset,
  production,
  productionrecap,
  ...each('lhs rhs', (state, node) => phrase('code', node, state.content(node))),
  nonterminal,
  constraint: (_state, node) => phrase('span', node, [text('['), linkTo(linkendOf(node) ?? '', []), text(']')]),
  constraintdef: block('div'),
}
