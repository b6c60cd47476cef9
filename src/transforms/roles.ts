import type { Element } from 'hast'
import { own } from '../core/own.ts'
import { addClass, attributes } from '../core/tree/attributes.ts'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import type { StepContext } from './step.ts'

/** Turns each token of `data-role` into a class, or into what the `roles` option says. */
export function applyRoles(tree: IndexedTree, { settings }: StepContext): void {
  tree.elements.forEach((node) => void applyOwnRoles(node, settings))
}

export function applyOwnRoles(node: Element, { roles }: StepContext['settings']): void {
  if (node.properties.dataRole === undefined) return
  const view = attributes(node)
  for (const token of view.roles) {
    const rule = own(roles, token)
    if (rule === false) continue
    addClass(node, rule?.class ?? token)
    if (rule?.tag) node.tagName = rule.tag
    if (rule?.attributes) view.set(rule.attributes)
  }
}
