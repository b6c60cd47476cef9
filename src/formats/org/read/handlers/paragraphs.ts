import type { ElementContent } from 'hast'
import { isBlock, paragraph, shows } from '../../../../core/tree/blocks.ts'
import type { Paragraph, VerseBlock } from '../../parse/element-types.ts'
import { parseOutline } from '../../parse/elements/outline.ts'
import { dedent } from '../../parse/indentation.ts'
import type { OrgObject, PlainText } from '../../parse/object-types.ts'
import { plainText } from '../../parse/positions.ts'
import { rawTextOf, walkOrg } from '../../parse/walk.ts'
import { flatten } from '../document/splice.ts'
import { captionOf } from './affiliated.ts'
import { asPicture } from './file-links.ts'
import { styled, trimmed } from './shapes.ts'
import type { Handlers, Result, State } from './state.ts'
import { standingAlone } from './tex.ts'

export const paragraphHandlers = {
  paragraph: (node, state) => {
    const raw = rawTextOf(node)
    if (!raw) return undefined
    if (!raw.value.startsWith('{{{')) return convert(node, state.parse(raw, 'paragraph'), state)
    const expanded = state.macros.expand(raw, 'paragraph', state.scope)
    if (BLOCK_MARKUP.test(expanded.text.value)) return elementsFromMacro(expanded.text, state)
    return convert(node, state.objects(expanded, 'paragraph'), state)
  },

  'verse-block': (node, state) => styled('p', 'verse', verseLines(node, state)),
} satisfies Handlers

/** A macro at the start of a paragraph may stand for a keyword, a block, a table or a list. */
const BLOCK_MARKUP = /^(?:#\+|\||[-+] )|^(?!\{\{\{).*\n(?:#\+|\n)/s

function elementsFromMacro({ value, position }: PlainText, state: State): ElementContent[] {
  const tree = parseOutline(value, { nesting: state.syntax.nesting })
  walkOrg(tree, (node) => {
    node.position = position
  })
  return state.all(flatten(tree))
}

const SHOWN = /\S/

function convert(node: Paragraph, objects: OrgObject[], state: State): Result {
  if (objects.every((object) => isSpace(object) || isUnwantedTimestamp(object, state))) return undefined
  const picture = node.affiliated && captionedPicture(node, objects, state)
  const children = trimmed(state.all(picture ? [picture] : objects)).map(standingAlone)

  const first = children[0]
  if (!children.some(shows)) return children
  return children.length === 1 && first && isBlock(first) ? first : paragraph(children)
}

/** A link that stands alone under a caption, as a picture. */
function captionedPicture(node: Paragraph, objects: OrgObject[], state: State): OrgObject | undefined {
  const [only, second] = objects.filter((object) => !isSpace(object))
  return only?.type === 'link' && !second && captionOf(node) ? asPicture(only, state) : undefined
}

function isSpace(object: OrgObject): boolean {
  return object.type === 'plain-text' && !SHOWN.test(object.value)
}

/** As in Emacs, the option `<` is about timestamps that stand alone. */
function isUnwantedTimestamp(object: OrgObject, { options }: State): boolean {
  if (object.type !== 'timestamp') return false
  return !options.isOn('<') || options.get('<') === (object.active ? 'inactive' : 'active')
}

function verseLines(node: VerseBlock, state: State): ElementContent[] {
  const raw = rawTextOf(node)
  const lines = dedent(raw?.value.split('\n') ?? [])
  const indented = lines.map((line) => line.replace(/^[ \t]+/, (blanks) => '\u00a0'.repeat(blanks.length)))
  return state.inline(plainText(indented.join('\n'), raw?.position), 'verse-block')
}
