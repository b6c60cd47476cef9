import type { Point } from 'unist'
import type { FootnoteDefinition, Headline, Keyword, OrgData, OrgElement, OrgNode } from '../../parse/element-types.ts'
import { childrenWithElements } from '../../parse/walk.ts'
import type { OrgContext } from '../context.ts'
import { isForHugo } from '../hugo/site.ts'
import { Keywords, layered } from '../settings/keywords.ts'
import { exportKeywordsOf, Properties } from '../settings/properties.ts'
import { isInclude } from './excerpt.ts'
import { Includes, type Inclusion } from './includes.ts'
import { takesPosts } from './post-signs.ts'
import { Sources } from './sources.ts'
import { flatten, unflatten } from './splice.ts'

/** A text with its includes in place and its COMMENT subtrees gone. Its objects are still raw. */
export interface Assembled {
  tree: OrgData
  /** Those of the text, its setup files and its includes. */
  written: Keyword[]
  footnotes: FootnoteDefinition[]
  commented: OrgNode[]
  /** Footnotes and named code that it uses from elsewhere. They are not in the tree. */
  borrowed: OrgElement[]
  inclusions: Inclusion[]
}

/** A document, with all the settings that hold for it. */
export interface Loaded extends Assembled {
  keywords: Keywords
  scope: Properties
  /** Present where it is a subtree of its file. */
  post?: { heading: Headline; isDraft: boolean }
}

/** Keywords that describe their own file. Where the document has one, those of included files do not count. */
const DESCRIPTIVE = new Set('TITLE SUBTITLE AUTHOR EMAIL DATE DESCRIPTION FILETAGS LANGUAGE LAYOUT'.split(' '))

export function loadFile(text: string, context: OrgContext): Loaded {
  const sources = new Sources(context)
  const site = sources.siteKeywords()
  const assembled = assemble(text, undefined, sources, context)
  const plain = new Keywords(layered(site, assembled.written))
  const drawer = exportKeywordsOf(assembled.tree)
  const forHugo = new Keywords(layered(site, layered(drawer, assembled.written)))
  // Emacs' own exporters take such properties only from a subtree.
  const keywords = isForHugo(forHugo) ? forHugo : plain
  return { ...assembled, keywords, scope: Properties.ofFile(assembled.tree, keywords) }
}

/** With a `start`, the text is a post in its file. */
export function assemble(text: string, start: Point | undefined, sources: Sources, context: OrgContext): Assembled {
  const { footnotes, commented } = sources
  const { tree, keywords } = sources.parse({ path: context.path, text }, start)
  const isInBlog = start !== undefined || takesPosts([...exportKeywordsOf(tree), ...keywords], context)
  const includes = new Includes(context, sources, isInBlog)
  let written = keywords
  if (keywords.some(isInclude)) {
    tree.children = unflatten(includes.expand(flatten(tree), 0), context.settings.limits.nesting)
    const own = new Set(keywords)
    const settled = new Set(keywords.map(({ key }) => key).filter((key) => DESCRIPTIVE.has(key)))
    written = sources.keywordsIn(tree).filter((keyword) => own.has(keyword) || !settled.has(keyword.key))
  }
  if (written.some(isDownloadNote)) passOverDownloadNotes(tree)
  return { tree, written, footnotes, commented, borrowed: includes.borrowed, inclusions: includes.inclusions }
}

function isDownloadNote(node: OrgNode): node is Keyword {
  return node.type === 'keyword' && node.key === 'DOWNLOADED'
}

/** org-download puts a keyword directly above its image, and so below the name and caption that are meant for that. */
function passOverDownloadNotes(parent: OrgNode): void {
  const children = childrenWithElements(parent)
  for (const [index, node] of children.entries()) {
    const next = children[index + 1]
    passOverDownloadNotes(node)
    if (!isDownloadNote(node) || !node.affiliated || next?.type !== 'paragraph') continue
    next.affiliated = [...node.affiliated, ...(next.affiliated ?? [])]
    node.affiliated = []
  }
}
