import type { Element, ElementContent } from 'hast'
import { reference } from '../../../../core/tree/build.ts'
import type { OrgObject } from '../../parse/object-types.ts'
import { classify } from '../../parse/objects/links.ts'
import type { ObjectSyntax } from '../../parse/objects/object-syntax.ts'
import { refKey } from './names.ts'
import { DEFAULT_SECTION } from './site.ts'

const REF = /^\{\{[<%]\s*(?:rel)?ref\s+(?:path=)?(?=\S)"?([^"\s]*)"?\s*[>%]\}\}(#\S+)?$/

/** The link that `{{< relref "post#anchor" >}}` stands for, if the text is that. */
export function refLink(written: string, children: ElementContent[]): Element | undefined {
  const [, target, outerAnchor = ''] = REF.exec(written) ?? []
  if (target === undefined) return undefined
  const [page = '', anchor] = (target + outerAnchor).split('#')
  // A target with a dot before its name has the name as its anchor.
  const keys = anchor ? [anchor, `.${anchor}`] : []
  // Its posts are in that section whether a file says so or not.
  const document = refKey(page.replace(new RegExp(`^/?${DEFAULT_SECTION}/(?=.)`), ''))
  return reference({ to: [page ? { keys, document } : { keys }], style: 'title' }, children)
}

/** Makes links of `@@hugo:[@@text@@hugo:](url)@@`, which is how a macro wraps Org text in a link of Markdown's. */
export function withMarkdownLinks(objects: OrgObject[], syntax: ObjectSyntax): OrgObject[] {
  const joined: OrgObject[] = []
  let start = -1
  for (const node of objects) {
    if ('children' in node && node.type !== 'citation') node.children = withMarkdownLinks(node.children, syntax)
    const snippet = node.type === 'export-snippet' ? node.value : ''
    const url = start < 0 ? undefined : /^\]\((.*)\)$/s.exec(snippet)?.[1]
    if (snippet === '[') start = joined.length
    if (url === undefined) {
      joined.push(node)
      continue
    }
    const children = withoutPadding(joined.splice(start).slice(1))
    joined.push({ type: 'link', format: 'bracket', ...classify(url, syntax), children, position: node.position })
    start = -1
  }
  return joined
}

function withoutPadding(objects: OrgObject[]): OrgObject[] {
  const [first, last] = [objects[0], objects.at(-1)]
  if (first?.type === 'plain-text') first.value = first.value.trimStart()
  if (last?.type === 'plain-text') last.value = last.value.trimEnd()
  return objects.filter((node) => node.type !== 'plain-text' || node.value !== '')
}
