import path from 'node:path'
import type { Point } from 'unist'
import { pastLimit } from '../../../../core/limits.ts'
import type { Place } from '../../../../core/messages/message.ts'
import { todoKeywordsIn } from '../../parse/definitions.ts'
import type {
  FootnoteDefinition,
  Headline,
  Inlinetask,
  Keyword,
  OrgData,
  OrgElement,
  OrgNode,
} from '../../parse/element-types.ts'
import { splitTitle } from '../../parse/elements/heading.ts'
import { keywordNamed } from '../../parse/elements/keywords.ts'
import { parseOutline } from '../../parse/elements/outline.ts'
import { isHeading, walkElements } from '../../parse/walk.ts'
import type { OrgContext } from '../context.ts'
import { unquote } from '../settings/plist.ts'
import type { Excerpt } from './excerpt.ts'
import { decodeOrg, type OrgFile, tryToInclude } from './files.ts'
import { keepElements } from './splice.ts'

/** Parses the files of one document, with the setup files that they name. */
export class Sources {
  /** Those of every file parsed, since a footnote may be defined in a part that is not shown. */
  readonly footnotes: FootnoteDefinition[] = []
  /** The subtrees that were cut out. */
  readonly commented: OrgNode[] = []
  readonly #context: OrgContext
  readonly #setups = new Map<Keyword, Keyword[]>()
  readonly #openSetups = new Set<string>()
  readonly #todoKeywords = new Map<string, 'todo' | 'done'>()

  /** `outer` are keywords that hold for the text, though they stand elsewhere. */
  constructor(context: OrgContext, outer: Keyword[] = []) {
    this.#context = context
    this.#learnTodoKeywords(outer)
  }

  /** Those of the `orgSetup` option. Messages name it as they would a file. */
  siteKeywords(): Keyword[] {
    const { orgSetup, cwd } = this.#context.settings
    const text = orgSetup.replace(/\r\n?/g, '\n')
    const keywords = text ? this.keywordsIn(this.#outline({ path: path.join(cwd, 'orgSetup'), text })) : []
    this.#learnTodoKeywords(keywords)
    return keywords
  }

  /** The elements of a footnote or of named code from another part of a file. */
  borrow(file: string, { text, start }: Excerpt, place: Place | undefined): OrgElement[] {
    this.#context.spend('repetition', text.length, 'Repeating footnotes and named code', place)
    const { children } = this.parse({ path: file, text }, start).tree
    return children.flatMap((child) => (child.type === 'section' ? child.children : []))
  }

  /** The outline of a text, without its COMMENT subtrees. */
  parse(file: OrgFile, start?: Point): { tree: OrgData; keywords: Keyword[] } {
    const tree = this.#outline(file, start)
    const found = gather(tree)
    const keywords = this.withSetups(found.keywords)
    this.#learnTodoKeywords(keywords)
    const todoKeywords = this.#todoKeywords.size > 0 ? this.#todoKeywords : todoKeywordsIn([])
    for (const heading of found.headings) splitTitle(heading, todoKeywords)

    const hasComments = found.headings.some(isCommented)
    if (hasComments) keepElements(tree, (node) => !isCommented(node), this.commented)
    const rest = hasComments ? gather(tree) : found
    for (const footnote of rest.footnotes) this.footnotes.push(footnote)
    return { tree, keywords: hasComments ? this.withSetups(rest.keywords) : keywords }
  }

  keywordsIn(tree: OrgData): Keyword[] {
    return this.withSetups(gather(tree).keywords)
  }

  /** A `#+SETUPFILE` stands for the keywords of its file. */
  withSetups(keywords: Keyword[]): Keyword[] {
    return keywords.flatMap((keyword) => (keyword.key === 'SETUPFILE' ? this.#setup(keyword) : keyword))
  }

  #learnTodoKeywords(keywords: Keyword[]): void {
    const sequences = keywords.filter(({ key }) => /^(?:SEQ_|TYP_)?TODO$/.test(key))
    if (sequences.length > 0) for (const [name, type] of todoKeywordsIn(sequences)) this.#todoKeywords.set(name, type)
  }

  #setup(keyword: Keyword): Keyword[] {
    const keywords = this.#setups.get(keyword) ?? this.#readSetup(keyword)
    this.#setups.set(keyword, keywords)
    return keywords
  }

  #readSetup({ value, position }: Keyword): Keyword[] {
    const { limits } = this.#context.settings
    const file = value ? tryToInclude(unquote(value), position, this.#context) : undefined
    if (!file || file.path === this.#context.path || this.#openSetups.has(file.path)) return []
    if (this.#openSetups.size >= limits.nesting)
      throw pastLimit('The nesting of setup files', 'nesting', limits, position)
    this.#openSetups.add(file.path)
    this.#context.spend('includeExpansion', file.bytes.length, `Including \`${value}\``, position)
    const keywords = this.keywordsIn(this.#outline({ ...file, text: decodeOrg(file.bytes, file.path, this.#context) }))
    this.#openSetups.delete(file.path)
    return keywords
  }

  #outline({ path: file, text }: OrgFile, start?: Point): OrgData {
    return parseOutline(text, { file, start, nesting: this.#context.settings.limits.nesting })
  }
}

interface Gathered {
  keywords: Keyword[]
  headings: (Headline | Inlinetask)[]
  footnotes: FootnoteDefinition[]
}

export function gather(tree: OrgData): Gathered {
  const found: Gathered = { keywords: [], headings: [], footnotes: [] }
  walkElements(tree, (node) => {
    if (node.type === 'keyword') found.keywords.push(node)
    // It stands for as many lines of `#+LATEX`, whose definitions hold for the formulas.
    else if (node.type === 'export-block' && node.backend === 'latex')
      found.keywords.push(keywordNamed('LATEX', node.value, node.position))
    else if (node.type === 'footnote-definition') found.footnotes.push(node)
    else if (isHeading(node)) found.headings.push(node)
  })
  return found
}

function isCommented(node: OrgNode): boolean {
  return isHeading(node) && node.commented
}
