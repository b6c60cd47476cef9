import type { ElementContent } from 'hast'
import type { Position } from 'unist'
import { rawHtml } from '../../../../core/tree/build.ts'
import { plainText } from '../../parse/positions.ts'
import type { State } from '../handlers/state.ts'
import { shortcodeTag } from './shortcodes.ts'

const MARKDOWN_BACKENDS = new Set(['hugo', 'md', 'markdown'])
const SHORTCODE = /(\{\{[<%]\s*(?:\/\s*)?[a-z](?:(?!\{\{[<%]).)*?[>%]\}\})/is
const LINK = /(!?\[[^\][]*\]\((?:\{\{[^(){}]*\}\})?[^\s()]*\))/
const OTHER_MARKDOWN = /\*\*|`|^(?:#+|[-*>|]) |(?<!\S)[*_]\w/m

/** What the author wrote for one back end, in a snippet, a keyword or a block. */
export function exported(
  backend: string,
  value: string,
  position: Position | undefined,
  state: State,
): ElementContent[] {
  if (backend === 'html') return withShortcodes(value, position, state)
  if (!state.hugo || !MARKDOWN_BACKENDS.has(backend)) return []
  if (OTHER_MARKDOWN.test(value) && state.context.isNew('@@md')) {
    const reason = 'Markdown for Hugo shows as it is written, but for its links and its HTML. Write it in Org'
    state.context.warn('hugo-markdown', reason, position, 'advice')
  }
  return value.split(LINK).flatMap((part, index) => {
    const [, isImage, words, url] = (index % 2 === 1 && /^(!?)\[(.*?)\]\((.+)\)$/s.exec(part)) || []
    if (url === undefined) return withShortcodes(part, position, state)
    return state.inline(plainText(isImage || !words ? `[[${url}]]` : `[[${url}][${words}]]`, position), 'paragraph')
  })
}

function withShortcodes(html: string, position: Position | undefined, state: State): ElementContent[] {
  return html.split(SHORTCODE).flatMap((part, index) => {
    if (index % 2 === 1) return shortcodeTag(part, position, state)
    return part === '' ? [] : rawHtml(part)
  })
}
