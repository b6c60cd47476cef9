import type { Element, Root } from 'hast'
import { isElement, walk } from '../core/tree/walk.ts'
import type { StepContext } from './step.ts'

const URL_PROPERTIES = new Set(['href', 'xLinkHref', 'src', 'action', 'formAction', 'data', 'poster'])
/** What can run a script or restyle the page, also from inline SVG. */
const ACTIVE_TAGS = new Set('script style iframe frame object embed link meta base set animate template'.split(' '))

/** Drops links that run scripts, and under `rawHtml: false` all else that could run one. */
export function dropScripts(tree: Root, { settings, warn }: StepContext): void {
  const isInert = (node: Root['children'][number]): boolean => !isElement(node) || !ACTIVE_TAGS.has(node.tagName)
  if (!settings.rawHtml) tree.children = tree.children.filter(isInert)

  walk(tree, (node) => {
    for (const name in node.properties) {
      if (URL_PROPERTIES.has(name) && runsScript(node, name)) {
        warn('unsafe-link', 'A link that runs a script was dropped. Link to a page or a file', node.position)
        delete node.properties[name]
      } else if (!settings.rawHtml && /^on./i.test(name)) {
        delete node.properties[name]
      }
    }
    if (!settings.rawHtml) node.children = node.children.filter(isInert)
  })
}

function runsScript(node: Element, property: string): boolean {
  // Browsers skip white space and control characters in a scheme.
  const url = String(node.properties[property]).replace(/[\p{Cc} ]/gu, '')
  if (/^(?:javascript|vbscript):/i.test(url)) return true
  return node.tagName === 'a' && /^data:(?:text\/html|[^,;]*xml)/i.test(url)
}
