import type { ElementContent } from 'hast'
import type { DocbookElement } from './handler.ts'

/** Shorter words of Recto's own, such as brackets and keywords, are in step with the source. */
const LONGEST_FREE_TEXT = 40

/**
 * Gives what a handler made the position of its source, so that a message about any of it has a line.
 * Returns how many characters of it do not stand in the source there, which may be repeats.
 */
export function locate(made: ElementContent | ElementContent[], source: DocbookElement): number {
  if (Array.isArray(made)) {
    let length = 0
    for (const node of made) if (!node.position) length += locate(node, source)
    return length
  }
  if (made.position) return 0
  made.position = source.position
  if (made.type === 'element') return locate(made.children, source)
  return made.value.length > LONGEST_FREE_TEXT ? made.value.length : 0
}
