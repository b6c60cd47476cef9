import type { Element } from 'hast'
import { defaultHandlers, type State } from 'hast-util-to-mdast'
import type { PhrasingContent, RootContent } from 'mdast'
import { attributes, hasClass, idOf } from '../../../core/tree/attributes.ts'
import { isBlock } from '../../../core/tree/blocks.ts'
import { ADMONITION_TYPES } from '../../../core/tree/build.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { captionOf, firstLineOf, plainText } from '../../../core/tree/titles.ts'
import { childElements, isBlank, isElement, textOf } from '../../../core/tree/walk.ts'
import { guardedTex } from './escapes.ts'
import { verbatim } from './html.ts'

/** `{#id}`, where the id can be written so. */
function bracesFor(node: Element): string | undefined {
  const id = idOf(node)
  return id === undefined ? '' : /^[\p{L}\d]+(?:[:._-]+[\p{L}\d]+)*$/u.test(id) ? `{#${id}}` : undefined
}

const hasOnly = (node: Element, names: string[]): boolean =>
  [...attributes(node)].every(([name]) => names.includes(name))

/** `![caption](src){#id}`, where that loses nothing. */
export function plainFigure(figure: Element): RootContent | undefined {
  const caption = captionOf(figure)
  const braces = bracesFor(figure)
  if (!caption || !braces || !hasOnly(figure, ['id']) || childElements(caption).length > 0) return undefined
  let content = figure.children.filter((node) => node !== caption && !isBlank(node))
  while (content.length === 1 && isElement(content[0]) && isBlock(content[0]) && hasOnly(content[0], [])) {
    content = content[0].children.filter((node) => !isBlank(node))
  }
  const [image] = content
  const alt = plainText(caption.children)
  if (
    content.length !== 1 ||
    !isElement(image, 'img') ||
    image.properties.alt !== alt ||
    !hasOnly(image, ['src', 'alt'])
  )
    return undefined
  return {
    type: 'paragraph',
    children: [{ type: 'image', url: String(image.properties.src), alt }, verbatim(braces, true)],
  }
}

/** GitHub's table, and pandoc's caption after it. */
export function plainTable(table: Element, state: State): RootContent[] | undefined {
  const caption = captionOf(table)
  const braces = bracesFor(table)
  if (braces === undefined || caption?.children.some(isBlock)) return undefined
  const body = [defaultHandlers.table(state, { ...table, children: table.children.filter((node) => node !== caption) })]
  if (!caption) return braces ? [verbatim(`<a id="${idOf(table)}"></a>`, true), ...body] : body
  const words = state.all(firstLineOf(caption)) as PhrasingContent[]
  return [
    ...body,
    { type: 'paragraph', children: [verbatim(': ', true), ...words, verbatim(braces && ` ${braces}`, true)] },
  ]
}

export function formula(node: Element, { inTable }: State): RootContent {
  const tex = guardedTex(String(node.properties.dataTex).trim(), inTable)
  if (!marksOf(node).math?.display) return verbatim(`$${tex.replace(/\s+/g, ' ')}$`, true)
  // A blank line would end the paragraph, and a line that begins like a list or a heading would begin one.
  return verbatim(`$$\n${tex.replace(/\n\s*/g, '\n').replace(/^(?=[-+*=<>#:|~_[]|\d+[.)])/gm, '    ')}\n$$`, true)
}

export function equation(node: Element, state: State): RootContent[] | undefined {
  const tex = childElements(node).find((child) => marksOf(child).math)
  const braces = bracesFor(node)
  if (!tex || braces === undefined) return undefined
  const others = state.toFlow(
    state.all({ ...node, children: node.children.filter((child) => child !== tex && textOf(child) !== '') }),
  )
  return [
    ...others,
    { type: 'paragraph', children: [formula(tex, state) as PhrasingContent, verbatim(braces && ` ${braces}`, true)] },
  ]
}

/** GitHub's alert. It has no "danger", which is written as its nearest. */
export function alert(node: Element, state: State): RootContent {
  const type = ADMONITION_TYPES.find((name) => hasClass(node, `recto-${name}`)) ?? 'note'
  const title = captionOf(node)
  const isDefaultTitle = title && childElements(title).some((child) => marksOf(child).word)
  const content = state.toFlow(
    state.all({ ...node, children: node.children.filter((child) => !(isDefaultTitle && child === title)) }),
  )
  const marker = verbatim(`[!${type === 'danger' ? 'CAUTION' : type.toUpperCase()}]`, true)
  return { type: 'blockquote', children: [{ type: 'paragraph', children: [marker] }, ...content] }
}
