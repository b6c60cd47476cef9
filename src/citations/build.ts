import type { Element, ElementContent } from 'hast'
import { element } from '../core/tree/build.ts'
import type { Bibliography, Citation } from '../core/tree/citation-marks.ts'
import { mark } from '../core/tree/marks.ts'

/** `fallback` is what it reads where no bibliography has any of its keys. The affixes are among that. */
export function citation(cited: Citation, fallback: ElementContent[]): Element {
  return mark(element('span', {}, fallback), { citation: cited })
}

/** The author's words beside a work. They stay in the tree, so that filters and the guards on HTML see them. */
export function affix(work: number, side: 'prefix' | 'suffix', words: ElementContent[]): Element[] {
  return words.length === 0 ? [] : [mark(element('span', {}, words), { affix: { work, side } })]
}

/** Says something of the document's bibliography, and shows nothing. */
export function declaration(bibliography: Bibliography): Element {
  return mark(element('span'), { bibliography })
}

/** The name by which the whole site finds an entry that an author wrote into a document. */
export function entryName(label: string): string {
  return `cite:${label}`
}
