import { text } from '../../../../../core/tree/build.ts'
import type { Marks } from '../../../../../core/tree/marks.ts'
import { type Conversion, perDocument } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { instruction } from '../../instructions.ts'
import { oldPagesOf } from '../../old-pages.ts'
import { childOrInfo, plain, sourceId } from '../../source.ts'

const oldPagesIn = perDocument(({ root }) => oldPagesOf(root))

/** What splitting and navigation need to know of a section. */
export function pageMarks(state: Conversion, node: DocbookElement): Marks {
  const shortTitle = plain(childOrInfo(node, 'titleabbrev'))
  const pageName = pageNameOf(state, node)
  const oldPages = state.context.settings.redirects && oldPagesIn(state).get(node)
  const marks: Marks = {}
  if (shortTitle) marks.shortTitle = [text(shortTitle)]
  if (pageName) marks.pageName = pageName
  if (oldPages) marks.oldPages = oldPages
  if (instruction(node, 'dbhtml', 'stop-chunking') !== undefined) marks.keepWhole = true
  return marks
}

/** As in docbook-xsl, each `dir` also holds for the pages below. The root's is the document's own folder. */
function pageNameOf(state: Conversion, node: DocbookElement): string | undefined {
  const known = foldersIn(state)
  const folders = state.stack
    .slice(1)
    .map((ancestor) => folderOf(ancestor, known))
    .filter(Boolean)
  const file = instruction(node, 'dbhtml', 'filename') ?? instruction(node, 'db', 'filename')
  const name = file?.replace(/\.x?html?$/i, '') || (folders.length > 0 ? sourceId(node) : undefined)
  const pageName = name && [...folders, name].join('/')
  state.repeat(pageName?.length ?? 0, node)
  return pageName
}

const foldersIn = perDocument(() => new Map<DocbookElement, string>())

function folderOf(node: DocbookElement, known: Map<DocbookElement, string>): string {
  const folder = known.get(node) ?? instruction(node, 'dbhtml', 'dir') ?? ''
  if (!known.has(node)) known.set(node, folder)
  return folder
}
