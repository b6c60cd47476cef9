import type { Element, ElementContent } from 'hast'
import type { Root } from 'xast'
import { budget } from '../../../core/limits.ts'
import { failure } from '../../../core/messages/message.ts'
import { wrapInlineRuns } from '../../../core/tree/blocks.ts'
import { at, container, documentTree } from '../../../core/tree/build.ts'
import { mark } from '../../../core/tree/marks.ts'
import { isContainer } from '../../../core/tree/structure.ts'
import { isElement } from '../../../core/tree/walk.ts'
import { XmlParser } from '../../../xml/index.ts'
import type { Reader, Reading } from '../../reader.ts'
import type { DocbookContext } from '../options.ts'
import { readAssembly } from './assembly/index.ts'
import { Conversion } from './conversion.ts'
import { DOCBOOK_XML } from './dtds.ts'
import type { DocbookElement } from './handler.ts'
import { builtInFor, isKnown } from './handlers/index.ts'
import { SECTIONING } from './handlers/structure/sections.ts'
import { instruction } from './instructions.ts'
import { metadataOf } from './metadata.ts'
import { profileConditions, pruned } from './profile.ts'
import { reviserFor } from './revise.ts'
import { childOrInfo, integer, is, remembered, sourceLang } from './source.ts'
import { surveyOf } from './survey.ts'

export const readDocbook: Reader<DocbookContext> = (source, context) => {
  const { profile, limits, handlers } = context.settings
  const hasHandlers = Object.keys(handlers).length > 0
  const parser = new XmlParser(context, { ...DOCBOOK_XML, sharesIndents: !hasHandlers })
  const document = parser.parse(source)
  const root = rootOf(document, context)
  const repeat = budget('What is repeated or filled in here', 'repetition', limits)
  const convert = (top: DocbookElement, own: DocbookContext): Reading =>
    read(new Conversion(top, own, { builtInFor, repeat }), document)
  if (is(root, 'assembly') && !handlers.assembly) return readAssembly(root, { parser, convert }, context)
  const top = pruned(root, profileConditions(profile))
  const isLastUse = !context.memory && !hasHandlers
  const onDone = isLastUse ? release : undefined
  const state = new Conversion(top, context, { builtInFor, repeat, survey: surveyOf(top), onDone })
  return { ...read(state, document), revise: context.memory && reviserFor(parser, state, { builtInFor, repeat }) }
}

/** The source of a manual is as large as what it becomes. No built-in handler looks into a section that is done. */
function release(node: DocbookElement, result: ElementContent | ElementContent[], state: Conversion): void {
  if (Array.isArray(result) || !isElement(result, 'section') || !is(node, SECTIONING)) return
  node.children = []
  if (state.stack.every((outer) => isTitledSection(outer))) state.context.onSection?.(result)
}

/** Anything else around a section may quote its text: as a title or a footnote, or as the target of an `endterm`. */
const isTitledSection = remembered(
  (node) => is(node, 'refentry') || (is(node, SECTIONING) && !!childOrInfo(node, 'title')),
)

function read(state: Conversion, document: Root): Reading {
  const { root } = state
  const page = asContainer(state.one(root), root)
  for (const finish of state.deferred) finish()
  const sectionDepth = asciidocSectionDepth(document)
  if (sectionDepth !== undefined) mark(page, { sectionDepth })
  return { tree: documentTree(page), metadata: metadataOf(root, page) }
}

function rootOf(document: Root, { path, settings }: DocbookContext): DocbookElement {
  const root = document.children.find((node) => node.type === 'element')
  if (root && (isKnown(root) || is(root, 'assembly') || Object.hasOwn(settings.handlers, root.name))) return root
  const name = `\`<${root?.name}>\`${root?.namespace ? ` of \`${root.namespace}\`` : ''}`
  const fix = 'Convert a book, an article or another DocBook document, or leave this file out'
  throw failure('not-docbook', `The root ${name} is no DocBook element. ${fix}`, root?.position ?? { file: path })
}

/** A root that is no section, such as a lone table, is put in a document with no title. */
function asContainer(nodes: ElementContent[], root: DocbookElement): Element {
  const [first] = nodes
  if (nodes.length === 1 && isElement(first) && isContainer(first)) return first
  return at(container(wrapInlineRuns(nodes), sourceLang(root)), root)
}

/** Asciidoctor writes `:sectnums:` as an instruction before the root. */
function asciidocSectionDepth(document: Root): number | undefined {
  const children = document.children.filter((node) => node.type === 'instruction')
  if (!children.some((node) => node.name === 'asciidoc-numbered')) return undefined
  return integer(instruction({ children }, 'asciidoc-numbered', 'maxdepth')) ?? 3
}
