import type { Warn } from '../../../../core/messages/message.ts'
import type { InlineBabelCall, InlineSrcBlock, OrgObject } from '../../parse/object-types.ts'
import type { Properties } from '../settings/properties.ts'
import { exportsOf, headerArguments } from './header-arguments.ts'

/** Removes the inline code and the `{{{results}}}` after it that `:exports` hides. */
export function withoutHiddenCode(objects: OrgObject[], scope: Properties, warn: Warn): OrgObject[] {
  const hidden = new Set<OrgObject | undefined>()
  for (const [index, node] of objects.entries()) {
    if ('children' in node && node.type !== 'citation') node.children = withoutHiddenCode(node.children, scope, warn)
    if (node.type !== 'inline-src-block' && node.type !== 'inline-babel-call') continue
    const next = objects[index + 1]
    const gap = next?.type === 'plain-text' && next.value.trim() === '' ? next : undefined
    const following = gap ? objects[index + 2] : next
    const results = following?.type === 'macro' && following.name === 'results' ? following : undefined
    // With no stored results, the code is all there is to show.
    const shown = exportsOf(exportsValue(node, scope) || (results ? 'results' : 'code'), warn, node.position)
    if (!shown.code) hidden.add(node)
    if (!shown.results) hidden.add(results)
    if (results && !(shown.code && shown.results)) hidden.add(gap)
  }
  return objects.filter((node) => !hidden.has(node))
}

function exportsValue(node: InlineSrcBlock | InlineBabelCall, scope: Properties): string | undefined {
  const language = node.type === 'inline-src-block' ? node.language : undefined
  return headerArguments(language, [node.parameters], scope).get('exports')
}
