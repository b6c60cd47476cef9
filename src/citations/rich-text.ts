import type { Element, ElementContent } from 'hast'
import { element, text } from '../core/tree/build.ts'
import { textOf } from '../core/tree/walk.ts'

const TAG = /(<\/?(?:i|b|sub|sup|sc)>|<span (?:class="nocase"|style="font-variant: ?small-caps;?")>|<\/span>)/
const DEEPEST = 20

/** A field as nodes. CSL's few tags are markup, and all else is text. */
export function richText(value: string): ElementContent[] {
  const root = element('span')
  const open: Element[] = []
  for (const [index, part] of value.split(TAG).entries()) {
    const parent = open.at(-1) ?? root
    if (index % 2 === 0) {
      if (part) parent.children.push(text(part))
    } else if (part.startsWith('</')) open.pop()
    else if (part.includes('nocase') || open.length > DEEPEST) open.push(parent)
    else {
      const node = /^<s[cp]/.test(part) ? smallCaps([]) : element(part.slice(1, -1))
      parent.children.push(node)
      open.push(node)
    }
  }
  return root.children
}

export function withoutTags(value: string): string {
  return textOf(richText(value))
}

export function smallCaps(children: ElementContent[]): Element {
  return element('span', { className: ['recto-small-caps'] }, children)
}

/** A title in title case as CSL wants it, which can add capitals but not take them away. */
export function sentenceCase(title: string): string {
  const isFixed: boolean[] = []
  let isFirst = true
  const recased = (word: string): string => {
    const opens = isFirst
    isFirst = /^[:.?!]/.test(word)
    if (isFixed.at(-1) || !/^\p{L}[\p{Ll}’]*$/u.test(word)) return word
    return opens ? word.charAt(0).toUpperCase() + word.slice(1) : word.toLowerCase()
  }
  const parts = title.split(TAG).map((part, index) => {
    if (index % 2 === 0) return part.replace(/[\p{L}\d][\p{L}\d’]*|[:?!](?=\s)|\.(?=\s\p{Lu})/gu, recased)
    if (part.startsWith('</')) isFixed.pop()
    else isFixed.push(isFixed.at(-1) || part.includes('nocase'))
    return part
  })
  return parts.join('')
}
