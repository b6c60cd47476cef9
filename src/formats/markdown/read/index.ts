import type { Element, ElementContent } from 'hast'
import type { Point } from 'unist'
import { decode } from '../../../core/input/decode.ts'
import { hasClass } from '../../../core/tree/attributes.ts'
import { isHeading, paragraph } from '../../../core/tree/blocks.ts'
import { element } from '../../../core/tree/build.ts'
import { childElements, isBlank, isElement, walk } from '../../../core/tree/walk.ts'
import { kindsOf } from '../../../references/kinds.ts'
import { adoptMarkup } from '../../markup/adopt.ts'
import type { ReadContext, Reading } from '../../reader.ts'
import { declareBibliography } from './bibliography.ts'
import { applyBraces, takeBraces } from './braces.ts'
import { markCitations } from './citations.ts'
import { joinEscapes } from './escapes.ts'
import { shapeCaptions } from './figures.ts'
import { readFrontMatter } from './front-matter.ts'
import { type Dialect, parseMarkdown } from './parse.ts'
import { readRawParts } from './raw.ts'
import { adoptGfm, markdownToHast } from './to-hast.ts'

/** Reads GitHub's Markdown, with front matter and with what pandoc-crossref adds. */
export function readMarkdown(bytes: Uint8Array | string, context: ReadContext, dialect?: Dialect): Reading {
  const { path, settings, warn } = context
  const source = decode(bytes, { file: path, warn })
  const tree = parseMarkdown(source, settings.limits, dialect)
  const root = element('div', {}, markdownToHast(tree, context))
  walk(root, adoptGfm)
  readRawParts(root, settings)

  const captionOf = ({ position }: Element): ElementContent[] | undefined => {
    const label = /^!\[(.*)\][([]/s.exec(source.slice(position?.start.offset ?? 0, position?.end.offset ?? 0))?.[1]
    if (label === undefined) return undefined
    // The word before it keeps a caption such as "1. Clay" from being read as a list.
    const [line = element('p')] = childElements(
      element('div', {}, markdownToHast(parseMarkdown(`x ${label}`, settings.limits), context)),
    )
    return withoutFirstWord(line, position)
  }
  const reshape = (parent: Element): void => {
    for (const child of childElements(parent)) reshape(child)
    if (parent.tagName !== 'pre' && parent.tagName !== 'code') applyTrailingBraces(parent)
    shapeCaptions(parent, captionOf)
    parent.children = parent.children.flatMap(liftEquations)
  }
  reshape(root)
  markCitations(root, { source, kinds: kindsOf(settings) })
  joinEscapes(root)
  return declareBibliography(adoptMarkup(root.children, readFrontMatter(tree), path))
}

function withoutFirstWord(line: Element, position: Element['position']): ElementContent[] {
  const [first] = line.children
  if (first?.type === 'text') first.value = first.value.slice('x '.length)
  // "x " is as long as "![", so the caption was parsed as if the image began the file.
  const { line: top = 1, column: left = 1, offset: before = 0 } = position?.start ?? {}
  const moved = ({ line: row, column, offset = 0 }: Point): Point => ({
    line: row + top - 1,
    column: row === 1 ? column + left - 1 : column,
    offset: offset + before,
  })
  const place = (node: ElementContent): void => {
    node.position = node.position ? { start: moved(node.position.start), end: moved(node.position.end) } : position
    if (isElement(node)) node.children.forEach(place)
  }
  place(line)
  return line.children.filter((node) => node.type !== 'text' || node.value !== '')
}

/** Braces belong to the image or the formula before them, or to the heading that they end. */
function applyTrailingBraces(parent: Element): void {
  for (const [index, node] of parent.children.entries()) {
    if (!isElement(node) || !(node.tagName === 'img' || hasClass(node, 'recto-equation'))) continue
    applyBraces(node, takeBraces(parent.children[index + 1], 'start'))
  }
  const { children } = parent
  if (isHeading(parent)) applyBraces(parent, takeBraces(children.at(-1), 'end'))
}

/** A displayed formula is written in a paragraph, where HTML allows none. */
function liftEquations(node: ElementContent): ElementContent[] {
  if (!isElement(node, 'p') || !childElements(node).some((child) => hasClass(child, 'recto-equation'))) return [node]
  const content = node.children.filter((child) => !isBlank(child))
  return content.length === 1 ? content : [{ ...paragraph(node.children), position: node.position }]
}
