import type { Element, ElementContent } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { Blockquote, Code, FootnoteReference, ImageReference, LinkReference, Root, Table } from 'mdast'
import { defaultHandlers, type Handlers, type State, toHast } from 'mdast-util-to-hast'
import { budget, COST_OF_A_NODE, type Limits, pastLimit } from '../../../core/limits.ts'
import { attributes } from '../../../core/tree/attributes.ts'
import {
  ADMONITION_TYPES,
  admonition,
  at,
  codeBlock,
  element,
  footnote,
  math,
  rawHtml,
  text,
} from '../../../core/tree/build.ts'
import { mark } from '../../../core/tree/marks.ts'
import type { ReadContext } from '../../reader.ts'
import { applyBraces, type Braces, parseBraces } from './braces.ts'
import type { DivLine, DollarMath } from './syntax.ts'

/** mdast-util-to-hast, with Recto's shapes for code, math, footnotes and alerts. Raw HTML stays raw. */
export function markdownToHast(tree: Root, { settings, warn }: ReadContext): ElementContent[] {
  const called = new Set<string>()
  let openNotes = 0
  function footnoteReference(state: State, node: FootnoteReference): Element {
    const key = `[^${node.identifier}]`
    const definition = state.footnoteById.get(node.identifier.toUpperCase())
    if (!definition || called.has(key)) return at(mark(element('span'), { footnoteCall: key }), node)
    called.add(key)
    if (++openNotes > settings.limits.nesting)
      throw pastLimit('The nesting of footnotes', 'nesting', settings.limits, node.position)
    const note = mark(footnote(state.all(definition)), { localNames: [key] })
    openNotes -= 1
    return at(note, node)
  }

  const handlers: Handlers = { blockquote, code, divLine, dollarMath, footnoteReference, ...repeating(settings.limits) }
  const root = toHast(tree, { allowDangerousHtml: true, handlers })
  for (const node of tree.children) {
    if (node.type !== 'footnoteDefinition' || called.has(`[^${node.identifier}]`)) continue
    warn(
      'unused-footnote',
      `Nothing calls the footnote \`${node.label}\`, so it is not shown. Add \`[^${node.label}]\` to the text`,
      node.position,
    )
  }
  return root.type === 'root' ? (root.children as ElementContent[]) : []
}

/** The library's own handlers for what may be far longer than its source, within the limit. */
function repeating(limits: Limits): Handlers {
  const spend = budget('Repeating link definitions and filling in empty cells', 'repetition', limits)
  const reference = (state: State, node: LinkReference | ImageReference): ElementContent | ElementContent[] => {
    const { url = '', title } = state.definitionById.get(node.identifier.toUpperCase()) ?? {}
    spend(url.length + (title?.length ?? 0), node.position)
    return node.type === 'linkReference'
      ? defaultHandlers.linkReference(state, node)
      : defaultHandlers.imageReference(state, node)
  }
  const table = (state: State, node: Table): Element => {
    const columns = node.align?.length ?? 0
    for (const row of node.children) spend(Math.max(0, columns - row.children.length) * COST_OF_A_NODE, node.position)
    return defaultHandlers.table(state, node)
  }
  return { linkReference: reference, imageReference: reference, table }
}

function dollarMath(_: State, node: DollarMath): Element {
  const dollars = node.value.startsWith('$$') ? 2 : 1
  return at(math(node.value.slice(dollars, -dollars).trim(), dollars === 2), node)
}

function divLine(_: State, node: DivLine): ElementContent {
  if (node.value.startsWith('<')) return at(rawHtml(node.value), node)
  const info = node.value.replace(/^:+|:+\s*$/g, '').trim()
  if (info === '') return at(rawHtml('</div>'), node)
  const braces: Braces = parseBraces(info.slice(1, -1)) ?? [['class', info]]
  return at(rawHtml(toHtml(applyBraces(element('div'), braces)).slice(0, -'</div>'.length)), node)
}

/** A fence may have a language, braces, or both. With a `caption` in the braces it is a listing. */
function code(_: State, node: Code): Element {
  const [, word, inBraces = ''] =
    /^([^\s{]+)?[^{]*(?:\{(.*)\})?/.exec([node.lang, node.meta].filter(Boolean).join(' ')) ?? []
  const braces = parseBraces(inBraces) ?? []
  const take = (name: string): string | undefined => {
    const index = braces.findIndex(([key]) => key === name)
    return index < 0 ? undefined : braces.splice(index, 1)[0]?.[1]
  }
  const pre = at(codeBlock([text(node.value)], { language: node.lang && word ? word : take('class') }), node)
  const caption = take('caption')
  if (caption === undefined) return applyBraces(pre, braces)
  const listing = element('figure', { className: ['recto-listing'] }, [element('figcaption', {}, [text(caption)]), pre])
  return at(applyBraces(listing, braces), node)
}

/** GitHub's alerts: a quotation that begins with `[!NOTE]`. */
function blockquote(state: State, node: Blockquote): Element {
  const [paragraph] = node.children
  const opening = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
  const [marker = '', name = ''] = (opening?.type === 'text' && /^\[!(\w+)\](?:\n|$)/.exec(opening.value)) || []
  const type = ADMONITION_TYPES.find((candidate) => candidate === name.toLowerCase())
  if (!type || opening?.type !== 'text' || paragraph?.type !== 'paragraph')
    return defaultHandlers.blockquote(state, node)
  opening.value = opening.value.slice(marker.length)
  if (opening.value === '' && paragraph.children.length === 1) node.children.shift()
  return at(admonition(type, undefined, state.all(node)), node)
}

/** Puts right what mdast-util-to-hast writes in GitHub's own way. */
export function adoptGfm(node: Element): void {
  const view = attributes(node)
  if (node.tagName === 'ul' || node.tagName === 'ol') view.classes.remove('contains-task-list')
  if (node.tagName === 'li' && view.classes.has('task-list-item'))
    view.classes.remove('task-list-item').add('recto-task')
  if (node.tagName === 'input') view.set('aria-label', node.properties.checked ? '☑' : '☐')
  if (view.has('align')) view.set({ style: `text-align:${view.get('align')}`, align: undefined })
}
