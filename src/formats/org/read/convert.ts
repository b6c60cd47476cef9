import type { ElementContent } from 'hast'
import { pastLimit } from '../../../core/limits.ts'
import { at, text } from '../../../core/tree/build.ts'
import { compact } from '../../../core/tree/walk.ts'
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

  function all(nodes: readonly OrgNode[]): ElementContent[] {
    const content: ElementContent[] = []
    depth += 1
    for (const node of nodes) {
      if (depth > limits.nesting) throw pastLimit('The nesting of the document', 'nesting', limits, node.position)
      if (node.type === 'plain-text') content.push(at(text(node.value), node))
      else for (const child of convert(node, state)) content.push(child)
    }
    depth -= 1
    return compact(content)
  }

  function objects({ text: raw, locate }: Expanded, holder: Holder): OrgObject[] {
    const found = parseObjects(raw, holder, syntax, locate)
    const parsed = facts.hugo && raw.value.includes(':[@@') ? withMarkdownLinks(found, syntax) : found
    const shown = /src_|call_/.test(raw.value) ? withoutHiddenCode(parsed, state.scope, context.warn) : parsed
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

function convert(node: OrgNode, state: State): ElementContent[] {
  // TypeScript cannot see that the handler for `node.type` takes `node`.
  const handler = HANDLERS[node.type] as ((node: OrgNode, state: State) => Result) | undefined
  const content = listOf(handler?.(node, state))
  for (const child of content) child.position ??= node.position
  // A special block sees to its own keywords, as it may have more inside.
  return 'affiliated' in node && node.type !== 'special-block' ? withKeywords(node, content, state) : content
}
