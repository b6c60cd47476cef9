import type { OrgNode } from '../../parse/element-types.ts'
import type { PlainText } from '../../parse/object-types.ts'
import { rawTextOf, walkElements } from '../../parse/walk.ts'
import type { Loaded } from '../document/load.ts'
import { keepElements } from '../document/splice.ts'
import { isSummaryEnd } from '../handlers/keywords.ts'
import type { State } from '../handlers/state.ts'

/** The paragraphs that say what a document is about. */
export interface Blurbs {
  /** Those of `#+begin_description`. */
  description: PlainText[]
  /** Those before `#+hugo: more`. */
  summary: PlainText[]
}

/** Finds them, and where ox-hugo's conventions hold, takes what is only metadata out of the text. */
export function takeBlurbs({ tree, post }: Loaded, { hugo, context }: State): Blurbs {
  const blurbs: Blurbs = { description: [], summary: [] }
  const paragraphs: OrgNode[] = []
  const taken = new Set<OrgNode>()
  let summaryLength = 0
  walkElements(tree, (node) => {
    if (node.type === 'paragraph') paragraphs.push(node)
    else if (isSummaryEnd(node)) summaryLength ||= paragraphs.length
    else if (node.type === 'special-block' && node.name.toLowerCase() === 'description') {
      walkElements(node, (child) => blurbs.description.push(...textsOf(child)))
      taken.add(node)
    } else if (hugo && node.type === 'src-block' && /:front_matter_extra +t\b/.test(node.parameters)) {
      const reason = 'A block of extra front matter is not read. Put its fields in `HUGO_CUSTOM_FRONT_MATTER`'
      context.warn('hugo-front-matter', reason, node.position, 'advice')
      taken.add(node)
    }
    return !taken.has(node)
  })
  blurbs.summary = paragraphs.slice(0, summaryLength).flatMap(textsOf)
  if ((hugo || post) && taken.size > 0) keepElements(tree, (node) => !taken.has(node), [])
  return blurbs
}

function textsOf(node: OrgNode): PlainText[] {
  const raw = rawTextOf(node)
  return raw ? [raw] : []
}
