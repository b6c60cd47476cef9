import type { ElementContent } from 'hast'
import { pastLimit } from '../../../core/limits.ts'
import { at, text } from '../../../core/tree/build.ts'
import type { OrgNode } from '../parse/element-types.ts'
import type { OrgObject, PlainText } from '../parse/object-types.ts'
import { type Holder, parseObjects } from '../parse/objects/parse-objects.ts'
import { quotesFor, type Typography, typeset } from '../parse/objects/typography.ts'
import { withoutHiddenCode } from './babel/inline-code.ts'
import { withKeywords } from './handlers/affiliated.ts'
import { blockHandlers } from './handlers/blocks.ts'
import { citationHandlers } from './handlers/citations.ts'
import { codeHandlers } from './handlers/code.ts'
import { footnoteHandlers } from './handlers/footnotes.ts'
import { headingHandlers } from './handlers/headings.ts'
import { inlineHandlers } from './handlers/inlines.ts'
import { keywordHandlers } from './handlers/keywords.ts'
import { linkHandlers } from './handlers/links.ts'
import { listHandlers } from './handlers/lists.ts'
import { Names } from './handlers/names.ts'
import { paragraphHandlers } from './handlers/paragraphs.ts'
import { planningHandlers } from './handlers/planning.ts'
import { type Handlers, listOf, type Result, type State } from './handlers/state.ts'
import { tableHandlers } from './handlers/tables.ts'
import { texHandlers } from './handlers/tex.ts'
import { withMarkdownLinks } from './hugo/refs.ts'
import type { Expanded } from './macros/expander.ts'

/** Text needs no handler, and those of their parents convert the others. */
type Part = 'plain-text' | 'org-data' | 'item' | 'table-row' | 'table-cell' | 'node-property' | 'citation-reference'

const nothing = (): undefined => undefined

const HANDLERS: Required<Omit<Handlers, Part>> & Handlers = {
  ...blockHandlers,
  ...citationHandlers,
  ...codeHandlers,
  ...footnoteHandlers,
  ...headingHandlers,
  ...inlineHandlers,
  ...keywordHandlers,
  ...linkHandlers,
  ...listHandlers,
  ...paragraphHandlers,
  ...planningHandlers,
  ...tableHandlers,
  ...texHandlers,
  section: (node, state) => state.all(node.children),
  'babel-call': nothing,
  comment: nothing,
  'comment-block': nothing,
  'diary-sexp': nothing,
}

const INLINE_CODE = /src_|call_/

type Facts = Pick<State, 'context' | 'options' | 'syntax' | 'macros' | 'lang' | 'hugo' | 'footnotes' | 'scope'>

export function createState(facts: Facts): State {
  const { context, options, syntax, macros } = facts
  const { limits } = context.settings
  const typography: Typography = {
    keepsLines: options.isOn('\\n'),
    dashes: options.isOn('-'),
    quotes: options.isOn("'") ? quotesFor(facts.lang) : undefined,
  }
  let depth = 0
  /** The children of every open element. One list for all spares each an array with room to grow. */
  const pending: ElementContent[] = []

  function all(nodes: readonly OrgNode[]): ElementContent[] {
    const first = nodes[0]
    if (first && depth >= limits.nesting)
      throw pastLimit('The nesting of the document', 'nesting', limits, first.position)
    if (first?.type === 'plain-text' && nodes.length === 1) return [at(text(first.value), first)]
    const start = pending.length
    depth += 1
    for (let index = 0; index < nodes.length; index += 1) {
      const node = nodes[index] as OrgNode
      const result = node.type === 'plain-text' ? at(text(node.value), node) : convert(node, state)
      if (Array.isArray(result)) for (const child of result) pending.push(child)
      else if (result) pending.push(result)
    }
    depth -= 1
    return pending.splice(start)
  }

  function objects({ text: raw, locate }: Expanded, holder: Holder): OrgObject[] {
    const found = parseObjects(raw, holder, syntax, locate)
    const parsed = facts.hugo && raw.value.includes(':[@@') ? withMarkdownLinks(found, syntax) : found
    const shown = INLINE_CODE.test(raw.value) ? withoutHiddenCode(parsed, state.scope, context.warn) : parsed
    return typeset(shown, raw.value, holder === 'verse-block' ? { ...typography, keepsLines: true } : typography)
  }

  function parse(raw: PlainText | undefined, holder: Holder): OrgObject[] {
    if (!raw) return []
    const hasMacros = raw.value.includes('{{{')
    return objects(hasMacros ? macros.expand(raw, holder, state.scope) : { text: raw }, holder)
  }

  const state: State = {
    ...facts,
    names: new Names(),
    shortcodes: new Map(),
    codeLabels: new Map(),
    latexSnippets: [],
    atEnd: [],
    sections: 0,
    orderedLists: 0,
    lastLine: 0,
    all,
    objects,
    parse,
    inline: (raw, holder) => all(parse(raw, holder)),
  }
  return state
}

function convert(node: OrgNode, state: State): Result {
  // TypeScript cannot see that the handler for `node.type` takes `node`.
  const handler = HANDLERS[node.type] as ((node: OrgNode, state: State) => Result) | undefined
  const result = handler?.(node, state)
  if (Array.isArray(result)) for (const child of result) child.position ??= node.position
  else if (result) result.position ??= node.position
  // A special block sees to its own keywords, as it may have more inside.
  return 'affiliated' in node && node.type !== 'special-block' ? withKeywords(node, listOf(result), state) : result
}
