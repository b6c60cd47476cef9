import type { ElementContent } from 'hast'
import { element, text } from '../../../../core/tree/build.ts'
import type { Emphasis, Script, Verbatim } from '../../parse/object-types.ts'
import { plainText } from '../../parse/positions.ts'
import { searchKey } from '../document/search.ts'
import { exported } from '../hugo/exports.ts'
import type { Handlers, Result, State } from './state.ts'

export const inlineHandlers = {
  bold: emphasis('strong', '*'),
  italic: emphasis('em', '/'),
  underline: emphasis('u', '_'),
  'strike-through': emphasis('del', '+'),
  code: verbatim,
  verbatim,
  subscript: script('sub', '_'),
  superscript: script('sup', '^'),
  'line-break': () => [element('br'), text('\n')],
  entity: ({ name, value }, { options }) => text(options.isOn('e') ? value : `\\${name}`),
  'export-snippet': ({ backend, value, position }, state) => {
    if (backend.toLowerCase() === 'latex') state.latexSnippets.push(value)
    return exported(backend.toLowerCase(), value, position, state)
  },
  target: ({ value }, { names }) => names.give(element('span'), searchKey(value)),
  'radio-target': ({ value, children }, state) =>
    state.names.give(element('span', {}, state.all(children)), searchKey(value)),

  'inline-src-block': ({ language, value }) => element('code', { dataLanguage: language }, [text(value)]),
  'inline-babel-call': (node) => element('code', {}, [text(`${node.name}(${node.arguments})`)]),

  // Every macro that is defined has been replaced.
  macro: (node, state) =>
    node.name === 'results'
      ? state.inline(plainText(node.arguments.join(','), node.position), 'macro')
      : text(node.value),
} satisfies Handlers

function emphasis(tagName: string, marker: string): (node: Emphasis, state: State) => Result {
  return (node, state) => {
    const children = state.all(node.children)
    return state.options.isOn('*') ? element(tagName, {}, children) : [text(marker), ...children, text(marker)]
  }
}

function verbatim({ value }: Verbatim): ElementContent {
  return element('code', {}, [text(value.includes('\n') ? value.replace(/\n[ \t]*/g, ' ') : value)])
}

function script(tagName: string, marker: string): (node: Script, state: State) => Result {
  return ({ braced, children }, state) => {
    const content = state.all(children)
    const isWanted = state.options.get('^') === '{}' ? braced : state.options.isOn('^')
    if (isWanted) return element(tagName, {}, content)
    return braced ? [text(`${marker}{`), ...content, text('}')] : [text(marker), ...content]
  }
}
