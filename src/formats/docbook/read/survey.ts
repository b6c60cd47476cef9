import type { DocbookElement } from './handler.ts'
import { is, names, sourceId, VERBATIM, walkSource } from './source.ts'

const INDEXES = names('index setindex')
const CALLOUT_PARTS = new Set([...VERBATIM, ...names('cmdsynopsis areaspec co calloutlist')])

/** What handlers must know of the parts of a document that they have not reached. */
export interface Survey {
  ids: Map<string, DocbookElement>
  indexes: DocbookElement[]
  /** Callout marks, what may hold them, and the lists that explain them, in document order. */
  calloutParts: DocbookElement[]
}

export function surveyOf(root: DocbookElement): Survey {
  const survey: Survey = { ids: new Map(), indexes: [], calloutParts: [] }
  const note = (node: DocbookElement): void => {
    const id = sourceId(node)
    if (id !== undefined && !survey.ids.has(id)) survey.ids.set(id, node)
    if (is(node, INDEXES)) survey.indexes.push(node)
    else if (is(node, CALLOUT_PARTS)) survey.calloutParts.push(node)
  }
  note(root)
  walkSource(root, note)
  return survey
}
