import type { BuiltIn } from '../conversion.ts'
import type { DocbookElement } from '../handler.ts'
import { isDocbook } from '../source.ts'
import { bibliography } from './back-matter/bibliography.ts'
import { glossary } from './back-matter/glossary.ts'
import { indexes } from './back-matter/indexes.ts'
import { blocks } from './blocks/blocks.ts'
import { equations } from './blocks/equations.ts'
import { figures } from './blocks/figures.ts'
import { lists } from './blocks/lists.ts'
import { procedures } from './blocks/procedures.ts'
import { questions } from './blocks/questions.ts'
import { callouts } from './code/callouts.ts'
import { classSynopses } from './code/class-synopses.ts'
import { commandSynopses } from './code/command-synopses.ts'
import { functionSynopses } from './code/function-synopses.ts'
import { grammars } from './code/grammars.ts'
import { verbatim } from './code/verbatim.ts'
import { foreignHandler } from './foreign.ts'
import { inlines } from './inline/inlines.ts'
import { keys } from './inline/keys.ts'
import { links } from './inline/links.ts'
import { mediaData } from './media/data.ts'
import { mediaObjects } from './media/objects.ts'
import { contents } from './structure/contents.ts'
import { people } from './structure/people.ts'
import { refentries } from './structure/refentries.ts'
import { sections } from './structure/sections.ts'
import { titlePages } from './structure/title-pages.ts'
import { htmlTables } from './tables/html-tables.ts'
import { tables } from './tables/tables.ts'
import { unknown } from './unknown.ts'

export const BUILT_INS = new Map(
  [
    ...[sections, titlePages, people, contents, refentries, blocks, lists, procedures, questions],
    ...[figures, mediaObjects, mediaData, equations, tables, htmlTables, verbatim, callouts],
    ...[commandSynopses, functionSynopses, classSynopses, grammars],
    ...[inlines, keys, links, glossary, bibliography, indexes],
  ].flatMap((table) => Object.entries(table)),
)

export function isKnown(node: DocbookElement): boolean {
  return isDocbook(node) && BUILT_INS.has(node.localName)
}

export function builtInFor(node: DocbookElement): BuiltIn {
  return (isDocbook(node) ? BUILT_INS.get(node.localName) : undefined) ?? foreignHandler(node) ?? unknown
}
