import type { Element, Parents, Root } from 'hast'
import { type Bibliography, type Citation, marksOf } from '../core/tree/marks.ts'
import { eachChild } from '../core/tree/walk.ts'

export interface Spot {
  node: Element
  parent: Parents
}

export interface CitationSpot extends Spot {
  citation: Citation
  isInLink: boolean
}

export interface DeclarationSpot extends Spot {
  bibliography: Bibliography
}

/** What a document has to do with citing, in reading order. */
export interface Survey {
  citations: CitationSpot[]
  declarations: DeclarationSpot[]
  /** Whether it has been through the step already, as a stored tree has. */
  hasList: boolean
}

export function survey(tree: Root): Survey {
  const found: Survey = { citations: [], declarations: [], hasList: false }
  const visit = (parent: Parents, isInLink: boolean): void =>
    eachChild(parent, (node) => {
      const { citation, bibliography, workList } = marksOf(node)
      if (citation && !citation.formatted) found.citations.push({ node, parent, citation, isInLink })
      if (bibliography) found.declarations.push({ node, parent, bibliography })
      if (workList) found.hasList = true
      visit(node, isInLink || node.tagName === 'a')
    })
  visit(tree, false)
  return found
}
