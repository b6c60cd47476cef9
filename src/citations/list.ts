import type { Element } from 'hast'
import { attributes } from '../core/tree/attributes.ts'
import { isHeading, shows } from '../core/tree/blocks.ts'
import { blockTitle, element, heading, text, word } from '../core/tree/build.ts'
import { type Marks, mark, marksOf } from '../core/tree/marks.ts'
import { headingOf } from '../core/tree/structure.ts'
import { isElement, textOf } from '../core/tree/walk.ts'
import type { Wording } from '../references/wording.ts'
import type { FormattedEntry } from './styles/style.ts'
import type { DeclarationSpot } from './survey.ts'

const HOLDS_BLOCKS = /^(?:section|div|aside|blockquote|details|li|dd|td)$/
const LIST_TITLE = /r[eé]f[eé]ren|bibliogra|literatur|works cited|sources|quellen|литератур|文献|文獻|문헌/i

/** What the other files of a book call an entry, as they cannot know which ids are free beside it. */
export function listedName(key: string): string {
  return `work:${key}`
}

export function entryElement(key: string, id: string, { label, content }: FormattedEntry): Element {
  const opening = label ? [element('span', { className: ['recto-work-label'] }, [text(label)]), text(' ')] : []
  const entry = element('p', { id, className: ['recto-work'] }, [...opening, ...content])
  // Many documents list the same work, so none may be found by this id from another.
  return mark(entry, { work: key, generatedId: true, localNames: [listedName(key)] })
}

export interface Placing {
  root: Element
  declarations: DeclarationSpot[]
  workList: NonNullable<Marks['workList']>
  wording: Wording
}

/** Puts the entries where the document asks for them, or else after its text. */
export function placeList(entries: Element[], { root, declarations, workList, wording }: Placing): void {
  const asked =
    declarations.find(({ bibliography }) => bibliography.list === 'plain') ??
    declarations.findLast(({ bibliography }) => bibliography.list)
  const list = asked?.node.tagName === 'div' ? asked.node : element('div')
  attributes(list).classes.add('recto-bibliography')
  list.children = [...list.children, ...entries]
  if (list === asked?.node || (asked && placeAt(asked, list, root))) {
    mark(list, { workList })
    return
  }
  const waiting = emptyLastSection(root)
  const title = waiting && textOf(headingOf(waiting) ?? [])
  if (waiting && title && (LIST_TITLE.test(title) || title.includes(wording.words.bibliography))) {
    waiting.children.push(mark(list, { workList }))
    return
  }
  const section = element('section', { className: ['unnumbered'] }, [heading(1, [word('bibliography')]), list])
  const hasDivisions = /^(?:set|book|part|reference)$/.test(marksOf(root).kind ?? '')
  root.children.push(mark(section, { workList, idHint: 'bibliography', ...(hasDivisions && { kind: 'component' }) }))
}

/** Declines where the list would end the document and need a title, as it is then better off in a section. */
function placeAt({ node, ancestors, bibliography }: DeclarationSpot, list: Element, root: Element): boolean {
  const path = ancestors[0] === root ? [...ancestors, node] : [root, ...ancestors, node]
  const depth = path.findLastIndex(({ tagName }) => HOLDS_BLOCKS.test(tagName))
  const { children } = path[depth] ?? root
  const index = children.indexOf(path[depth + 1] ?? node) + 1
  if (bibliography.list === 'titled' && !isHeading(children.slice(0, index).findLast(shows))) {
    const isAtEnd = path
      .slice(0, depth + 1)
      .every((outer, level) => !outer.children.slice(outer.children.indexOf(path[level + 1] ?? node) + 1).some(shows))
    if (isAtEnd) return false
    list.children.unshift(blockTitle([word('bibliography')]))
  }
  children.splice(index, 0, list)
  return true
}

function emptyLastSection(parent: Element): Element | undefined {
  const last = parent.children.findLast(shows)
  if (isElement(last, 'section')) return emptyLastSection(last)
  return parent.tagName === 'section' && isHeading(last) ? parent : undefined
}
