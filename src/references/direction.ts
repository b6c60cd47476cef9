import type { Element } from 'hast'
import { isContainer } from '../core/tree/structure.ts'
export type Direction = 'ltr' | 'rtl'

const RTL_LANGUAGES = new Set(
  'ar arc ary arz azb ckb dv fa he iw ji ks lrc mzn nqo pnb prs ps sd syr ug ur yi'.split(' '),
)
const RTL_SCRIPTS = new Set('adlm arab aran hebr mand nkoo rohg samr syrc thaa'.split(' '))

/** By the script that a language tag names, else by its language. `Intl`'s answer differs between releases of Node. */
export function directionOf(lang: string): Direction {
  const [language = '', next = ''] = lang.toLowerCase().split(/[-_]/)
  return (/^[a-z]{4}$/.test(next) ? RTL_SCRIPTS.has(next) : RTL_LANGUAGES.has(language)) ? 'rtl' : 'ltr'
}

/** Gives an element the direction of its language where that is not the one around it, unless the author gave one. */
export function turnWithLanguage(node: Element, lang: string, outerLang: string): void {
  const direction = directionOf(lang)
  // A document may be shown in a page of any language.
  const isNeeded = direction !== directionOf(outerLang) || (direction === 'rtl' && isContainer(node))
  if (isNeeded) node.properties.dir ??= direction
}
