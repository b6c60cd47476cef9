import type { List, Nodes, Root, RootContent } from 'mdast'
import type { Construct, Extension } from 'micromark-util-types'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { type Limits, pastLimit } from '../../../core/limits.ts'
import { escapeNodes } from './escapes.ts'
import { pandocNodes, pandocSyntax } from './syntax.ts'

// remark's time grows with the square of the number of lists. So a long text is parsed a window at a time: all blocks
// of a window but its last are final, and the next window begins with that one.

const WINDOW = 4_000
const FRONT_MATTER = /^---[ \t]*\n(?:.*\n)*?---[ \t]*(?:\n|$)/
const ITEM = /^[ \t>]*(?:[-+*]|\d+[.)])[ \t]/gm
const [LEFT_BRACKET, RIGHT_BRACKET] = [91, 93]

const NO_INDENTED_CODE: Extension = { disable: { null: ['codeIndented'] } }

/** `start` is where the text begins in its file, as only the top can be front matter. */
type Parse = (text: string, start: number) => RootContent[]

interface Stretch {
  start: number
  end: number
  /** The lines before it. */
  lines: number
  /** Whether it begins with a further item of the list that ends the stretch before it. */
  continuesList: boolean
  nodes: RootContent[]
}

export interface Dialect {
  /** MDX has no code blocks by indentation. */
  indentedCode?: boolean
}

/** Markdown as mdast, within the limits, in time that grows in step with its length. */
export function parseMarkdown(
  source: string,
  limits: Limits,
  { indentedCode = true }: Dialect = {},
  window = WINDOW,
): Root {
  try {
    const stretches = cutUp(source, indentedCode ? parseCommon : parseIndented, limits, window)
    if (stretches.length > 1) shareDefinitions(stretches, source, indentedCode ? [] : [NO_INDENTED_CODE])
    const root: Root = { type: 'root', children: [] }
    for (const stretch of stretches) append(root.children, stretch, limits)
    return root
  } catch (error) {
    // remark walks its tree by recursion, before the depth can be looked at.
    throw error instanceof RangeError ? pastLimit('The nesting of Markdown', 'nesting', limits) : error
  }
}

function parserWith(extensions: Extension[]): Parse {
  const rest = unified()
    .data({ micromarkExtensions: [pandocSyntax], fromMarkdownExtensions: [pandocNodes, escapeNodes] })
    .use(remarkParse)
    .use(remarkGfm)
    .use(function () {
      this.data('micromarkExtensions')?.push(...extensions)
    })
  const first = rest().use(remarkFrontmatter)
  // After a rule on the first line that nothing closes, remark-frontmatter would hide every list.
  return (text, start) => (start === 0 && FRONT_MATTER.test(text) ? first : rest).parse(text).children
}

const parseCommon = parserWith([])
const parseIndented = parserWith([NO_INDENTED_CODE])

function cutUp(source: string, parse: Parse, limits: Limits, window: number): Stretch[] {
  const stretches: Stretch[] = []
  let from = { start: 0, lines: 0, continuesList: false }
  let size = window + (FRONT_MATTER.exec(source)?.[0].length ?? 0)
  for (;;) {
    const text = source.slice(from.start, source.indexOf('\n', from.start + size) + 1 || undefined)
    const nodes = parse(text, from.start)
    if (from.start + text.length === source.length) return [...stretches, { ...from, end: source.length, nodes }]
    const cut = takeLast(nodes, text)
    if (cut) {
      stretches.push({ ...from, end: from.start + cut.start, nodes })
      from = { ...cut, start: from.start + cut.start, lines: from.lines + cut.lines }
    } else if (/^(?:list|blockquote|footnoteDefinition)$/.test(nodes.at(-1)?.type ?? '')) {
      const place = { start: { line: from.lines + 1, column: 1 } }
      if ((text.match(ITEM)?.length ?? 0) > limits.markdownItems)
        throw pastLimit('The number of list items in one block', 'markdownItems', limits, place)
    }
    size = cut ? window : size * 2
  }
}

/** Removes what may go on past the window, from the last place where parsing can begin afresh, and returns that place. */
function takeLast(nodes: RootContent[], text: string): Omit<Stretch, 'end' | 'nodes'> | undefined {
  const placeOf = ({ position }: Nodes): { start: number; lines: number } => ({
    start: text.lastIndexOf('\n', (position?.start.offset ?? 0) - 1) + 1,
    lines: (position?.start.line ?? 1) - 1,
  })
  const last = nodes.at(-1)
  const item = last?.type === 'list' && last.children.length > 1 ? last.children.pop() : undefined
  if (item) return { ...placeOf(item), continuesList: true }
  // What follows indented code is not read as it is on its own.
  const index = nodes.findLastIndex(
    (node, at) => text.endsWith('\n\n', placeOf(node).start) && nodes[at - 1]?.type !== 'code',
  )
  const [first] = index > 0 ? nodes.splice(index) : []
  return first && { ...placeOf(first), continuesList: false }
}

/** A link or a footnote is one only if it is defined, which it may be in another stretch. */
function shareDefinitions(stretches: Stretch[], source: string, extensions: Extension[]): void {
  const defined: string[] = []
  const gfmFootnotes: string[] = []
  const collect = (node: Nodes): void => {
    if (node.type === 'definition') defined.push(node.identifier.toUpperCase())
    if (node.type === 'footnoteDefinition') gfmFootnotes.push(node.identifier.toUpperCase())
    if ('children' in node && node.type !== 'paragraph') node.children.forEach(collect)
  }
  for (const { nodes } of stretches) nodes.forEach(collect)
  if (defined.length + gfmFootnotes.length === 0) return

  const tell: Construct = {
    tokenize(_effects, _ok, nok) {
      Object.assign(this.parser, { defined, gfmFootnotes })
      return nok
    },
  }
  const parseKnowing = parserWith([...extensions, { text: { [LEFT_BRACKET]: tell, [RIGHT_BRACKET]: tell } }])
  for (const stretch of stretches) {
    const text = source.slice(stretch.start, stretch.end)
    if (!text.includes(']')) continue
    const last = stretch.nodes.at(-1)
    stretch.nodes = parseKnowing(text, stretch.start)
    // Only the first reading saw the gap before the next item.
    if (last?.type === 'list') Object.assign(stretch.nodes.at(-1) ?? {}, { spread: last.spread })
  }
}

function append(blocks: RootContent[], { start, lines, continuesList, nodes }: Stretch, limits: Limits): void {
  const place = (node: Nodes, depth: number): void => {
    if (node.position && start > 0) {
      const [from, to] = [node.position.start, node.position.end].map(({ line, column, offset = 0 }) => ({
        line: line + lines,
        column,
        offset: offset + start,
      }))
      if (from && to) node.position = { start: from, end: to }
    }
    if (depth > limits.nesting) throw pastLimit('The nesting of Markdown', 'nesting', limits, node.position)
    for (const child of 'children' in node ? node.children : []) place(child, depth + 1)
  }
  for (const [index, node] of nodes.entries()) {
    place(node, 1)
    const previous = blocks.at(-1)
    if (index === 0 && continuesList && previous?.type === 'list' && node.type === 'list') join(previous, node)
    else blocks.push(node)
  }
}

function join(list: List, rest: List): void {
  for (const item of rest.children) list.children.push(item)
  list.spread ||= rest.spread
  if (list.position && rest.position) list.position.end = rest.position.end
}
