import type { Element } from 'hast'
import { writtenWorks } from '../../../citations/written.ts'
import { hasClass } from '../../../core/tree/attributes.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { childElements, isElement } from '../../../core/tree/walk.ts'
import type { State } from './state.ts'
import { lined, type XmlElement, type XmlNode, x, xmlText } from './xml.ts'

/** DocBook's `citation` reads "[key]". Where the sentence needs the words, such as an author's name, they stay. */
export function citation(state: State, node: Element): XmlNode[] {
  const { form } = marksOf(node).citation ?? {}
  const isWords = form !== 'parenthetical' && form !== 'text'
  if (isWords) return state.inlines(node.children)
  return writtenWorks(node).flatMap(({ key, authors, before, after }, index) => [
    ...(index > 0 ? [xmlText('; ')] : []),
    ...state.inlines(before),
    ...(authors ? [xmlText(`${authors} `)] : []),
    x('citation', {}, [xmlText(key)]),
    ...state.inlines(after),
  ])
}

export function entriesIn(list: Element): Element[] {
  return childElements(list).filter((child) => marksOf(child).work !== undefined)
}

/** The section that was made for the list. */
export function bibliography(state: State, section: Element): XmlElement {
  const [title] = state.titled(section)
  const entries = childElements(section).flatMap(entriesIn)
  return lined('bibliography', {}, [...title, ...entries.map((work) => entry(state, work))])
}

export function bibliolist(state: State, list: Element): XmlElement {
  const [title, rest] = state.titled(list)
  const others = rest.filter((child) => !isElement(child) || marksOf(child).work === undefined)
  const entries = entriesIn(list).map((work) => entry(state, work))
  return lined('bibliolist', state.common(list), [...title, ...state.blocks(others), ...entries])
}

/** Its `abbrev` is the key, which is how a `citation` finds it. */
function entry(state: State, work: Element): XmlElement {
  const [first] = work.children
  const content = isElement(first) && hasClass(first, 'recto-work-label') ? work.children.slice(2) : work.children
  const key = x('abbrev', {}, [xmlText(marksOf(work).work ?? '')])
  const facts = content.flatMap((node) => {
    if (!isElement(node)) return state.inlines([node])
    if (node.tagName === 'cite' || node.tagName === 'i') return x('citetitle', {}, state.inlines(node.children))
    return x(
      'bibliomisc',
      {},
      state.within(true, () => state.inlines([node])),
    )
  })
  return x('bibliomixed', state.common(work), [key, ...facts])
}
