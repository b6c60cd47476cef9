import { text } from '../../../../../core/tree/build.ts'
import type { Marks } from '../../../../../core/tree/marks.ts'
import { type Conversion, perDocument } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { instruction } from '../../instructions.ts'
import { childOrInfo, plain, sourceId } from '../../source.ts'

/** What splitting and navigation need to know of a section. */
export function pageMarks(state: Conversion, node: DocbookElement): Marks {
  const shortTitle = plain(childOrInfo(node, 'titleabbrev'))
  const pageName = pageNameOf(state, node)
  return {
    ...(shortTitle && { shortTitle: [text(shortTitle)] }),
    ...(pageName && { pageName }),
    ...(instruction(node, 'dbhtml', 'stop-chunking') !== undefined && { keepWhole: true }),
  }
}

/** As in docbook-xsl, each `dir` also holds for the pages below. The root's is the document's own folder. */
function pageNameOf(state: Conversion, node: DocbookElement): string | undefined {
  const folders = state.stack.slice(1).flatMap((ancestor) => folderOf(state, ancestor) || [])
  const file = instruction(node, 'dbhtml', 'filename') ?? instruction(node, 'db', 'filename')
  const name = file?.replace(/\.x?html?$/i, '') || (folders.length > 0 ? sourceId(node) : undefined)
  return name && [...folders, name].join('/')
}

const foldersIn = perDocument(() => new Map<DocbookElement, string>())

function folderOf(state: Conversion, node: DocbookElement): string {
  const folder = foldersIn(state).get(node) ?? instruction(node, 'dbhtml', 'dir') ?? ''
  foldersIn(state).set(node, folder)
  return folder
}
