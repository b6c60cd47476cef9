import { DEFAULT_LIMITS } from '../../../core/limits.ts'
import { abbreviationsIn, todoKeywordsIn } from './definitions.ts'
import type { Keyword, OrgData, OrgNode } from './element-types.ts'
import { splitTitle } from './elements/heading.ts'
import { parseOutline } from './elements/outline.ts'
import { objectSyntax } from './objects/object-syntax.ts'
import { findRadioTargets, parseObjects } from './objects/parse-objects.ts'
import { isHeading, rawTextOf, walkOrg } from './walk.ts'

/**
 * Parses Org text into a unist tree. Any text is Org, so it never throws.
 * It reads no other file and expands no macro. What is nested more than 250 deep stays plain text.
 */
export function parseOrg(text: string): OrgData {
  const { nesting } = DEFAULT_LIMITS
  const tree = parseOutline(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), { nesting })
  const keywords: Keyword[] = []
  const holders: OrgNode[] = []
  walkOrg(tree, (node, parent) => {
    if (node.type === 'keyword') keywords.push(node)
    else if (node.type === 'plain-text') holders.push(parent)
  })
  const todoKeywords = todoKeywordsIn(keywords)
  for (const heading of holders.filter(isHeading)) splitTitle(heading, todoKeywords)

  const syntax = objectSyntax({ nesting, abbreviations: abbreviationsIn(keywords) })
  syntax.radioTargets = findRadioTargets(tree, syntax)
  for (const holder of holders) {
    const raw = rawTextOf(holder)
    if (!raw || !('children' in holder)) continue
    Object.assign(holder, { children: [...parseObjects(raw, holder.type, syntax), ...holder.children.slice(1)] })
  }
  return tree
}
