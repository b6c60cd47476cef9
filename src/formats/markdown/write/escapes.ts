import type { Element, ElementContent } from 'hast'
import type { Unsafe } from 'mdast-util-to-markdown'
import { rawHtml } from '../../../core/tree/build.ts'

/** What Recto's reader would take for a formula, a citation, attributes, a `div` or a caption. */
export const UNSAFE: Unsafe[] = [
  { character: '$', inConstruct: 'phrasing' },
  { character: '@', inConstruct: 'phrasing' },
  { character: '{', inConstruct: 'phrasing' },
  { character: ':', inConstruct: 'phrasing', atBreak: true },
  { character: ':', inConstruct: 'phrasing', before: '(?:\\]|Table)' },
  // A digit would keep the dollar before it from ending a formula.
  ...[...'0123456789'].map((character): Unsafe => ({ character, inConstruct: 'phrasing', before: '\\$' })),
  // The library leaves addresses alone in an image's text, which is read as a caption.
  { character: '.', inConstruct: 'image', before: '[Ww]{3}' },
  { character: ':', inConstruct: 'image', after: '//' },
]

/** The reader looks for nothing in the text of these. */
const VERBATIM = /^(?:pre|code|kbd|samp|textarea|svg|math)$/
/** After a tag, braces may be attributes. At the start, a colon may begin a caption. */
const IN_HTML = /@|\{(?=[^{}]*\})|(?<=^(?:Table)?):/g

/**
 * A copy whose text stays text when it is written as HTML. Between inline tags the text is Markdown. In a block of
 * HTML a backslash does nothing, so a `span` keeps a character apart from the words around it.
 */
export function guarded(node: Element, isInline: boolean, isVerbatim = false): Element {
  const isOpaque = isVerbatim || VERBATIM.test(node.tagName)
  const guard = (child: ElementContent): ElementContent => {
    if (child.type === 'element') return guarded(child, isInline, isOpaque)
    if (child.type !== 'text') return child
    if (isInline && node.tagName !== 'textarea') return rawHtml(child.value.replace(/[!-/:-@[-`{-~]/g, '\\$&'))
    if (isOpaque || /^(?:script|style)$/.test(node.tagName)) return child
    const encoded = child.value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    return rawHtml(encoded.replace(IN_HTML, '<span>$&</span>'))
  }
  return { ...node, children: node.children.map(guard) }
}

const IN_TEX = new Map(Object.entries({ $: '\\$', '`': '\\char96 ', '\\': '\\ {}' }))
const IN_CELL = new Map(Object.entries({ '|': '\\vert ', '\\|': '\\Vert ' }))

/** TeX that means the same, and that can end neither its formula nor its cell, after which it would be Markdown. */
export function guardedTex(tex: string, isInTable: boolean): string {
  const paired = tex.replace(/\\.|\$((?:[^$\\]|\\.)+)\$/gs, (found, inner) => (inner ? `\\(${inner}\\)` : found))
  const guard = (found: string): string => IN_TEX.get(found) ?? (isInTable ? IN_CELL.get(found) : undefined) ?? found
  return paired.replace(/\\.|[\\$`|]/gs, guard).trim() || '{}'
}
