import type { DocbookElement } from './handler.ts'
import { is, names, sourceId, walkSource } from './source.ts'

const INDEXES = names('index setindex')

/** What handlers must know of the parts of a document that they have not reached. */
export interface Survey {
  ids: Map<string, DocbookElement>
  indexes: DocbookElement[]
}

export function surveyOf(root: DocbookElement): Survey {
  const survey: Survey = { ids: new Map(), indexes: [] }
  const note = (node: DocbookElement): void => {
    const id = sourceId(node)
    if (id !== undefined && !survey.ids.has(id)) survey.ids.set(id, node)
    if (is(node, INDEXES)) survey.indexes.push(node)
  }
  note(root)
  walkSource(root, note)
  return survey
}
