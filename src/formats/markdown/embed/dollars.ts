import type { Element } from 'hast'
import { hasClass } from '../../../core/tree/attributes.ts'
import { text } from '../../../core/tree/build.ts'
import { replaceMarks } from '../../../core/tree/marks.ts'
import { eachChild } from '../../../core/tree/walk.ts'
import { rangeOf } from './draft.ts'

const CODE_TAGS = new Set(['code', 'kbd', 'samp', 'pre'])
/** `$5, or US$ 6`: an amount and a word, with none of TeX's signs. */
const PRICE = /^\$\d(?=.*\s\P{L}*\p{L}{2})[^\\^_{}=+<>]*$/su
/** `$HOME/bin:$PATH`, with the character that follows the second dollar. */
const VARIABLES = /^\$(?:[A-Z][A-Z_]+|\{\w+\})[^\\^]*\$[A-Z{]$/

/** A site's pages were written before a dollar could open a formula. One that is plainly no formula stays text. */
export function keepPlainDollars(parent: Element, source: string, isInCode = false): void {
  eachChild(parent, (node) => {
    const range = (hasClass(node, 'recto-math') || hasClass(node, 'recto-equation')) && rangeOf(node)
    if (!range) return keepPlainDollars(node, source, isInCode || CODE_TAGS.has(node.tagName))
    const written = source.slice(range.start, range.end)
    const isPlain = PRICE.test(written) || VARIABLES.test(written + source.charAt(range.end))
    if (!isInCode && !isPlain && !written.startsWith('$$$')) return
    replaceMarks(node, {})
    Object.assign(node, { tagName: 'span', properties: {}, children: [text(written)] })
  })
}
