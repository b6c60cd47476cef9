import type { Element } from 'hast'
import { isAnchor } from '../../../core/tree/blocks.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { isLabel } from '../../../core/tree/titles.ts'
import { isBlank, isElement, textOf } from '../../../core/tree/walk.ts'
import { formulaOf } from '../../../transforms/math/equations.ts'
import { foreign } from './media.ts'
import type { State } from './state.ts'
import { lined, type XmlNode, x, xmlText } from './xml.ts'

export function inlineMath(state: State, node: Element): XmlNode {
  return state.isPlain ? xmlText(textOf(node)) : x('inlineequation', state.common(node), [tex(state, node)])
}

export function equation(state: State, node: Element): XmlNode[] {
  const [title, rest] = state.titled(node)
  const formula = formulaOf(node)
  const others = rest.filter((child) => child !== formula && !isLabel(child) && !isBlank(child))
  const anchors = state.inlines(others.filter(isAnchor))
  const content = formula
    ? [tex(state, formula, anchors)]
    : others
        .filter((child) => !isAnchor(child))
        .flatMap((child) => {
          if (isElement(child, 'math')) return foreign(child)
          const blocks = state.blocks([child])
          return blocks.every((block) => block.type === 'element' && block.name === 'mediaobject')
            ? blocks
            : x('mathphrase', {}, state.inlines([child]))
        })
  const { number, label } = marksOf(node)
  const name = number === undefined && title.length === 0 ? 'informalequation' : 'equation'
  const own = { ...state.common(node), label: name === 'equation' ? label : undefined }
  return [...(formula ? [] : anchors), lined(name, own, [...title, ...content])]
}

/** DocBook has no preamble, so the first formula carries its definitions. `anchors` are those of further rows. */
function tex(state: State, node: Element, anchors: XmlNode[] = []): XmlNode {
  const { table } = state.context.resolver
  const source = textOf(node).replace(/(\\(?:label|ref|eqref)\{)([^{}]+)\}/g, (whole, command: string, key: string) => {
    const id = table?.get(key)?.[0]?.id
    return id === undefined ? whole : `${command}${state.id(id)}}`
  })
  // A whole environment must stand alone to be numbered.
  const preamble = source.trimStart().startsWith('\\begin') ? '' : state.texPreamble
  if (preamble) state.texPreamble = ''
  return x('mathphrase', { role: 'tex' }, [...anchors, xmlText(preamble ? `${preamble}\n${source}` : source)])
}
