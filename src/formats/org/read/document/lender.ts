import type { OrgNode } from '../../parse/element-types.ts'
import type { OrgContext } from '../context.ts'
import { type IncludedPosts, includedPosts } from '../posts/included.ts'
import { definitionsIn } from './definitions.ts'
import { type Excerpt, excerptsOf, type LineRange } from './excerpt.ts'
import type { OrgFile } from './files.ts'
import { isPost, mayHavePosts } from './post-signs.ts'
import { searchIn } from './search.ts'
import { Sources } from './sources.ts'

interface Index {
  search: ReturnType<typeof searchIn>
  /** By mention. */
  footnotes: Map<string, LineRange>
}

/** A file that others include. However many parts they take, it is searched in one parse. */
export class Lender {
  readonly path: string
  readonly excerpt: (lines: LineRange) => Excerpt
  readonly #file: OrgFile
  readonly #namesFiles: boolean
  #index: Index | undefined
  #posts: IncludedPosts | undefined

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
    return this.#namesFiles && this.#postsIn(context).isBlog
  }

  /** For a node that was parsed from this file. The one that includes it may know of more open states. */
  isDraft(node: OrgNode, context: OrgContext): boolean {
    if (node.type !== 'headline' || !isPost(node)) return false
    return node.todoType === 'todo' || this.#postsIn(context).draftLines.has(node.position?.start.line ?? 0)
  }

  footnote(mention: string, context: OrgContext): Excerpt[] {
    const lines = mention.startsWith('[fn:') ? this.#indexed(context).footnotes.get(mention) : undefined
    return lines ? [this.excerpt(lines)] : []
  }

  #postsIn(context: OrgContext): IncludedPosts {
    this.#posts ??= includedPosts(this.#file, context)
    return this.#posts
  }

  #indexed(context: OrgContext): Index {
    if (this.#index) return this.#index
    // What is wrong in the rest of the file is no fault of the part that is taken.
    const sources = new Sources({ ...context, warn() {} })
    // It learns the site's states from these.
    sources.siteKeywords()
    const { tree } = sources.parse(this.#file)
    const footnotes = new Map(
      definitionsIn(tree)
        .toReversed()
        .map(({ mention, lines }) => [mention, lines]),
    )
    this.#index = { search: searchIn(tree.children), footnotes }
    return this.#index
  }
}
