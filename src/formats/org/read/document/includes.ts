import { pastLimit } from '../../../../core/limits.ts'
import { failure } from '../../../../core/messages/message.ts'
import type { Keyword, OrgElement, OrgNode } from '../../parse/element-types.ts'
import { greaterBlock, literalBlock } from '../../parse/elements/blocks.ts'
import { plainText } from '../../parse/positions.ts'
import { childrenWithElements } from '../../parse/walk.ts'
import type { OrgContext } from '../context.ts'
import { definitionsFor, mentionsIn } from './definitions.ts'
import { type IncludeRequest, isInclude, type LineRange, linesOf, narrow, parseIncludeRequest } from './excerpt.ts'
import { decodeOrg, tryToInclude } from './files.ts'
import { Lender } from './lender.ts'
import type { Sources } from './sources.ts'
import { type Flat, flatten, keepElements, setChildren, shiftLevels } from './splice.ts'

/** With an infinite end, the engine would store the line of every position as a fraction. */
const WHOLE: LineRange = [1, 1_000_000_000]

/** A file that is included whole, and what it put into the tree. */
export interface Inclusion {
  file: string
  contents: OrgNode[]
}

function holdsInclude(node: OrgNode): boolean {
  return childrenWithElements(node).some((child) => isInclude(child) || holdsInclude(child))
}

/** Puts in place what the `#+INCLUDE`s of one document name. */
export class Includes {
  /** Footnotes from the rest of the files of which a part is included. */
  readonly borrowed: OrgElement[] = []
  readonly inclusions: Inclusion[] = []
  readonly #context: OrgContext
  readonly #sources: Sources
  /** The parts of files that are being read, outermost first. */
  readonly #chain: { path: string; range: string }[]
  readonly #opened = new Map<string, Lender>()
  readonly #mentioned = new Map<Lender, Set<string>>()
  readonly #isInBlog: boolean
  #depth = 0

  constructor(context: OrgContext, sources: Sources, isInBlog: boolean) {
    this.#isInBlog = isInBlog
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
    const expanded = nodes.flatMap((node, index): (Node | Flat[number])[] => {
      if (isInclude(node)) return this.#include(node, current, nodes[index - 1])
      if (node.type === 'headline') current = node.level
      else if (holdsInclude(node)) setChildren(node, this.expand(childrenWithElements(node), current))
      return [node]
    })
    this.#depth -= 1
    return expanded
  }

  #include(keyword: Keyword, level: number, before: OrgNode | undefined): Flat {
    const { affiliated, position } = keyword
    const { files, spend } = this.#context
    const request = parseIncludeRequest(keyword.value)
    const lender = this.#open(request, keyword)
    const range = lender && this.#rangeOf(lender, request, keyword)
    if (!lender || !range) return []
    const { text, start } = lender.excerpt(range)
    spend('includes', 1, `Including \`${request.file}\``, position)
    spend('includeExpansion', text.length, `Including \`${request.file}\``, position)
    const { block, blockData } = request
    const lines = block && blockOfLines(block, blockData, text)
    const isWhole = !lines && String(range) === String(WHOLE)
    const keepsPosts = isWhole && lender.isBlog(this.#context)
    // All of a file is private until its text is seen to be published.
    files.noteUse(lender.path, isWhole && !keepsPosts ? 'private' : 'part')
    if (lines) return [{ ...lines, affiliated, position }]
    if (keepsPosts) {
      const reason = `\`${request.file}\` is not included, as its posts have their own pages and the rest is private`
      this.#context.warn('org-subtrees', `${reason}. Include one part, with \`::*Heading\``, position)
      return []
    }

    this.#enter(lender.path, range, keyword)
    const { tree } = this.#sources.parse({ path: lender.path, text }, start)
    if (this.#isInBlog || lender.isBlog(this.#context))
      keepElements(tree, (node) => !lender.isDraft(node, this.#context), this.#sources.commented)
    const flat = flatten(tree)
    shiftLevels(flat, request.minLevel ?? level + 1)
    const contents = this.expand(
      !block && isInPlaceOfProperties(keyword, before) ? flat : withoutProperties(flat),
      level,
    )
    this.#chain.pop()
    if (isWhole) this.inclusions.push({ file: lender.path, contents })
    else this.#borrowFootnotes(text, lender, keyword)
    // The handlers take a headline wherever it stands.
    if (block) return [{ ...greaterBlock(block, blockData, contents as OrgElement[]), affiliated, position }]
    const [first] = contents
    if (affiliated && first && first.type !== 'headline')
      first.affiliated = [...affiliated, ...(first.affiliated ?? [])]
    return contents
  }

  #open({ file: name, coding }: IncludeRequest, { position }: Keyword): Lender | undefined {
    const request = JSON.stringify([name, coding, position?.file])
    const known = this.#opened.get(request)
    const file = known ? undefined : tryToInclude(name, position, this.#context)
    if (!file) return known
    const { lenders } = this.#context
    const key = JSON.stringify([file.path, coding])
    const lender =
      lenders.get(key) ?? new Lender({ ...file, text: decodeOrg(file.bytes, file.path, this.#context, coding) })
    lenders.set(key, lender)
    this.#opened.set(request, lender)
    return lender
  }

  #rangeOf(lender: Lender, { search, lines, onlyContents }: IncludeRequest, keyword: Keyword): LineRange | undefined {
    if (search === undefined) return narrow(WHOLE, lines)
    const node = lender.search(search, this.#context)
    if (node) return narrow(linesOf(node, onlyContents), lines)
    const reason = `\`${this.#context.files.display(lender.path)}\` has no \`${search}\` to include. Correct the name`
    this.#context.warn('unresolved-reference', reason, keyword.position)
    return undefined
  }

  /** The rest of a file may define the footnotes of a part. */
  #borrowFootnotes(text: string, lender: Lender, keyword: Keyword): void {
    const seen = this.#mentioned.get(lender) ?? new Set()
    this.#mentioned.set(lender, seen)
    for (const note of definitionsFor(mentionsIn(text), (mention) => lender.footnote(mention, this.#context), seen)) {
      this.borrowed.push(...this.#sources.borrow(lender.path, note, keyword.position))
    }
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

/** Directly below a heading, the properties at the top of an included file become that heading's. */
function isInPlaceOfProperties({ position }: Keyword, before: OrgNode | undefined): boolean {
  const isHeadingLine = before?.type === 'headline' || before?.type === 'planning'
  return isHeadingLine && (before.position?.start.line ?? 0) + 1 === position?.start.line
}

function withoutProperties(flat: Flat): Flat {
  const first = flat.findIndex(({ type }) => type !== 'comment')
  return flat[first]?.type === 'property-drawer' ? flat.slice(first + 1) : flat
}
