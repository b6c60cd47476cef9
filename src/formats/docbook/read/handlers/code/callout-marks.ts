import type { Element } from 'hast'
import { element, text } from '../../../../../core/tree/build.ts'
import { mark } from '../../../../../core/tree/marks.ts'
import { type Conversion, perDocument } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { linkIfFound, linkTo } from '../../linking.ts'
import { attribute, children, elementsOf, is, sourceId, tokens, walkSource } from '../../source.ts'

/** The label of each `co`, `area` and `areaset`. A callout list may come before the marks that it explains. */
const labelsIn = perDocument((state) => {
  const labels = new Map<DocbookElement, string>()
  const label = (marks: DocbookElement[]): void => {
    for (const [index, node] of marks.entries()) {
      const own = attribute(node, 'label') ?? String(index + 1)
      for (const member of [node, ...children(node, 'area')]) labels.set(member, own)
    }
  }
  const loose: DocbookElement[] = []
  for (const node of state.survey.calloutParts) {
    // Marks in running text are counted up to the list that explains them.
    if (is(node, 'calloutlist')) label(loose.splice(0))
    else if (is(node, 'areaspec')) label(elementsOf(node))
    else if (!is(node, 'co')) label(marksIn(node))
    else if (!labels.has(node)) loose.push(node)
  }
  label(loose)
  return labels
})

function marksIn(listing: DocbookElement): DocbookElement[] {
  const found: DocbookElement[] = []
  walkSource(listing, (node) => {
    if (is(node, 'co')) found.push(node)
  })
  return found
}

export function labelOf(state: Conversion, node: DocbookElement | undefined): string | undefined {
  return node && labelsIn(state).get(node)
}

/** The name by which a mark finds the callout that explains it. */
export function calloutKey(markId: string): string {
  return `callout ${markId}`
}

export function asCallout(result: Element): Element {
  result.properties.className = ['recto-callout']
  return result
}

/** The number in a listing or on a picture, which links to its callout. `sources` are the elements that it stands for. */
export function calloutMark(state: Conversion, ...sources: DocbookElement[]): Element {
  const label = labelOf(state, sources[0]) ?? '?'
  const [linkend] = sources.flatMap((source) => tokens(source, 'linkends'))
  const keys = sources.flatMap((source) => sourceId(source) ?? []).map(calloutKey)
  const words = [text(label)]
  const link = linkend
    ? linkTo(linkend, words)
    : keys.length > 0
      ? linkIfFound(keys, words)
      : element('span', {}, words)
  return mark(asCallout(link), { title: [text(label)] })
}
