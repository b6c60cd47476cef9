import type { DocbookElement } from '../../handler.ts'
import { attribute, child, is, names } from '../../source.ts'

export const OBJECTS = names('imageobject imageobjectco videoobject audioobject')
export const DATA = names('imagedata videodata audiodata')

const FOR_THE_WEB = /\b(?:x?html5?|web|online|screen)\b/i
const FOR_PRINT = /\b(?:fo|fop|pdf|print|tex|latex|dblatex)\b/i
const PRINT_FORMATS = /(?:^|\.)(?:eps|ps|pdf|tiff?|tex|dvi|fig|dia|odg|wmf|emf|cgm|pic|eqn)$/i

/** Of the objects or data elements among `candidates`, the first of those that suit a browser best. */
export function bestObject(candidates: DocbookElement[]): DocbookElement | undefined {
  const usable = candidates.filter((node) => is(node, OBJECTS) || is(node, DATA))
  return usable.length < 2 ? usable[0] : usable.toSorted((a, b) => fitness(b) - fitness(a))[0]
}

function fitness(node: DocbookElement): number {
  const audience = `${attribute(node, 'role') ?? ''} ${attribute(node, 'outputformat') ?? ''}`
  const intent = FOR_THE_WEB.test(audience) ? 2 : FOR_PRINT.test(audience) ? 0 : 1
  const data = child(child(node, 'imageobject') ?? node, DATA) ?? node
  const isForPrint = ['format', 'fileref'].some((name) => PRINT_FORMATS.test(attribute(data, name) ?? ''))
  return isForPrint ? intent : intent + 3
}
