import type { Element, ElementContent } from 'hast'
import { hasClass } from '../../../core/tree/attributes.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { headingOf } from '../../../core/tree/structure.ts'
import { childElements, isElement } from '../../../core/tree/walk.ts'
import { isUnnumbered } from '../../../references/own-labels.ts'
import type { Metadata } from '../../reader.ts'
import { bibliography } from './citations.ts'
import { metadataInfo, titlePageInfo } from './info.ts'
import { type State, sourceName, withRole } from './state.ts'
import { instruction, lined, orEmptyPara, type XmlElement, type XmlNode, x } from './xml.ts'

const NAMED_BY_KIND = new Set(['set', 'book', 'part', 'reference', 'chapter', 'appendix', 'article', 'refentry'])
const PREFACES = new Set(['preface', 'dedication', 'acknowledgements', 'colophon'])
const HOLDS_COMPONENTS = new Set(['book', 'part'])

const isSection = (node: ElementContent): node is Element => isElement(node, 'section') && headingOf(node) !== undefined

/** The document, or a section of it. `parent` is the name of the DocBook element around it. */
export function division(state: State, node: Element, parent: string | undefined, metadata?: Metadata): XmlElement {
  if (marksOf(node).workList && /^(?:article|book|part|chapter|appendix)$/.test(parent ?? ''))
    return bibliography(state, node)
  const name = nameFor(node, parent)
  const heading = headingOf(node)
  const [title, rest] = state.titled(node)
  const { label, shortTitle, pageName, kind } = marksOf(node)
  const sections = rest.filter(isSection)
  const subtitles = childElements(node)
    .filter((child) => hasClass(child, 'db-subtitle') || hasClass(child, 'recto-subtitle'))
    .slice(0, 1)
  const titlePages = childElements(node).filter((child) => hasClass(child, 'db-titlepage'))
  const apart = new Set<ElementContent>([...sections, ...subtitles, ...titlePages])
  // DocBook allows no block after a section, so those that stand there come before.
  const loose = rest.filter((child) => !apart.has(child))
  const holdsNoBlocks = name === 'set' || name === 'book'

  const info = [
    ...subtitles.map((subtitle) => x('subtitle', state.common(subtitle), state.inlines(subtitle.children))),
    ...(shortTitle ? [x('titleabbrev', {}, state.inlines(shortTitle))] : []),
    ...(metadata && titlePages.length === 0 ? metadataInfo(metadata) : []),
    ...titlePageInfo(state, [...titlePages, ...(holdsNoBlocks ? loose : [])]),
  ]
  const blocks = holdsNoBlocks ? [] : state.blocks(loose)
  let common = state.common(node, ...(heading && node.tagName === 'section' ? [heading] : []))
  const isPlain = kind === 'section' && sourceName(node) === undefined
  if (isUnnumbered(node) && (isPlain || label !== '')) common = withRole(common, 'unnumbered')
  else if (label !== undefined || (kind === 'component' && /^(?:appendix|section)$/.test(name)))
    common.label = label ?? ''

  const start = pageName ? [instruction('dbhtml', `filename="${pageName.replace(/["?]/g, '-')}.html"`)] : []
  if (name === 'refentry') return lined(name, common, [...start, ...refentry(state, { title, info, blocks, sections })])
  const head =
    info.length > 0 || title.length === 0
      ? [lined('info', {}, [...(title.length > 0 ? title : [x('title')]), ...info])]
      : title
  const inner = sections.map((section) => division(state, section, name))
  const body =
    name === 'part' || name === 'reference' ? (blocks.length > 0 ? [lined('partintro', {}, blocks)] : []) : blocks
  return lined(name, common, [...start, ...head, ...(holdsNoBlocks ? inner : orEmptyPara([...body, ...inner]))])
}

function nameFor(node: Element, parent: string | undefined): string {
  const { kind = '' } = marksOf(node)
  const source = sourceName(node) ?? ''
  if (NAMED_BY_KIND.has(kind)) return kind
  if (parent === undefined) return 'article'
  if (parent === 'refentry' || parent === 'refsection') return 'refsection'
  if (!HOLDS_COMPONENTS.has(parent)) return 'section'
  // A glossary, bibliography or index is written as it reads, which only an appendix can hold.
  return source === 'preface' || (PREFACES.has(source) && !node.children.some(isSection)) ? source : 'appendix'
}

interface Parts {
  title: XmlElement[]
  info: XmlNode[]
  blocks: XmlNode[]
  sections: Element[]
}

function refentry(state: State, { title, info, blocks, sections }: Parts): XmlNode[] {
  const nameLinesOf = (section: Element): Element[] =>
    childElements(section).filter((child) => hasClass(child, 'db-refnamediv'))
  const nameSection = sections.find((section) => nameLinesOf(section).length === childElements(section).length - 1)
  const names = nameSection ? nameLinesOf(nameSection).map((line) => nameLine(state, line)) : []
  return [
    ...(info.length > 0 ? [lined('info', {}, info)] : []),
    x(
      'refmeta',
      {},
      title.map(({ attributes, children }) => x('refentrytitle', attributes, children)),
    ),
    ...(names.length > 0 ? names : [x('refnamediv', {}, [x('refname'), x('refpurpose')])]),
    ...(blocks.length > 0 ? [lined('refsection', {}, [x('title'), ...blocks])] : []),
    ...sections
      .filter((section) => names.length === 0 || section !== nameSection)
      .map((section) => division(state, section, 'refentry')),
  ]
}

/** "name — purpose" */
function nameLine(state: State, line: Element): XmlElement {
  const words = state.inlines(line.children)
  const index = words.findIndex((node) => node.type === 'text' && node.value.includes('—'))
  const joint = words[index]
  if (joint?.type !== 'text') return x('refnamediv', state.common(line), [x('refname', {}, words), x('refpurpose')])
  const [before = '', ...after] = joint.value.split('—')
  const name = [...words.slice(0, index), { ...joint, value: before.trimEnd() }]
  const purpose = [{ ...joint, value: after.join('—').trimStart() }, ...words.slice(index + 1)]
  return x('refnamediv', state.common(line), [x('refname', {}, name), x('refpurpose', {}, purpose)])
}
