import type { Element, ElementContent } from 'hast'
import { text } from '../core/tree/build.ts'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import { mark, marksOf } from '../core/tree/marks.ts'
import { textOf } from '../core/tree/walk.ts'
import { ALLOWED_PROPERTIES, ALLOWED_STYLES, ALLOWED_TAGS, UNREAD_TAGS } from './allowed-markup.ts'
import type { StepContext } from './step.ts'

const URL_PROPERTIES = new Set(['href', 'xLinkHref', 'src', 'action', 'formAction', 'data', 'poster'])
const MARKS_WITH_NODES = ['title', 'shortTitle', 'summary'] as const
/** Numbers, lengths and keywords. No `url()`, and no escape that could spell one. */
const PLAIN_CSS = /^(?:[\w\s.,%#+-]|\b(?:repeat|rgba?|minmax)\(|\)|url\(#[\w-]+\))*$/

/** Drops links that run scripts, and under `rawHtml: false` all markup that is not known to be harmless. */
export function dropScripts(tree: IndexedTree, { settings, warn }: StepContext): void {
  if (!settings.rawHtml) {
    tree.root.children = keepAllowed(tree.root.children as ElementContent[], false)
    tree.changed()
  }
  tree.elements.forEach((node) => {
    for (const name in node.properties) {
      if (!URL_PROPERTIES.has(name) || !runsScript(node, name)) continue
      warn('unsafe-link', 'A link that runs a script was dropped. Link to a page or a file', node.position)
      delete node.properties[name]
    }
  })
}

function runsScript({ tagName, properties }: Element, name: string): boolean {
  // Browsers skip white space and control characters in a scheme.
  const url = String(properties[name]).replace(/[\p{Cc} ]/gu, '')
  if (/^(?:javascript|vbscript):/i.test(url)) return true
  return /href$/i.test(name) && tagName !== 'image' && /^data:(?:text\/html|[^,;]*xml)/i.test(url)
}

function keepAllowed(nodes: ElementContent[], isInFrame: boolean): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (node.type !== 'element') return node.type === 'text' ? [node] : []
    if (UNREAD_TAGS.has(node.tagName.toLowerCase())) return []
    if (node.tagName === 'input' && node.properties.type !== 'checkbox') return []
    keepProperties(node, isInFrame)
    const isFrame = String(node.properties.style).includes('position:relative')
    node.children = node.tagName === 'title' ? [text(textOf(node))] : keepAllowed(node.children, isFrame)
    delete node.content
    for (const name of MARKS_WITH_NODES) {
      const marked = marksOf(node)[name]
      if (marked) mark(node, { [name]: keepAllowed(marked, false) })
    }
    // A custom element does nothing unless the site defines it.
    return ALLOWED_TAGS.has(node.tagName) || /^[a-z][a-z\d]*-[a-z\d-]*$/.test(node.tagName) ? [node] : node.children
  })
}

function keepProperties(node: Element, isInFrame: boolean): void {
  const isAllowed = (name: string): boolean =>
    /^(?:data|aria)[A-Z\d-][\w-]*$/.test(name) ||
    // Only hast's own spelling of a URL's name is checked for scripts.
    (ALLOWED_PROPERTIES.has(name.toLowerCase()) && (URL_PROPERTIES.has(name) || !/href$|^src$|^poster$/i.test(name)))
  const entries = Object.entries(node.properties).flatMap(([name, value]) => {
    if (!isAllowed(name) || (name === 'form' && node.tagName !== 'mo')) return []
    const kept = name.toLowerCase() === 'style' ? allowedStyle(String(value), isInFrame) : value
    return kept === undefined ? [] : [[name, kept] as const]
  })
  node.properties = Object.fromEntries(entries)
}

/** Something may be placed freely only on a frame of its own, as callouts are on an image. */
function allowedStyle(style: string, isInFrame: boolean): string | undefined {
  const kept = style.split(';').filter((declaration) => {
    const [, name = '', value = ''] = /^\s*([a-z-]+)\s*:(.*)$/s.exec(declaration) ?? []
    if (name === 'position') return value === 'relative' || (isInFrame && value === 'absolute')
    return ALLOWED_STYLES.has(name) && PLAIN_CSS.test(value)
  })
  return kept.join(';') || undefined
}
