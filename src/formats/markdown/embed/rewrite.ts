import type { Element } from 'hast'
import { hasClass } from '../../../core/tree/attributes.ts'
import { isHeading } from '../../../core/tree/blocks.ts'
import { documentTree } from '../../../core/tree/build.ts'
import { IndexedTree } from '../../../core/tree/indexed-tree.ts'
import { marksOf, replaceMarks } from '../../../core/tree/marks.ts'
import { clone, eachChild, isElement, textOf, walk } from '../../../core/tree/walk.ts'
import { type Ask, resolvePage } from '../../../references/resolve.ts'
import { describeImages } from '../../../transforms/figures.ts'
import { renderMath } from '../../../transforms/math/render.ts'
import type { StepContext } from '../../../transforms/step.ts'
import * as blocks from './blocks.ts'
import { labelled } from './captions.ts'
import { Draft, rangeOf } from './draft.ts'
import * as inlines from './inlines.ts'
import type { GuestText } from './read.ts'
import type { Rewrite, Rewriting } from './rewriting.ts'

export interface RewriteContext extends StepContext, Pick<Rewriting, 'framesCode'> {
  ask: Ask
  /** Whether the site typesets math itself. Then only a numbered equation is ours. */
  hasOwnMath: boolean
}

/**
 * The text of a page that another tool renders, with tokens in place of our syntax, or nothing where it has none.
 * `container` is what `readGuest` made of the text, numbered.
 */
export async function rewrite(
  container: Element,
  text: GuestText,
  context: RewriteContext,
): Promise<string | undefined> {
  const page = clone(container)
  const draft = new Draft(text.source, text.read, page)
  // Resolving hides how a reference was written.
  const links = new Map<Element, Rewrite>()
  const citations = new Set<Element>()
  walk(page, (node, parent) => {
    const { math, ...marks } = marksOf(node)
    const { href } = node.properties
    if (math && context.hasOwnMath && !(isElement(parent) && isNumbered(parent))) replaceMarks(node, marks)
    if (href !== undefined)
      links.set(node, node.children.length > 0 && textOf(node) !== href ? inlines.link : inlines.emptyLink)
    else if (marks.reference || marks.citation) citations.add(node)
  })
  resolvePage(page, context)
  const tree = new IndexedTree(documentTree(page))
  describeImages(tree)
  await renderMath(tree, context)

  const visit = (parent: Element): void =>
    eachChild(parent, (node) => {
      const range = draft.tagOf(node) ?? rangeOf(node)
      const rewriteNode = range && (links.get(node) ?? rewriteFor(node, draft))
      if (citations.has(node)) inlines.citation(node, parent, draft)
      else if (marksOf(node).workList) blocks.workList(node, draft)
      else if (rewriteNode) rewriteNode(node, range, { draft, visit, framesCode: context.framesCode })
      else visit(node)
    })
  visit(page)
  return draft.isChanged ? String(draft) : undefined
}

/** By what an element is, and how it is written. */
function rewriteFor(node: Element, draft: Draft): Rewrite | undefined {
  const { tagName } = node
  if (tagName === 'section' || tagName === 'li' || tagName === 'p') return undefined
  if (draft.tagOf(node)) {
    if (isHeading(node)) return (_node, _tag, { visit }) => labelled(node, draft, visit)
    return isNumbered(node) ? blocks.taggedBlock : undefined
  }
  const written = draft.text(rangeOf(node) ?? { start: 0, end: 0 })
  if (isHeading(node)) return blocks.heading
  if (tagName === 'img') return inlines.image
  if (tagName === 'table') return blocks.captionedTable
  if (written.startsWith('$') && (hasClass(node, 'recto-math') || hasClass(node, 'recto-equation')))
    return inlines.formula
  if ((tagName === 'figure' || tagName === 'pre') && /^(?:```|~~~)/.test(written)) return blocks.listing
  if (tagName === 'figure') return written.startsWith('![') ? blocks.imageFigure : blocks.division
  // `:::note` is left to the site, whose asides are written so.
  return written.startsWith(':::') && (written.includes('{') || isNumbered(node)) ? blocks.division : undefined
}

function isNumbered(node: Element): boolean {
  return marksOf(node).number !== undefined
}
