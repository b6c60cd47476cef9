import type { Element } from 'hast'
import { isBlock } from '../../../../../core/tree/blocks.ts'
import { element } from '../../../../../core/tree/build.ts'
import { emphasisTag } from '../../common-attributes.ts'
import type { BuiltIn, BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { between, each, fields, inline, phrase } from '../../shapes.ts'
import { attribute, child, hasOwnText, plain } from '../../source.ts'

const CODE = `literal command option filename envar function parameter varname constant type symbol token property
  returnvalue classname interfacename exceptionname methodname structname structfield modifier package systemitem
  markup uri errorcode errorname database buildtarget enumname enumidentifier macroname namespace namespacename
  templatename typedefname unionname`
const PLAIN = `application hardware action interface medialabel errortext errortype productnumber termdef
  guibutton guiicon guilabel guimenu guimenuitem guisubmenu mousebutton inlinestagedir`

const TRADEMARKS = new Map([
  ['trade', '™'],
  ['registered', '®'],
  ['copyright', '©'],
  ['service', '℠'],
])

const TAG_DELIMITERS = new Map<string, [string, string]>([
  ['starttag', ['<', '>']],
  ['endtag', ['</', '>']],
  ['emptytag', ['<', '/>']],
  ['genentity', ['&', ';']],
  ['paramentity', ['%', ';']],
  ['numcharref', ['&#', ';']],
  ['pi', ['<?', '>']],
  ['xmlpi', ['<?', '?>']],
  ['comment', ['<!--', '-->']],
  ['sgmlcomment', ['<!--', '-->']],
])

/** For elements whose tag says all that there is to say, and that need no class. */
function bare(tagName: string): BuiltIn {
  return (state, node) => {
    const content = state.all(node)
    return content.some(isBlock) ? phrase(tagName, node, content) : element(tagName, {}, content)
  }
}

function trademarked(defaultClass: string): BuiltIn {
  return (state, node) =>
    between('', inline('span')(state, node), TRADEMARKS.get(attribute(node, 'class') ?? defaultClass) ?? '')
}

function tag(state: Conversion, node: DocbookElement): Element {
  const [before = '', after = ''] = TAG_DELIMITERS.get(attribute(node, 'class') ?? '') ?? []
  return between(before, inline('code')(state, node), after)
}

function abbreviation(state: Conversion, node: DocbookElement): Element {
  const result = inline('abbr')(state, node)
  const expansion = plain(child(node, 'alt'))
  if (expansion) result.properties.title = expansion
  return result
}

/** DocBook 5.2 writes a union as types inside a type. */
function type(state: Conversion, node: DocbookElement): Element {
  const separator = node.attributes.class === 'intersection' ? '&' : '|'
  return child(node, 'type') && !hasOwnText(node) ? fields(separator, 'code')(state, node) : inline('code')(state, node)
}

export const inlines: BuiltIns = {
  ...each(CODE, inline('code')),
  ...each(PLAIN, inline('span')),
  ...each('computeroutput prompt', inline('samp')),
  ...each('foreignphrase wordasword', inline('i')),
  ...each('abbrev acronym', abbreviation),
  ...each('tag sgmltag', tag),
  type,
  userinput: inline('kbd'),
  replaceable: inline('var'),
  firstterm: inline('dfn'),
  code: bare('code'),
  phrase: bare('span'),
  quote: bare('q'),
  citetitle: bare('cite'),
  subscript: bare('sub'),
  superscript: bare('sup'),
  emphasis: (state, node) => bare(emphasisTag(node) ?? 'em')(state, node),
  optional: (state, node) => between('[', inline('span')(state, node), ']'),
  trademark: trademarked('trade'),
  productname: trademarked('none'),
}
