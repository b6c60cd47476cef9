import type { OrgNode } from '../../parse/element-types.ts'
import { nameOf, walkElements } from '../../parse/walk.ts'
import { parsePlist } from '../settings/plist.ts'
import { type LineRange, linesOf } from './excerpt.ts'

/** A footnote or named code, which a part of a file can use from any other part. */
export interface Definition {
  /** How a use of it begins: `[fn:label`, `<<name`. */
  mention: string
  lines: LineRange
}

const MENTION = /\[fn:[^\][:\s]+(?=\])|<<[^<>\n(]+/g

export function definitionsIn(tree: OrgNode): Definition[] {
  const definitions: Definition[] = []
  walkElements(tree, (node) => {
    const name = node.type === 'src-block' && (nameOf(node) ?? new Map(parsePlist(node.parameters)).get('noweb-ref'))
    const mention = node.type === 'footnote-definition' ? `[fn:${node.label}` : name && `<<${name}`
    if (mention) definitions.push({ mention, lines: linesOf(node, false) })
  })
  return definitions
}

export function mentionsIn(text: string): string[] {
  return text.match(MENTION) ?? []
}

/** All that `mentions` lead to, and that those mention in turn. It adds to `seen`, and passes over what is in it. */
export function definitionsFor<Found extends { text: string }>(
  mentions: string[],
  find: (mention: string) => Found[],
  seen: Set<string>,
): Found[] {
  const found: Found[] = []
  const pending = [...mentions]
  for (const mention of pending) {
    if (seen.has(mention)) continue
    seen.add(mention)
    for (const definition of find(mention)) {
      found.push(definition)
      for (const further of mentionsIn(definition.text)) pending.push(further)
    }
  }
  return found
}
