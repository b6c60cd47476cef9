import path from 'node:path'
import { mappedPath } from '../../../../core/input/paths.ts'
import type { Keyword, OrgNode } from '../../parse/element-types.ts'
import { parseOutline } from '../../parse/elements/outline.ts'
import { walkElements } from '../../parse/walk.ts'
import type { OrgContext } from '../context.ts'
import { isInclude, parseIncludeRequest } from './excerpt.ts'
import type { Loaded } from './load.ts'

/** Tells the project which included files are published, once all that is private has been taken out. */
export function noteUses({ tree, inclusions, commented, post }: Loaded, context: OrgContext): void {
  notePrivate(commented.flatMap(includesIn), context)
  if (inclusions.length === 0 || post?.isDraft) return
  const shown = new Set<OrgNode>()
  walkElements(tree, (node) => shown.add(node))
  for (const { file, contents } of inclusions) {
    if (contents.length === 0 || contents.some((node) => shown.has(node))) context.files.noteUse(file, 'whole')
  }
}

/** Follows includes that stand where nothing is published. What is wrong with them does not matter. */
export function notePrivate(includes: Keyword[], { files, settings, path: document }: OrgContext): void {
  const followed = new Set([document])
  const pending = [...includes]
  for (const { value, position } of pending) {
    const { file: name, search, lines, block = '' } = parseIncludeRequest(value)
    if (search !== undefined || lines !== undefined || /^(?:src|example|export)$/i.test(block)) continue
    const file = files.locate(
      mappedPath(name, settings) ?? path.resolve(path.dirname(position?.file ?? document), name),
    )
    if (!file.found || followed.has(file.path)) continue
    followed.add(file.path)
    files.noteUse(file.path, 'private')
    const text = Buffer.from(files.read(file.path)).toString()
    const tree = parseOutline(text.replace(/^\ufeff|\r/g, ''), { file: file.path, nesting: settings.limits.nesting })
    for (const include of includesIn(tree)) pending.push(include)
  }
}

function includesIn(root: OrgNode): Keyword[] {
  const includes: Keyword[] = []
  walkElements(root, (node) => {
    if (isInclude(node)) includes.push(node)
  })
  return includes
}
