import type { Element, ElementContent } from 'hast'
import { declaration } from '../../../../../citations/build.ts'
import { addClass } from '../../../../../core/tree/attributes.ts'
import { wrapInlineRuns } from '../../../../../core/tree/blocks.ts'
import { container, element, heading, word } from '../../../../../core/tree/build.ts'
import { type Marks, mark, type Word } from '../../../../../core/tree/marks.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { block, classFor, each, hidden } from '../../shapes.ts'
import { attribute, child, integer, is, names } from '../../source.ts'
import { pageMarks } from './pages.ts'

const PLAIN_SECTIONS = 'section sect1 sect2 sect3 sect4 sect5'
const UNNUMBERED_SECTIONS = 'simplesect refsection refsect1 refsect2 refsect3 bibliodiv glossdiv indexdiv'
const VOLUMES = names('set book part reference')
const DIVISIONS = names(`set book part reference chapter appendix article topic refentry preface dedication
  acknowledgements colophon`)
const WITHOUT_CLASS = names(PLAIN_SECTIONS)
const ENTRIES = names('biblioentry bibliomixed bibliodiv')

type SectionHandler = (state: Conversion, node: DocbookElement) => Element

/** Every element that becomes a `section`. */
export const SECTIONING = names(`${[...DIVISIONS].join(' ')} ${PLAIN_SECTIONS} ${UNNUMBERED_SECTIONS}
  refsynopsisdiv bibliography glossary index setindex`)

/** How many sections are around the element being converted. */
export function depthOf(state: Conversion): number {
  return state.countAround(SECTIONING)
}

/** A `section` for `node`, or for the root, the document. */
export function sectionOf(
  state: Conversion,
  node: DocbookElement,
  title: ElementContent[] | undefined,
  body: ElementContent[],
): Element {
  const isRoot = node === state.root
  const blocks = wrapInlineRuns(body)
  const children = title ? blocks.toSpliced(0, 0, heading(isRoot ? 0 : Math.max(depthOf(state), 1), title)) : blocks
  const result = isRoot ? container(children) : element('section', {}, children)
  if (!is(node, WITHOUT_CLASS)) addClass(result, classFor(node.localName))
  if (node.attributes.status) result.properties.dataStatus = node.attributes.status
  return mark(result, pageMarks(state, node))
}

/** A glossary or an index is a division in a book, and a section in an article. */
export function componentMarks(state: Conversion): Marks {
  return !state.parent || is(state.parent, VOLUMES) ? { kind: 'component' } : { label: '' }
}

function section(marks: Marks, defaultTitle?: Word): SectionHandler {
  return (state, node) => {
    const title = state.title(node) ?? (defaultTitle && [word(defaultTitle)])
    return mark(sectionOf(state, node, title, state.content(node)), { ...marks })
  }
}

function component(defaultTitle: Word): SectionHandler {
  return (state, node) => section(componentMarks(state), defaultTitle)(state, node)
}

/** One with no entries is where the works go that the document cites from the site's bibliography. */
function bibliography(state: Conversion, node: DocbookElement): Element {
  const result = component('bibliography')(state, node)
  if (!child(node, ENTRIES)) result.children.push(declaration({ list: 'plain' }))
  return result
}

/** A heading that starts no section. It never skips a level, and `data-renderas` keeps the size asked for. */
function bridgehead(state: Conversion, node: DocbookElement): Element {
  const renderas = attribute(node, 'renderas')
  const level = integer(renderas?.replace('sect', '')) ?? Number.POSITIVE_INFINITY
  const divisions = state.countAround(DIVISIONS)
  const title = state.content(node)
  const result = heading(Math.max(1, Math.min(depthOf(state), divisions + level - 1)), title)
  result.properties = { className: ['db-bridgehead'], ...(renderas && { dataRenderas: renderas }) }
  return mark(result, { title })
}

export const sections: BuiltIns = {
  ...Object.fromEntries(
    ['set', 'book', 'part', 'reference', 'chapter', 'appendix', 'article'].map((kind) => [kind, section({ kind })]),
  ),
  topic: section({ kind: 'article' }),
  preface: component('preface'),
  dedication: component('dedication'),
  acknowledgements: component('acknowledgements'),
  colophon: component('colophon'),
  bibliography,
  ...each(PLAIN_SECTIONS, section({})),
  ...each('simplesect refsection refsect1 refsect2 refsect3 bibliodiv indexdiv', section({ label: '' })),
  refsynopsisdiv: section({ label: '' }, 'synopsis'),
  partintro: block('div'),
  bridgehead,
  title: (state, node) => state.content(node),
  titleabbrev: hidden,
}
