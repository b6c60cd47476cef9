import type { Root } from 'hast'
import { idOf } from '../../src/core/tree/attributes.ts'
import { element } from '../../src/core/tree/build.ts'
import { marksOf } from '../../src/core/tree/marks.ts'
import { isAbsoluteUrl } from '../../src/core/tree/url.ts'
import { walk } from '../../src/core/tree/walk.ts'
import { writeHtml } from '../../src/formats/html/write.ts'

/**
 * starlight-links-validator knows a page only from its Markdown. This is Markdown with the page's ids, and with the links
 * that Recto has not checked itself, each on the line that it has in `file`.
 */
export function linksStandIn(tree: Root, file: string): string {
  const lines: (string | undefined)[] = ['<div>']
  const ids: string[] = []
  const oneLine = (tagName: string, properties: Record<string, string>): string =>
    writeHtml([element(tagName, properties)]).replace(/[\r\n]/g, ' ')
  walk(tree, (node) => {
    const id = idOf(node)
    if (id !== undefined) ids.push(oneLine('i', { id }))
    const { href } = node.properties
    if (node.tagName !== 'a' || typeof href !== 'string' || !isAbsoluteUrl(href) || marksOf(node).resolved) return
    // The first line is the one on which the front matter ends.
    const index = node.position?.file === file ? Math.max(node.position.start.line - 2, 0) : 0
    lines[index] = (lines[index] ?? '') + oneLine('a', { href })
  })
  // An empty line would end the block of HTML.
  return `${Array.from(lines, (line) => line ?? '.').join('\n')}${ids.join('')}</div>`
}
