import type { Element, Parents, Root } from 'hast'
import type { Bibliography, Citation } from '../core/tree/citation-marks.ts'
import { marksOf } from '../core/tree/marks.ts'
import { eachChild } from '../core/tree/walk.ts'

export interface Spot {
  node: Element
  parent: Parents
}

export interface CitationSpot extends Spot {
  citation: Citation
  isInLink: boolean
  isInNote: boolean
  /** How many footnotes begin before it. */
  notesBefore: number
}

export interface DeclarationSpot extends Spot {
  bibliography: Bibliography
  /** The outermost first. */
  ancestors: Element[]
}

/** What a document has to do with citing, in reading order. */
export interface Survey {
  citations: CitationSpot[]
  declarations: DeclarationSpot[]
}

export function survey(tree: Root): Survey {
  const found: Survey = { citations: [], declarations: [] }
  const open: Element[] = []
  let notesBefore = 0
  const visit = (node: Element): void => {
    const { citation, bibliography, footnote } = marksOf(node)
    const parent = open.at(-1) ?? tree
    if (footnote) notesBefore += 1
    if (bibliography) found.declarations.push({ node, parent, bibliography, ancestors: [...open] })
    if (citation && !citation.formatted) {
      const [isInLink, isInNote] = [
        open.some(({ tagName }) => tagName === 'a'),
        open.some((outer) => marksOf(outer).footnote),
      ]
      found.citations.push({ node, parent, citation, isInLink, isInNote, notesBefore })
    }
    open.push(node)
    eachChild(node, visit)
    open.pop()
  }
  eachChild(tree, visit)
  return found
}
