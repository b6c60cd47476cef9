import type { ElementContent } from 'hast'
import { isAnchor, isBlock, paragraph } from '../../../../core/tree/blocks.ts'
import { isBlank } from '../../../../core/tree/walk.ts'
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
  const shown = objects.filter((object) => object.type !== 'plain-text' || SHOWN.test(object.value))
  if (shown.every((object) => isUnwantedTimestamp(object, state))) return undefined
  const [only] = shown.length === 1 ? shown : []
  const picture = only?.type === 'link' && node.affiliated && captionOf(node) ? asPicture(only, state) : undefined
  const children = trimmed(state.all(picture ? [picture] : objects)).map(standingAlone)

  const [first] = children
  if (children.every((child) => isBlank(child) || isAnchor(child))) return children
  return children.length === 1 && first && isBlock(first) ? first : paragraph(children)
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
