import type { BuiltIn } from '../conversion.ts'
import type { DocbookElement } from '../handler.ts'
import { isDocbook } from '../source.ts'
import { bibliography } from './bibliography.ts'
import { blocks } from './blocks.ts'
import { callouts } from './callouts.ts'
import { classSynopses } from './class-synopses.ts'
import { commandSynopses } from './command-synopses.ts'
import { contents } from './contents.ts'
import { equations } from './equations.ts'
import { figures } from './figures.ts'
import { foreignHandler } from './foreign.ts'
import { functionSynopses } from './function-synopses.ts'
import { glossary } from './glossary.ts'
import { grammars } from './grammars.ts'
import { htmlTables } from './html-tables.ts'
import { indexes } from './indexes.ts'
import { inlines } from './inlines.ts'
import { keys } from './keys.ts'
import { links } from './links.ts'
import { lists } from './lists.ts'
import { media } from './media.ts'
import { people } from './people.ts'
import { procedures } from './procedures.ts'
import { questions } from './questions.ts'
import { refentries } from './refentries.ts'
import { sections } from './sections.ts'
import { tables } from './tables.ts'
import { titlePages } from './title-pages.ts'
import { unknown } from './unknown.ts'
import { verbatim } from './verbatim.ts'

const BUILT_INS = new Map(
  [
    ...[sections, titlePages, people, contents, refentries, blocks, lists, procedures, questions],
    ...[figures, media, equations, tables, htmlTables, verbatim, callouts],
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
