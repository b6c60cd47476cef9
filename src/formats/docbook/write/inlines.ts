import type { Element } from 'hast'
import { own } from '../../../core/own.ts'
import { attributes, hasClass, idOf } from '../../../core/tree/attributes.ts'
import { isBlock } from '../../../core/tree/blocks.ts'
import { marksOf } from '../../../core/tree/marks.ts'
import { citation } from './citations.ts'
import { link } from './links.ts'
import { inlineMath } from './math.ts'
import { foreign, mediaObject } from './media.ts'
import { type Handler, hasAny, type State, sourceName, withRole } from './state.ts'
import { instruction, orEmptyPara, type XmlNode, x, xmlText } from './xml.ts'

/** Inlines that hold only their text, with nothing that a reader adds around it. */
const PLAIN_ELEMENTS = new Set(
  `abbrev accel acronym application classname command computeroutput constant database envar errorcode errorname errortext
  errortype exceptionname filename firstterm foreignphrase function guibutton guiicon guilabel guimenu guimenuitem guisubmenu
  hardware interfacename keycap keycode keysym lineannotation literal markup methodname mousebutton option package parameter
  productname productnumber prompt property replaceable returnvalue symbol systemitem token type uri userinput varname wordasword`.split(
    /\s+/,
  ),
)
/** What even those may hold. */
const UBIQUITOUS = new Set(['replaceable', 'subscript', 'superscript'])
const BY_TAG: Record<string, string> = {
  abbr: 'abbrev',
  cite: 'citetitle',
  code: 'code',
  dfn: 'firstterm',
  kbd: 'keycap',
  q: 'quote',
  samp: 'computeroutput',
  sub: 'subscript',
  sup: 'superscript',
  tt: 'literal',
  var: 'replaceable',
}
/** The role of `emphasis` for each tag. */
const EMPHASIS: Record<string, string> = {
  em: '',
  i: '',
  strong: 'bold',
  b: 'bold',
  u: 'underline',
  ins: 'underline',
  s: 'strikethrough',
  del: 'strikethrough',
}

const media: Handler = (state, node) => mediaObject(state, node, 'inlinemediaobject')
const leftOut: Handler = (state, node) => {
  state.cannotWrite(`\`<${node.tagName}>\`, which is left out`, node)
  return []
}

const HANDLERS: Record<string, Handler> = {
  a: link,
  audio: media,
  br: () => instruction('linebreak'),
  iframe: (state, node) => x('link', { ...state.common(node), 'xlink:href': attributes(node).get('src') ?? '' }),
  img: media,
  input: (state, node) =>
    node.properties.type === 'checkbox' ? xmlText(node.properties.checked ? '☑' : '☐') : leftOut(state, node),
  link: leftOut,
  math: (state, node) => x('inlineequation', state.common(node), [foreign(node)]),
  script: leftOut,
  style: leftOut,
  svg: media,
  video: media,
}

export const inline: Handler = (state, node) => {
  const { math, footnote, footnoteCall } = marksOf(node)
  if (math) return inlineMath(state, node)
  if (marksOf(node).citation && !state.isPlain) return citation(state, node)
  if (footnote)
    return x('footnote', state.common(node), orEmptyPara(state.within(false, () => state.blocks(node.children))))
  if (footnoteCall !== undefined) return footnoteRef(state, footnoteCall)
  if (hasClass(node, 'recto-label')) return []
  return (own(HANDLERS, node.tagName) ?? phrase)(state, node)
}

function phrase(state: State, node: Element): XmlNode | XmlNode[] {
  const common = state.common(node)
  const source = sourceName(node) ?? ''
  const name = PLAIN_ELEMENTS.has(source) ? source : own(BY_TAG, node.tagName)
  const role = own(EMPHASIS, node.tagName)
  const content = (): XmlNode[] => state.inlines(node.children)
  if (name && (!state.isPlain || UBIQUITOUS.has(name)))
    return x(name, common, state.within(state.isPlain || name !== 'quote', content))
  if (role !== undefined && !state.isPlain) return x('emphasis', role ? withRole(common, role) : common, content())
  if (node.children.length === 0) return common['xml:id'] ? x('anchor', { ...common, 'xml:lang': undefined }) : []
  // A block lands here where DocBook allows only a line, and must not run into its neighbours.
  const words = isBlock(node) ? [xmlText(' '), ...content(), xmlText(' ')] : content()
  return hasAny(common) || name ? x('phrase', common, words) : words
}

function footnoteRef(state: State, key: string): XmlNode {
  const note = state.context.resolver.table?.get(key)?.[0]?.node
  const id = note && idOf(note)
  return id === undefined ? xmlText(key) : x('footnoteref', { linkend: state.id(id) })
}
