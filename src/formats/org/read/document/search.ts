import type { OrgNode } from '../../parse/element-types.ts'
import { nameOf, walkOrg } from '../../parse/walk.ts'
import { ownProperty } from '../settings/properties.ts'

/** A name as links give it: statistics cookies and line breaks do not count. */
export function searchKey(name: string): string {
  const uncounted = name.includes('[') ? name.replace(/\[\d*(?:%|\/\d*)\]/g, ' ') : name
  return uncounted.replace(/\s+/g, ' ').trim()
}

/** Makes a function that finds the node which `#id`, `*Heading` or a name stands for. Case does not matter. */
export function searchIn(roots: readonly OrgNode[]): (search: string) => OrgNode | undefined {
  const nodes = new Map<string, OrgNode>()
  const keyOf = (search: string): string => searchKey(search.replace(/^\*\s+/, '*')).toLowerCase()
  const add = (name: string | undefined, node: OrgNode, prefix = ''): void => {
    if (name && !nodes.has(keyOf(prefix + name))) nodes.set(keyOf(prefix + name), node)
  }
  const visit = (node: OrgNode, parent: OrgNode): void => {
    if (node.type === 'headline') {
      add(node.rawTitle, node, '*')
      add(ownProperty(node, 'CUSTOM_ID'), node, '#')
    } else if (node.type === 'plain-text') {
      for (const [, target] of node.value.matchAll(/<<([^<>\n]+)>>/g)) add(target, parent)
    } else if ('affiliated' in node) add(nameOf(node), node)
  }
  for (const root of roots) {
    visit(root, root)
    walkOrg(root, visit)
  }
  return (search) => nodes.get(keyOf(search)) ?? nodes.get(keyOf(`*${search}`))
}
