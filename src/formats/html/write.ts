import type { Element, ElementContent, Root, RootContent } from 'hast'
import { find, html, type Info, type Schema, svg } from 'property-information'

// hast-util-to-html gives the same HTML, but took a sixth of the time for a large manual. A test compares the two.

const VOID_TAGS = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '))
const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' }
const IN_TEXT = /[&<]/g
// In `noscript` or `textarea`, an end tag counts even inside an attribute.
const IN_ATTRIBUTE = /[&"]|<(?=\/)/g
const infos = new Map<Schema, Map<string, Info>>([
  [html, new Map()],
  [svg, new Map()],
])

export function writeHtml(tree: Root | ElementContent[]): string {
  return writeAll(Array.isArray(tree) ? tree : tree.children, html)
}

function writeAll(nodes: RootContent[], schema: Schema): string {
  let output = ''
  for (let index = 0, node = nodes[0]; node; node = nodes[++index]) {
    if (node.type === 'text') output += escaped(node.value, IN_TEXT)
    else if (node.type === 'element') output += writeElement(node, node.tagName === 'svg' ? svg : schema)
    else if (node.type === 'comment')
      output += `<!--${node.value.replace(/^-?>|<!--|--!?>|<!-$/g, (mark) => mark.replace('<', '&lt;').replace('>', '&gt;'))}-->`
    // Readers' raw HTML is parsed or dropped by now. What is left comes from the user's own plugins.
    else output += node.type === 'raw' ? node.value : '<!doctype html>'
  }
  return output
}

function writeElement({ tagName, properties, children, content }: Element, schema: Schema): string {
  let start = `<${tagName}`
  for (const name in properties) start += writeAttribute(infoOf(name, schema), properties[name])
  if (schema === html && children.length === 0 && VOID_TAGS.has(tagName)) return `${start}>`
  if (schema === html && (tagName === 'script' || tagName === 'style')) {
    return `${start}>${children.map((child) => ('value' in child ? child.value : '')).join('')}</${tagName}>`
  }
  // A parser drops one line end at the start of these.
  const [first] = children
  const guard =
    (tagName === 'pre' || tagName === 'textarea') && first?.type === 'text' && first.value.startsWith('\n') ? '\n' : ''
  return `${start}>${guard}${writeAll(content?.children ?? children, schema)}</${tagName}>`
}

function writeAttribute(info: Info, value: Element['properties'][string]): string {
  const isFlag = (info.boolean || info.overloadedBoolean) && (value === '' || value === info.attribute)
  if (value === true || isFlag) return ` ${info.attribute}`
  if (value === undefined || value === null || value === false || Number.isNaN(value)) return ''
  const written = Array.isArray(value) ? value.join(info.commaSeparated ? ', ' : ' ') : String(value)
  return ` ${info.attribute}="${escaped(written, IN_ATTRIBUTE)}"`
}

function infoOf(name: string, schema: Schema): Info {
  const known = infos.get(schema)?.get(name)
  if (known) return known
  const found = find(schema, name)
  const info = { ...found, attribute: found.attribute.replace(/[\s"'<>/=]/g, encodeName) }
  infos.get(schema)?.set(name, info)
  return info
}

function encodeName(character: string): string {
  return `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`
}

function escaped(value: string, special: RegExp): string {
  return special.test(value) ? value.replace(special, (character) => REFERENCES[character] ?? '') : value
}
