import type { OrgNode } from '../../parse/element-types.ts'
import type { OrgContext } from '../context.ts'
import { definitionsIn } from './definitions.ts'
import { type Excerpt, excerptsOf, type LineRange } from './excerpt.ts'
import type { OrgFile } from './files.ts'
import { hasPosts, mayHavePosts, takesPosts } from './included-posts.ts'
import { searchIn } from './search.ts'
import { Sources } from './sources.ts'

interface Index {
  search: ReturnType<typeof searchIn>
  /** By mention. */
  footnotes: Map<string, LineRange>
  isBlog: boolean
}

/** A file that others include. However many parts they take, it is searched in one parse. */
export class Lender {
  readonly path: string
  readonly excerpt: (lines: LineRange) => Excerpt
  readonly #file: OrgFile
  readonly #namesFiles: boolean
  #index: Index | undefined

  constructor(file: OrgFile) {
    this.path = file.path
    this.excerpt = excerptsOf(file.text)
    this.#file = file
    this.#namesFiles = mayHavePosts(file.text)
  }

  search(name: string, context: OrgContext): OrgNode | undefined {
    return this.#indexed(context).search(name)
  }

  /** Whether its subtrees are documents. */
  isBlog(context: OrgContext): boolean {
    return this.#namesFiles && this.#indexed(context).isBlog
  }

  footnote(mention: string, context: OrgContext): Excerpt[] {
    const lines = mention.startsWith('[fn:') ? this.#indexed(context).footnotes.get(mention) : undefined
    return lines ? [this.excerpt(lines)] : []
  }

  #indexed(context: OrgContext): Index {
    if (this.#index) return this.#index
    // What is wrong in the rest of the file is no fault of the part that is taken.
    const sources = new Sources({ ...context, warn() {} })
    const site = sources.siteKeywords()
    const { tree, keywords } = sources.parse(this.#file)
    const footnotes = new Map(
      definitionsIn(tree)
        .toReversed()
        .map(({ mention, lines }) => [mention, lines]),
    )
    const isBlog = takesPosts([...site, ...keywords], context) && hasPosts(tree)
    this.#index = { search: searchIn(tree.children), footnotes, isBlog }
    return this.#index
  }
}
