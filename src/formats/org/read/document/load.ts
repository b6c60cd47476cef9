import type { FootnoteDefinition, Keyword, OrgData, OrgNode } from '../../parse/element-types.ts'
import { sectionOf } from '../../parse/elements/outline.ts'
import type { OrgContext } from '../context.ts'
import { Keywords } from '../settings/keywords.ts'
import { decodeOrg } from './files.ts'
import { Includes, isInclude } from './includes.ts'
import { Sources } from './sources.ts'
import { flatten, unflatten } from './splice.ts'

/** A document with its includes in place and its COMMENT subtrees gone. Its text is still raw. */
export interface Loaded {
  tree: OrgData
  keywords: Keywords
  footnotes: FootnoteDefinition[]
  commented: OrgNode[]
}

/** Keywords that describe their own file. Where the document has one, those of included files do not count. */
const DESCRIPTIVE = new Set('TITLE SUBTITLE AUTHOR EMAIL DATE DESCRIPTION FILETAGS LANGUAGE LAYOUT'.split(' '))

export function load(source: Uint8Array | string, context: OrgContext): Loaded {
  const sources = new Sources(context)
  const { footnotes, commented } = sources
  const { tree, keywords } = sources.parse({ path: context.path, text: decodeOrg(source, context.path, context) })
  if (!keywords.some(isInclude)) return { tree, keywords: new Keywords(keywords), footnotes, commented }

  const includes = new Includes(context, sources)
  const flat = includes.expand(flatten(tree), 0)
  // In the tree, their code is hidden or shown like any other.
  tree.children = [...unflatten(flat, context.settings.limits.nesting), ...sectionOf(includes.outerFootnotes)]
  const own = new Set(keywords)
  const settled = new Set(keywords.map(({ key }) => key).filter((key) => DESCRIPTIVE.has(key)))
  const counts = (keyword: Keyword): boolean => own.has(keyword) || !settled.has(keyword.key)
  return { tree, keywords: new Keywords(sources.keywordsIn(tree).filter(counts)), footnotes, commented }
}
