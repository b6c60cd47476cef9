import type { Element } from 'hast'
import { attributes } from '../../../core/tree/attributes.ts'
import type { Draft, Range } from './draft.ts'

export interface Rewriting {
  draft: Draft
  /** Goes on to what the author wrote inside an element. */
  visit: (parent: Element) => void
  /** Whether the site's code blocks have frames, whose title can be a listing's caption. */
  framesCode: boolean
}

/** Makes the edits for one element, which is written in `range`. */
export type Rewrite = (node: Element, range: Range, rewriting: Rewriting) => void

/** A start tag with the values that an element has for some attributes. One that is code stays. */
export function withAttributes(tag: string, node: Element, names: string[]): string {
  return names.reduce((result, name) => {
    const value = attributes(node).get(name)?.replaceAll('&', '&amp;').replaceAll('"', '&quot;')
    const written = new RegExp(`\\s${name}(?:Name)?\\s*=\\s*(?:"[^"]*"|'[^']*'|(\\{)|[^\\s>]+)`)
    if (written.exec(result)?.[1]) return result
    const without = result.replace(written, '')
    return value === undefined ? without : without.replace(/\s*\/?>$/, (end) => ` ${name}="${value}"${end}`)
  }, tag)
}
