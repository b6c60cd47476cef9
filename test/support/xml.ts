import fs from 'node:fs'
import path from 'node:path'
import { Files } from '../../src/core/input/files.ts'
import { failure } from '../../src/core/messages/message.ts'
import { settingsFrom } from '../../src/project/options.ts'
import { XmlParser } from '../../src/xml/index.ts'

/** Parses a file of a folder, or `source` in its place. It throws the first error. */
export function parseIn(
  dir: string,
  name: string,
  { source = undefined, memory = undefined, limits = {}, xml = {} } = {},
) {
  const settings = settingsFrom({ limits }, { cwd: dir })
  const file = path.join(dir, name)
  const warnings: string[] = []
  const files = new Files(settings)
  const warn = (ruleId: string, reason: string, place, level) => {
    if (level === 'error') throw failure(ruleId, reason, place)
    warnings.push(ruleId)
  }
  const context = { path: file, files, settings, memory, warn }
  return { tree: new XmlParser(context, xml).parse(source ?? fs.readFileSync(file)), warnings, files }
}

/** A tree as short text: `a[id=1](text b())`. */
export function outline(node): string {
  if (node.type === 'text') return node.value
  if (node.type === 'instruction') return `?${node.name}`
  const children = node.children.map(outline).join('')
  const attributes = Object.entries(node.attributes ?? {})
    .filter(([name]) => !name.startsWith('xmlns'))
    .map(([name, value]) => `[${name}=${value}]`)
  return node.type === 'root' ? children : `${node.name}${attributes.join('')}(${children})`
}

const SOUND = `<?xml version="1.0"?>
<!DOCTYPE a [<!ENTITY e "x<b/>"><!ENTITY f 'y'><!-- c -->]>
<a id="1" k='&f;&#65;'>t&e;&amp;<?p v?><!-- c --><![CDATA[<]]><b c="d">é</b></a>`
const PIECES = [
  '<',
  '>',
  '&',
  ';',
  '"',
  "'",
  '/',
  '=',
  ' ',
  '--',
  ']]>',
  '<a>',
  '</a>',
  '&e;',
  '&g;',
  '&#0;',
  '?>',
  '<!',
  '\x01',
  'x',
  '',
]

/** A sound document after a few random slips of the hand. */
export function damagedDocuments(fc, from = 0) {
  const slip = fc.record({
    at: fc.integer({ min: from, max: SOUND.length }),
    cut: fc.nat(3),
    piece: fc.constantFrom(...PIECES),
  })
  return fc
    .array(slip, { minLength: 1, maxLength: 2 })
    .map((slips) => slips.reduce((text, { at, cut, piece }) => text.slice(0, at) + piece + text.slice(at + cut), SOUND))
}

export const ROOT_OFFSET = SOUND.indexOf('<a id')
