import { type Handle, toMdast } from 'hast-util-to-mdast'
import type { Root } from 'mdast'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { toMarkdown } from 'mdast-util-to-markdown'
import { stringify } from 'yaml'
import { attributes } from '../../../core/tree/attributes.ts'
import { documentTree } from '../../../core/tree/build.ts'
import { containersOf } from '../../../core/tree/structure.ts'
import { walk } from '../../../core/tree/walk.ts'
import { detachTitle } from '../../../transforms/title.ts'
import type { Writer } from '../../writer.ts'
import type { MarkdownWriteContext } from '../options.ts'
import { bibliographyFields } from './citations.ts'
import { Conversion } from './conversion.ts'
import { UNSAFE } from './escapes.ts'
import { liftFootnotes, prepare } from './prepare.ts'

/** Writes GitHub's Markdown, with the metadata as front matter. */
export const writeMarkdown: Writer<MarkdownWriteContext> = ({ tree, metadata }, context) => {
  const [page] = containersOf(tree)
  detachTitle(tree)
  const fields = { ...metadata, ...bibliographyFields(page) }
  prepare(page, context)
  // With nothing of the author's on it, the container needs no tags.
  const view = attributes(page)
  const isOwn = view.id !== undefined || view.has('data-role')
  if (!isOwn) page.properties = {}

  page.children.push(...liftFootnotes(page))
  const conversion = new Conversion(context)
  const handlers: Record<string, Handle> = {}
  walk(documentTree(page), ({ tagName }) => Object.assign(handlers, { [tagName]: conversion.handle }))
  const root = toMdast(documentTree(page), { handlers, nodeHandlers: { comment: () => undefined } }) as Root
  const notes = conversion.footnotes.sort((a, b) => Number(a.identifier) - Number(b.identifier))
  const body = toMarkdown(
    { type: 'root', children: [...root.children, ...notes] },
    { bullet: '-', extensions: [gfmToMarkdown({ tablePipeAlign: false })], unsafe: UNSAFE },
  )
  return `${Object.keys(fields).length > 0 ? `---\n${stringify(fields)}---\n\n` : ''}${body}`
}
