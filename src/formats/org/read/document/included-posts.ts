import type { Keyword, OrgData, OrgNode } from '../../parse/element-types.ts'
import type { OrgContext } from '../context.ts'
import { isYes } from '../metadata/values.ts'
import { ownProperty } from '../settings/properties.ts'
import { gather } from './sources.ts'
import { keepElements } from './splice.ts'

/** Whether the subtrees of a file with these keywords are documents. */
export function takesPosts(keywords: Keyword[], { settings }: OrgContext): boolean {
  return settings.subtrees ?? keywords.some(({ key }) => key === 'HUGO_BASE_DIR')
}

export function hasPosts(tree: OrgData): boolean {
  return gather(tree).headings.some(isPost)
}

/** Takes out the posts that are drafts, and adds them to `removed`. */
export function dropDrafts(tree: OrgData, removed: OrgNode[]): void {
  const marked = new Set<OrgNode>()
  const stays = (node: OrgNode, parent: OrgNode): boolean => {
    if (node.type !== 'headline') return true
    const mark = ownProperty(node, 'EXPORT_HUGO_DRAFT')
    if (mark === undefined ? marked.has(parent) : isYes(mark)) marked.add(node)
    // Only a file of posts knows the state `DRAFT` without being told.
    const isOpen = /^DRAFT(?: |$)/.test(node.todoKeyword ?? node.rawTitle) || node.todoType === 'todo'
    return !isPost(node) || !(isOpen || (!node.todoType && marked.has(node)))
  }
  keepElements(tree, stays, removed)
}

/** A quick test that spares most texts a parse. */
export function mayHavePosts(text: string): boolean {
  return /:EXPORT_FILE_NAME:/i.test(text)
}

export function isPost(node: OrgNode): boolean {
  return node.type === 'headline' && !!ownProperty(node, 'EXPORT_FILE_NAME')
}
