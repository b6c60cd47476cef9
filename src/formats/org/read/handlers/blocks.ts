import type { Element, ElementContent } from 'hast'
import { attributes } from '../../../../core/tree/attributes.ts'
import { ADMONITION_TYPES, type AdmonitionType, admonition, altered, at, element } from '../../../../core/tree/build.ts'
import { isElement } from '../../../../core/tree/walk.ts'
import type { GreaterBlock } from '../../parse/element-types.ts'
import { words } from '../../parse/walk.ts'
import { shortcodeBlock } from '../hugo/shortcodes.ts'
import { beforePlist, unquote } from '../settings/plist.ts'
import { captionOf, withKeywords } from './affiliated.ts'
import { figureBlock } from './figures.ts'
import { settingsOf } from './html-attributes.ts'
import { styled, unwrapped } from './shapes.ts'
import type { Handlers, State } from './state.ts'

/** A block with one of these names becomes that element. */
const HTML_BLOCKS = new Set(words('article aside details figcaption footer header nav section'))
/** So does one of these, which cannot hold paragraphs. */
const HTML_PHRASES = new Set(words('audio canvas meter output picture progress video'))
/** And for ox-hugo, one of these. */
const HUGO_PHRASES = new Set(words('abbr bdi cite del dfn ins kbd mark q samp small time var'))

const ADMONITIONS = new Map<string, AdmonitionType>([
  ...ADMONITION_TYPES.map((type) => [type, type] as const),
  ['info', 'note'],
  ['notice', 'note'],
  ['hint', 'tip'],
  ['attention', 'caution'],
  ['warn', 'warning'],
  ['error', 'danger'],
])

export const blockHandlers = {
  'quote-block': (node, state) => element('blockquote', {}, state.all(node.children)),
  'center-block': (node, state) => styled('div', 'center', state.all(node.children)),
  'dynamic-block': (node, state) => state.all(node.children),
  drawer: (node, state) => state.all(node.children),
  'horizontal-rule': () => element('hr'),

  'special-block': (node, state) => {
    const name = node.name.toLowerCase()
    if (name === 'figure' || name === 'subfigure') return figureBlock(node, state)
    const content = shortcodeBlock(node, state) ?? [at(specialBlock(node, name, state), node)]
    return withKeywords(withTitle(node), content, state)
  },
} satisfies Handlers

function specialBlock(node: GreaterBlock, name: string, state: State): Element {
  const children = state.all(node.children)
  if (name === 'details') return element(name, {}, children.map(asSummary))
  if (HTML_BLOCKS.has(name)) return element(name, {}, children)
  if (HTML_PHRASES.has(name) || (state.hugo && HUGO_PHRASES.has(name)))
    return element(name, {}, children.flatMap(unwrapped))
  const type = ADMONITIONS.get(name.replace(/box$/, ''))
  const block = type ? admonition(type, undefined, children) : element('div', {}, children)
  // Capitals throughout are a habit of writing `#+BEGIN_X`, and not how the class is spelt.
  attributes(block).classes.add(node.name === node.name.toUpperCase() ? name : node.name)
  return block
}

/** `summary` is an element only at the start of `details`. Elsewhere it is a summary in the usual sense. */
function asSummary(node: ElementContent, index: number): ElementContent {
  if (index > 0 || !isElement(node, 'div') || !attributes(node).classes.has('summary')) return node
  attributes(node).classes.remove('summary')
  return altered(node, { tagName: 'summary', children: node.children.flatMap(unwrapped) })
}

/** The words after a block's name are its title, and so is the `[Title]` that LaTeX's theorems take. */
function withTitle(node: GreaterBlock): GreaterBlock {
  const option = /^\[(\p{Lu}[^\]=]+)\]$/u.exec(settingsOf(node, 'LATEX').get('options') ?? '')?.[1]
  const value = unquote(beforePlist(node.parameters)) || option
  if (!value || captionOf(node)) return node
  return { ...node, affiliated: [...(node.affiliated ?? []), { key: 'CAPTION', value, position: node.position }] }
}
