import type { Element, ElementContent } from 'hast'
import type { Root } from 'xast'
import type { ReadContext, Reader } from '../input/reader.ts'
import { failure } from '../messages/message.ts'
import { wrapInlineRuns } from '../tree/blocks.ts'
import { at, container, documentTree } from '../tree/build.ts'
import { mark } from '../tree/marks.ts'
import { isContainer } from '../tree/structure.ts'
import { isElement } from '../tree/walk.ts'
import { parseXml } from '../xml/index.ts'
import { Conversion } from './conversion.ts'
import { characterEntity, knownDtd } from './dtds.ts'
import type { DocbookElement } from './handler.ts'
import { builtInFor, isKnown } from './handlers/index.ts'
import { instruction } from './instructions.ts'
import { metadataOf } from './metadata.ts'
import { applyProfile } from './profile.ts'
import { integer, sourceLang } from './source.ts'

export const readDocbook: Reader = (source, context) => {
  const document = parseXml(source, context, { knownDtd, fallbackEntity: characterEntity })
  const root = applyProfile(rootOf(document, context), context.settings.profile)
  const state = new Conversion({ root, unparsedEntities: document.data?.unparsedEntities }, context, builtInFor)
  const page = asContainer(state.one(root), root)
  for (const finish of state.deferred) finish()
  const sectionDepth = asciidocSectionDepth(document)
  if (sectionDepth !== undefined) mark(page, { sectionDepth })
  return { tree: documentTree(page), metadata: metadataOf(root, page) }
}

function rootOf(document: Root, { path, settings }: ReadContext): DocbookElement {
  const root = document.children.find((node) => node.type === 'element')
  if (root && (isKnown(root) || Object.hasOwn(settings.handlers, root.name))) return root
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
