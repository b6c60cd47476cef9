import type { Element, ElementContent } from 'hast'
import { text } from '../core/tree/build.ts'
import type { CitedWork } from '../core/tree/citation-marks.ts'
import { marksOf } from '../core/tree/marks.ts'
import { walk } from '../core/tree/walk.ts'
import { spaceBefore } from './styles/affixes.ts'

export interface WrittenWork extends CitedWork {
  /** The author's words around the key, with the space or the comma that joins them to it. */
  before: ElementContent[]
  after: ElementContent[]
}

/** The parts of a formatted citation, for a writer to put together in its own syntax. */
export function writtenWorks(node: Element): WrittenWork[] {
  const works = (marksOf(node).citation?.works ?? []).map(
    (work): WrittenWork => ({ ...work, before: [], after: work.locator ? [text(`, ${work.locator}`)] : [] }),
  )
  walk(node, (inner) => {
    const { affix } = marksOf(inner)
    const work = affix && works[affix.work]
    if (affix?.side === 'prefix') work?.before.push(...inner.children, text(' '))
    else work?.after.push(text(spaceBefore(inner)), ...inner.children)
    return !affix
  })
  return works
}
