import type { Element } from 'hast'
import { hasClass } from '../../../core/tree/attributes.ts'
import { isHeading } from '../../../core/tree/blocks.ts'
import { documentTree } from '../../../core/tree/build.ts'
import { marksOf, replaceMarks } from '../../../core/tree/marks.ts'
import { childElements, clone, eachChild, textOf, walk } from '../../../core/tree/walk.ts'
import { type Ask, resolvePage } from '../../../references/resolve.ts'
import { describeImages } from '../../../transforms/figures.ts'
import { renderMath } from '../../../transforms/math/render.ts'
import type { StepContext } from '../../../transforms/step.ts'
import * as blocks from './blocks.ts'
import { Draft, type Range, rangeOf } from './draft.ts'
import type { GuestText } from './read.ts'
import { token } from './tokens.ts'

export interface RewriteContext extends StepContext {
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
  const rewriter = new Rewriter(new Draft(text.source, text.read, page))
  walk(page, (node, parent) => {
    const { math, ...marks } = marksOf(node)
    if (math && context.hasOwnMath && !blocks.isNumbered(parent as Element)) replaceMarks(node, marks)
    else if (marks.reference || marks.citation || node.tagName === 'a') rewriter.note(node)
  })
  resolvePage(page, context)
  describeImages(documentTree(page))
  await renderMath(documentTree(page), context)
  rewriter.visit(page)
  return rewriter.draft.isChanged ? String(rewriter.draft) : undefined
}

class Rewriter {
  readonly draft: Draft
  readonly #references = new Map<Element, 'citation' | 'empty link' | 'link'>()
  /** Text in raw HTML has no position, so its citations are looked for from here on. */
  #searched = 0

  constructor(draft: Draft) {
    this.draft = draft
  }

  /** Notes how a reference is written, before resolving hides that. */
  note(node: Element): void {
    const { href } = node.properties
    const { reference, citation } = marksOf(node)
    const hasText = node.children.length > 0 && textOf(node) !== href
    if (href !== undefined) this.#references.set(node, hasText ? 'link' : 'empty link')
    else if (reference || citation) this.#references.set(node, 'citation')
  }

  readonly visit = (parent: Element): void => eachChild(parent, (node) => this.#rewrite(node, parent))

  #rewrite(node: Element, parent: Element): void {
    const { draft, visit } = this
    const form = this.#references.get(node)
    const range = rangeOf(node)
    const tag = draft.tagOf(node)
    const opening = range ? draft.text({ ...range, end: Math.min(range.end, range.start + 4) }) : ''
    if (form === 'citation') this.#citation(node, parent)
    else if (marksOf(node).workList) blocks.workList(node, draft)
    else if (!range || node.tagName === 'section') visit(node)
    else if (form) this.#link(node, range, form === 'link')
    else if (opening.startsWith('$') && /^recto-(?:math|equation)/.test(String(node.properties.className)))
      this.#formula(node, range)
    else if (isHeading(node)) tag ? blocks.labelled(node, draft, visit) : blocks.heading(node, range, draft, visit)
    else if (tag)
      blocks.isNumbered(node) && node.tagName !== 'li' ? blocks.taggedBlock(node, tag, draft, visit) : visit(node)
    else if (node.tagName === 'img') this.#image(node, range)
    else if (node.tagName === 'table') blocks.captionedTable(node, range, draft, visit)
    else if (node.tagName !== 'figure' && node.tagName !== 'pre' && !opening.startsWith(':::')) visit(node)
    else if (opening.startsWith('![')) blocks.imageFigure(node, range, draft, visit)
    else if (/^(?:```|~~~)/.test(opening)) blocks.listing(node, range, draft, visit)
    else if (isOurDivision(node, draft.text(range))) blocks.division(node, range, draft, visit)
    else visit(node)
  }

  #citation(node: Element, parent: Element): void {
    // A key that is no target is the author's text, or another plugin's.
    const keys = hasClass(node, 'recto-refs') ? childElements(node) : [node]
    const range = this.#rangeOfCitation(node, parent)
    if (!range || keys.every(({ tagName }) => tagName === 'cite')) return
    // The keys that no bibliography has follow their citation.
    const { children } = parent
    const last = marksOf(node).citation
      ? children.findLastIndex(({ position }) => position?.start.offset === range.start)
      : -1
    this.draft.replace(
      range,
      token({ do: 'put', nodes: last < 0 ? [node] : children.slice(children.indexOf(node), last + 1) }),
    )
  }

  #rangeOfCitation(node: Element, parent: Element): Range | undefined {
    const known = rangeOf(node)
    if (known && this.draft.text(known).includes('@')) return known
    const key = `@${marksOf(node).reference?.to[0]?.keys[0]?.replace(/[./]/g, '\\$&')}`
    const start = Math.max(this.#searched, rangeOf(parent)?.start ?? 0)
    const pattern = new RegExp(String.raw`\[[^[\]@]*${key}[^[\]]*\]|${key}`)
    const found = this.draft.find(pattern, { start, end: this.draft.source.length })
    this.#searched = found?.end ?? start
    return found
  }

  /** A link with text that leads nowhere, or within its page, stays as it is written. */
  #link(node: Element, range: Range, hasText: boolean): void {
    const { tagName, properties } = node
    const tag = this.draft.tagOf(node)
    const leadsAway = !hasClass(node, 'recto-unresolved') && !String(properties.href).startsWith('#')
    const isChanged = marksOf(node).resolved && (leadsAway || (!hasText && marksOf(node).reference))
    if (isChanged && tag) this.draft.replace(tag, blocks.withAttributes(this.draft.text(tag), node, ['href', 'class']))
    if (hasText) this.visit(node)
    if (!isChanged) return
    if (hasText && !tag) this.draft.insert(range.end, token({ do: 'link', tagName, properties }))
    else if (!hasText && tag) this.draft.insert(tag.end, token({ do: 'put', nodes: node.children }))
    else if (!hasText) this.#put(node, range)
  }

  #formula(node: Element, range: Range): void {
    const isDisplayed = hasClass(node, 'recto-equation')
    const formula = isDisplayed ? childElements(node).find((child) => marksOf(child).math) : node
    const end = (isDisplayed && this.draft.bracesAfter(range.end)?.end) || range.end
    if (formula && marksOf(formula).math) this.#put(node, { ...range, end })
  }

  #image(node: Element, { end }: Range): void {
    const braces = this.draft.bracesAfter(end)
    if (braces) this.draft.replace(braces, blocks.imageToken(node))
  }

  #put(node: Element, range: Range): void {
    this.draft.replace(range, token({ do: 'put', nodes: [node] }))
  }
}

/** `:::note` is left to the site, whose asides are written so. */
function isOurDivision(node: Element, line: string): boolean {
  if (line.startsWith('<div')) return node.tagName === 'figure'
  return node.tagName !== 'p' && line.startsWith(':::') && (line.includes('{') || blocks.isNumbered(node))
}
