import { altered } from '../../../xml/altered.ts'
import type { DocbookSettings } from '../options.ts'
import type { DocbookElement } from './handler.ts'
import { attribute, type SourceNode } from './source.ts'

/** By attribute: whether a value of it is wanted. */
export type Conditions = ReadonlyMap<string, (value: string) => boolean>

export function profileConditions(profile: DocbookSettings['profile']): Conditions {
  return new Map(
    Object.entries(profile).map(([name, values]) => {
      const wanted = new Set([values].flat().flatMap(splitValues))
      return [name, (value) => wanted.has(value)]
    }),
  )
}

/** Whether each attribute that the node has, of those with a condition, holds a wanted value. */
export function meets(node: SourceNode, conditions: Conditions): boolean {
  if (node.type !== 'element') return true
  for (const [name, isWanted] of conditions) {
    const values = splitValues(effectivityOf(node, name) ?? '')
    if (values.length > 0 && !values.some(isWanted)) return false
  }
  return true
}

/** An element without the descendants that fail the conditions. What is unchanged is shared with the source. */
export function pruned(parent: DocbookElement, conditions: Conditions): DocbookElement {
  if (conditions.size === 0) return parent
  const kept = parent.children.filter((node) => meets(node, conditions))
  const children = kept.map((node) => (node.type === 'element' ? pruned(node, conditions) : node))
  const isSame = parent.children.every((node, index) => node === children[index])
  return isSame ? parent : altered(parent, { children })
}

function effectivityOf(node: DocbookElement, name: string): string | undefined {
  if (name === 'lang' || name === 'xml:lang') return attribute(node, 'xml:lang') ?? attribute(node, 'lang')
  const local = name.replace(/^xml:/, '')
  return Object.hasOwn(node.attributes, local) ? attribute(node, local) : undefined
}

export function splitValues(list: string): string[] {
  return list.split(';').flatMap((value) => value.trim() || [])
}
