import type { Element, ElementContent } from 'hast'
import type { Literal } from 'mdast'
import type { Extension, Handle } from 'mdast-util-from-markdown'
import { text } from '../../../core/tree/build.ts'
import { textOf } from '../../../core/tree/walk.ts'

/** A character after a backslash. */
interface Escaped extends Literal {
  type: 'escaped'
}

declare module 'mdast' {
  interface RootContentMap {
    escaped: Escaped
  }
}

/** These are part of what is looked for in text after parsing: braces, citations, captions, alerts and addresses. */
const SIGNIFICANT = /^[{@:;[\].]$/
const TAG = 'recto-escaped'

const enterEscape: Handle = function (token) {
  const value = this.sliceSerialize(token).slice(1)
  this.enter(
    SIGNIFICANT.test(value)
      ? { type: 'escaped', value, data: { hName: TAG, hChildren: [text(value)] } }
      : { type: 'text', value },
    token,
  )
}

const exitEscape: Handle = function (token) {
  this.exit(token)
  const parent = this.stack.at(-1)
  const siblings = parent && 'children' in parent ? parent.children : []
  const [before, added] = siblings.slice(-2)
  if (before?.type !== 'text' || added?.type !== 'text') return
  before.value += added.value
  if (before.position && added.position) before.position.end = added.position.end
  siblings.pop()
}

/** Keeps an escaped character apart from the text around it, so that nothing takes it for syntax. */
export const escapeNodes: Extension = {
  enter: { characterEscape: enterEscape },
  exit: { characterEscape: exitEscape, characterEscapeValue: () => undefined },
}

/** Makes escaped characters text again, once all syntax has been found. */
export function joinEscapes(parent: Element): void {
  const joined: ElementContent[] = []
  for (const child of parent.children) {
    const isEscape = child.type === 'element' && child.tagName === TAG
    const node = isEscape ? text(textOf(child)) : child
    const last = joined.at(-1)
    if (node.type === 'element') joinEscapes(node)
    if (node.type === 'text' && last?.type === 'text') last.value += node.value
    else joined.push(node)
  }
  parent.children = joined
}
