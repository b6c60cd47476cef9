import type { Element, ElementContent } from 'hast'
import type { Nodes, Root } from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { decode } from '../../../core/input/decode.ts'
import { pastLimit } from '../../../core/limits.ts'
import { hasClass } from '../../../core/tree/attributes.ts'
import { isHeading, paragraph } from '../../../core/tree/blocks.ts'
import { element } from '../../../core/tree/build.ts'
import { childElements, isBlank, isElement, walk } from '../../../core/tree/walk.ts'
import { kindsOf } from '../../../references/kinds.ts'
import { adoptMarkup } from '../../markup/adopt.ts'
import type { ReadContext, Reader } from '../../reader.ts'
import { applyBraces, takeBraces } from './braces.ts'
import { markCitations } from './citations.ts'
import { shapeCaptions } from './figures.ts'
import { readFrontMatter } from './front-matter.ts'
import { readRawParts } from './raw.ts'
import { pandocNodes, pandocSyntax } from './syntax.ts'
import { adoptGfm, markdownToHast } from './to-hast.ts'

const parser = unified()
  .data({ micromarkExtensions: [pandocSyntax], fromMarkdownExtensions: [pandocNodes] })
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkFrontmatter)
  .freeze()

/** Reads GitHub's Markdown, with front matter and with what pandoc-crossref adds. */
export const readMarkdown: Reader = (bytes, context) => {
  const { path, settings, warn } = context
  const source = decode(bytes, { file: path, warn })
  const tree = parse(source, context)
  const root = element('div', {}, markdownToHast(tree, context))
  walk(root, adoptGfm)
  readRawParts(root, settings)

  const captionOf = ({ position }: Element): ElementContent[] | undefined => {
    const label = /^!\[(.*)\][([]/s.exec(source.slice(position?.start.offset ?? 0, position?.end.offset ?? 0))?.[1]
    if (label === undefined) return undefined
    // The word before it keeps a caption such as "1. Clay" from being read as a list.
    const [line = element('p')] = childElements(
      element('div', {}, markdownToHast(parse(`x ${label}`, context), context)),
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
  return adoptMarkup(root.children, readFrontMatter(tree), path)
}

function parse(source: string, { settings: { limits } }: ReadContext): Root {
  const check = (node: Nodes, depth: number): void => {
    if (depth > limits.nesting) throw pastLimit('The nesting of Markdown', 'nesting', limits, node.position)
    for (const child of 'children' in node ? node.children : []) check(child, depth + 1)
  }
  try {
    const tree = parser.parse(source)
    check(tree, 0)
    return tree
  } catch (error) {
    // remark walks its tree by recursion, before the depth can be looked at.
    throw error instanceof RangeError ? pastLimit('The nesting of Markdown', 'nesting', limits) : error
  }
}

function withoutFirstWord(line: Element, position: Element['position']): ElementContent[] {
  const [first] = line.children
  if (first?.type === 'text') first.value = first.value.slice('x '.length)
  const place = (node: ElementContent): void => {
    node.position = position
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
