import type { Element } from 'hast'
import { text } from '../../../../../core/tree/build.ts'
import type { BuiltIns, Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { apart, each, fields, inline, joined, phrase } from '../../shapes.ts'
import { attribute, children, childrenExcept } from '../../source.ts'

/** The keys whose name is not their `function` with a capital letter. */
const KEY_NAMES = new Map([
  ['control', 'Ctrl'],
  ['escape', 'Esc'],
  ['altgr', 'AltGr'],
  ['pageup', 'Page Up'],
  ['pagedown', 'Page Down'],
  ['up', '↑'],
  ['down', '↓'],
  ['left', '←'],
  ['right', '→'],
])

function keycap(state: Conversion, node: DocbookElement): Element {
  const result = inline('kbd')(state, node)
  const key = attribute(node, 'otherfunction') ?? attribute(node, 'function')
  if (key && result.children.length === 0) {
    result.children = [text(KEY_NAMES.get(key) ?? key.charAt(0).toUpperCase() + key.slice(1))]
  }
  return result
}

function keycombo(state: Conversion, node: DocbookElement): Element {
  return fields(node.attributes.action === 'seq' ? ' ' : '+')(state, node)
}

function menuchoice(state: Conversion, node: DocbookElement): Element {
  const path = joined(apart(state, childrenExcept(node, 'shortcut')), ' → ')
  const shortcuts = apart(state, children(node, 'shortcut')).flatMap((keys) => [text(' ('), ...keys, text(')')])
  return phrase('span', node, [...path, ...shortcuts])
}

export const keys: BuiltIns = {
  keycap,
  ...each('keycode keysym', inline('kbd')),
  ...each('keycombo shortcut', keycombo),
  menuchoice,
  accel: inline('u'),
}
