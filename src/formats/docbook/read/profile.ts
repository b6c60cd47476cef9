import type { DocbookSettings } from '../options.ts'
import type { DocbookElement } from './handler.ts'
import { attribute, type SourceNode } from './source.ts'

/** The document without the elements that the profile leaves out. What is unchanged is shared with the source. */
export function applyProfile(root: DocbookElement, profile: DocbookSettings['profile']): DocbookElement {
  const conditions = Object.entries(profile).map(([name, values]) => ({
    name: name.replace(/^xml:/, ''),
    wanted: new Set([values].flat().flatMap(splitValues)),
  }))
  const isKept = (node: SourceNode): boolean =>
    node.type !== 'element' ||
    conditions.every(({ name, wanted }) => {
      const values = splitValues(effectivityOf(node, name) ?? '')
      return values.length === 0 || values.some((value) => wanted.has(value))
    })
  return conditions.length === 0 ? root : prune(root, isKept)
}

function effectivityOf(node: DocbookElement, name: string): string | undefined {
  if (name === 'lang') return attribute(node, 'xml:lang') ?? attribute(node, 'lang')
  return Object.hasOwn(node.attributes, name) ? attribute(node, name) : undefined
}

function splitValues(list: string): string[] {
  return list.split(';').flatMap((value) => value.trim() || [])
}

function prune(parent: DocbookElement, isKept: (node: SourceNode) => boolean): DocbookElement {
  const children = parent.children.filter(isKept).map((node) => (node.type === 'element' ? prune(node, isKept) : node))
  const isSame = parent.children.every((node, index) => node === children[index])
  return isSame ? parent : { ...parent, children }
}
