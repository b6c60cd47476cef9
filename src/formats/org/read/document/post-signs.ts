import type { Keyword, OrgNode } from '../../parse/element-types.ts'
import type { OrgContext } from '../context.ts'
import { ownProperty } from '../settings/properties.ts'

/** Whether the subtrees of a file with these keywords are documents. */
export function takesPosts(keywords: Keyword[], { settings }: OrgContext): boolean {
  return settings.subtrees ?? keywords.some(({ key }) => key === 'HUGO_BASE_DIR')
}

/** A quick test that spares most texts a parse. */
export function mayHavePosts(text: string): boolean {
  return /:EXPORT_FILE_NAME:/i.test(text)
}

export function isPost(node: OrgNode): boolean {
  return node.type === 'headline' && !!ownProperty(node, 'EXPORT_FILE_NAME')
}
