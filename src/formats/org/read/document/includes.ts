import { pastLimit } from '../../../../core/limits.ts'
import { failure } from '../../../../core/messages/message.ts'
import type { FootnoteDefinition, Keyword, OrgElement, OrgNode } from '../../parse/element-types.ts'
import { greaterBlock, literalBlock } from '../../parse/elements/blocks.ts'
import { plainText } from '../../parse/positions.ts'
import { childrenWithElements } from '../../parse/walk.ts'
import type { OrgContext } from '../context.ts'
import { excerpt, type IncludeRequest, type LineRange, linesOf, narrow, parseIncludeRequest } from './excerpt.ts'
import { type OrgFile, readNamedFile } from './files.ts'
import { searchIn } from './search.ts'
import type { Sources } from './sources.ts'
import { type Flat, flatten, setChildren, shiftLevels } from './splice.ts'

const WHOLE: LineRange = [1, Number.POSITIVE_INFINITY]

export function isInclude(node: OrgNode): node is Keyword {
  return node.type === 'keyword' && node.key === 'INCLUDE'
}

function holdsInclude(node: OrgNode): boolean {
  return childrenWithElements(node).some((child) => isInclude(child) || holdsInclude(child))
}

/** Puts in place what the `#+INCLUDE`s of one document name. */
export class Includes {
  /** The footnotes of files of which only a part is included. */
  readonly outerFootnotes: FootnoteDefinition[] = []
  readonly #context: OrgContext
  readonly #sources: Sources
  /** The parts of files that are being read, outermost first. */
  readonly #chain: { path: string; range: string }[]
  readonly #searches = new Map<string, ReturnType<typeof searchIn>>()
  #depth = 0

  constructor(context: OrgContext, sources: Sources) {
    this.#context = context
    this.#sources = sources
    this.#chain = [{ path: context.path, range: String(WHOLE) }]
  }

  /** Included headlines go below the headline before them. Before any, that one is taken to be at `level`. */
  expand<Node extends OrgNode>(nodes: readonly Node[], level: number): (Node | Flat[number])[] {
    const { limits } = this.#context.settings
    if (this.#depth > 2 * limits.nesting)
      throw pastLimit('The nesting of includes', 'nesting', limits, nodes[0]?.position)
    this.#depth += 1
    let current = level
    const expanded = nodes.flatMap((node): (Node | Flat[number])[] => {
      if (isInclude(node)) return this.#include(node, current)
      if (node.type === 'headline') current = node.level
      else if (holdsInclude(node)) setChildren(node, this.expand(childrenWithElements(node), current))
      return [node]
    })
    this.#depth -= 1
    return expanded
  }

  #include(keyword: Keyword, level: number): Flat {
    const { affiliated, position } = keyword
    const request = parseIncludeRequest(keyword.value)
    const file = readNamedFile(request.file, position, this.#context, request.coding)
    const range = file && this.#rangeOf(file, request, keyword)
    if (!file || !range) return []
    const { text, start } = excerpt(file.text, range)
    const { block, blockData } = request
    const lines = block && blockOfLines(block, blockData, text)
    if (lines) return [{ ...lines, affiliated, position }]

    this.#enter(file.path, range, keyword)
    if (String(range) === String(WHOLE)) this.#context.files.noteUse(file.path, 'whole')
    const flat = flatten(this.#sources.parse({ path: file.path, text }, start).tree)
    shiftLevels(flat, request.minLevel ?? level + 1)
    const contents = this.expand(withoutFileProperties(flat), level)
    this.#chain.pop()
    // The rest of the file may define the footnotes of this part.
    if (text.includes('[fn:') && String(range) !== String(WHOLE)) this.#searchIn(file)
    // The handlers take a headline wherever it stands.
    if (block) return [{ ...greaterBlock(block, blockData, contents as OrgElement[]), affiliated, position }]
    const [first] = contents
    if (affiliated && first && first.type !== 'headline')
      first.affiliated = [...affiliated, ...(first.affiliated ?? [])]
    return contents
  }

  #rangeOf(file: OrgFile, { search, lines, onlyContents }: IncludeRequest, keyword: Keyword): LineRange | undefined {
    if (search === undefined) return narrow(WHOLE, lines)
    const node = this.#searchIn(file)(search)
    if (node) return narrow(linesOf(node, onlyContents), lines)
    const reason = `\`${this.#context.files.display(file.path)}\` has no \`${search}\` to include. Correct the name`
    this.#context.warn('unresolved-reference', reason, keyword.position)
    return undefined
  }

  #searchIn(file: OrgFile): ReturnType<typeof searchIn> {
    const known = this.#searches.get(file.path)
    if (known) return known
    const { footnotes } = this.#sources
    const before = footnotes.length
    const search = searchIn(this.#sources.parse(file).tree.children)
    for (const footnote of footnotes.slice(before)) this.outerFootnotes.push(footnote)
    this.#searches.set(file.path, search)
    return search
  }

  #enter(path: string, lines: LineRange, { position }: Keyword): void {
    const range = String(lines)
    const repeated = this.#chain.findIndex((part) => part.path === path && part.range === range)
    if (repeated >= 0) {
      const cycle = [...this.#chain.slice(repeated), { path }].map((part) => this.#context.files.display(part.path))
      throw failure('include-cycle', `The includes form a cycle: ${cycle.join(' → ')}. Remove one`, position)
    }
    this.#chain.push({ path, range })
  }
}

function blockOfLines(name: string, data: string, text: string): OrgElement | undefined {
  if (name.toLowerCase() === 'verse') return { type: 'verse-block', children: [plainText(text)] }
  return literalBlock(name, data, () => text.split('\n'))
}

/** The properties at the top of an included file must not pass for those of the heading that it lands under. */
function withoutFileProperties(flat: Flat): Flat {
  const first = flat.findIndex(({ type }) => type !== 'comment')
  return flat[first]?.type === 'property-drawer' ? flat.slice(first + 1) : flat
}
