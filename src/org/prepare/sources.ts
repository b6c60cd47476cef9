import type { Point } from 'unist'
import type { ReadContext } from '../../input/reader.ts'
import { pastLimit } from '../../options/limits.ts'
import { splitTitles } from '../elements/heading.ts'
import { parseOutline } from '../elements/outline.ts'
import type { FootnoteDefinition, Keyword, OrgData, OrgNode } from '../syntax/element-types.ts'
import { todoKeywordsIn } from '../syntax/settings.ts'
import { isHeading, walkOrg } from '../syntax/walk.ts'
import { type OrgFile, readNamedFile } from './files.ts'
import { unquote } from './plist.ts'
import { setChildren } from './splice.ts'

/** Parses the files of one document, with the setup files that they name. */
export class Sources {
  /** Those of every file parsed, since a footnote may be defined in a part that is not shown. */
  readonly footnotes: FootnoteDefinition[] = []
  readonly #context: ReadContext
  readonly #setups = new Map<Keyword, Keyword[]>()
  readonly #openSetups = new Set<string>()
  readonly #todoKeywords = new Map<string, Keyword>()

  constructor(context: ReadContext) {
    this.#context = context
  }

  /** The outline of a text, without its COMMENT subtrees. */
  parse(file: OrgFile, start?: Point): { tree: OrgData; keywords: Keyword[] } {
    const tree = this.#outline(file, start)
    const keywords = this.keywordsIn(tree)
    for (const keyword of keywords) if (keyword.key.endsWith('TODO')) this.#todoKeywords.set(keyword.value, keyword)
    splitTitles(tree, todoKeywordsIn([...this.#todoKeywords.values()]))

    const parentsOfComments = new Set<OrgNode & { children: OrgNode[] }>()
    walkOrg(tree, (node, parent) => {
      if (node.type === 'footnote-definition') this.footnotes.push(node)
      if (isCommented(node) && 'children' in parent) parentsOfComments.add(parent)
      return !isCommented(node) && node.type !== 'table'
    })
    for (const parent of parentsOfComments) {
      const children: OrgNode[] = parent.children
      setChildren(
        parent,
        children.filter((child) => !isCommented(child)),
      )
    }
    return { tree, keywords: parentsOfComments.size > 0 ? this.keywordsIn(tree) : keywords }
  }

  /** A `#+SETUPFILE` stands for the keywords of its file. */
  keywordsIn(tree: OrgData): Keyword[] {
    const keywords: Keyword[] = []
    walkOrg(tree, (node) => {
      if (node.type !== 'keyword') return node.type !== 'table'
      for (const keyword of node.key === 'SETUPFILE' ? this.#setup(node) : [node]) keywords.push(keyword)
      return false
    })
    return keywords
  }

  #setup(keyword: Keyword): Keyword[] {
    const keywords = this.#setups.get(keyword) ?? this.#readSetup(keyword)
    this.#setups.set(keyword, keywords)
    return keywords
  }

  #readSetup({ value, position }: Keyword): Keyword[] {
    const { limits } = this.#context.settings
    const file = value ? readNamedFile(unquote(value), position, this.#context) : undefined
    if (!file || file.path === this.#context.path || this.#openSetups.has(file.path)) return []
    if (this.#openSetups.size >= limits.nesting)
      throw pastLimit('The nesting of setup files', 'nesting', limits, position)
    this.#openSetups.add(file.path)
    const keywords = this.keywordsIn(this.#outline(file))
    this.#openSetups.delete(file.path)
    return keywords
  }

  #outline({ path, text }: OrgFile, start?: Point): OrgData {
    return parseOutline(text, { file: path, start, nesting: this.#context.settings.limits.nesting })
  }
}

function isCommented(node: OrgNode): boolean {
  return isHeading(node) && node.commented
}
