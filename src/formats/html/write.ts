import type { Element, ElementContent, Properties, Root, RootContent } from 'hast'
import { find, html, type Info, type Schema, svg } from 'property-information'
import { memoized } from '../../core/memoized.ts'

// hast-util-to-html gives the same HTML, but took a sixth of the time for a large manual. A test compares the two.

const VOID_TAGS = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '))
const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' }
const IN_TEXT = /[&<]/g
// In `noscript` or `textarea`, an end tag counts even inside an attribute.
const IN_ATTRIBUTE = /[&"]|<(?=\/)/g

// The fewer pieces the output is made of, the sooner they are joined. So those that repeat are made once.
const tagsOf = memoized((name) => ({
  opening: `<${name}`,
  bare: `<${name}>`,
  end: `</${name}>`,
  withClass: memoized((className) => `<${name} class="${escaped(className, IN_ATTRIBUTE)}">`),
  isVoid: VOID_TAGS.has(name),
}))
const htmlInfoOf = memoized((name) => infoOf(name, html))
const svgInfoOf = memoized((name) => infoOf(name, svg))

export function writeHtml(tree: Root | ElementContent[]): string {
  return writeAll('', Array.isArray(tree) ? tree : tree.children, html)
}

function writeAll(before: string, nodes: RootContent[], schema: Schema): string {
  let output = before
  for (let index = 0; index < nodes.length; index += 1) {
    const node = nodes[index] as RootContent
    if (node.type === 'text') output += escaped(node.value, IN_TEXT)
    else if (node.type === 'element') output = writeElement(output, node, node.tagName === 'svg' ? svg : schema)
    else if (node.type === 'comment')
      output += `<!--${node.value.replace(/^-?>|<!--|--!?>|<!-$/g, (mark) => mark.replace('<', '&lt;').replace('>', '&gt;'))}-->`
    // Readers' raw HTML is parsed or dropped by now. What is left is Recto's own, or from the user's plugins.
    else output += node.type === 'raw' ? node.value : '<!doctype html>'
  }
  return output
}

function writeElement(before: string, { tagName, properties, children, content }: Element, schema: Schema): string {
  const tags = tagsOf(tagName)
  const output = before + startTag(tags, properties, schema)
  if (schema === html && children.length === 0 && tags.isVoid) return output
  if (schema === html && (tagName === 'script' || tagName === 'style'))
    return output + children.map((child) => ('value' in child ? child.value : '')).join('') + tags.end
  // A parser drops one line end at the start of these.
  const first = tagName === 'pre' || tagName === 'textarea' ? children[0] : undefined
  const guard = (first?.type === 'text' || first?.type === 'raw') && first.value.startsWith('\n') ? '\n' : ''
  return writeAll(output + guard, content?.children ?? children, schema) + tags.end
}

function startTag(tags: ReturnType<typeof tagsOf>, properties: Properties, schema: Schema): string {
  let written = ''
  let count = 0
  for (const _ in properties) count += 1
  if (count === 0) return tags.bare
  const { className } = properties
  if (count === 1 && Array.isArray(className) && className.length === 1) return tags.withClass(String(className[0]))
  for (const name in properties)
    written += writeAttribute(schema === html ? htmlInfoOf(name) : svgInfoOf(name), properties[name])
  return `${tags.opening}${written}>`
}

function writeAttribute(info: Info, value: Properties[string]): string {
  const isFlag = (info.boolean || info.overloadedBoolean) && (value === '' || value === info.attribute)
  if (value === true || isFlag) return ` ${info.attribute}`
  if (value === undefined || value === null || value === false || Number.isNaN(value)) return ''
  const written = Array.isArray(value) ? value.join(info.commaSeparated ? ', ' : ' ') : String(value)
  return ` ${info.attribute}="${escaped(written, IN_ATTRIBUTE)}"`
}

function infoOf(name: string, schema: Schema): Info {
  const found = find(schema, name)
  return { ...found, attribute: found.attribute.replace(/[\s"'<>/=]/g, encodeName) }
}

function encodeName(character: string): string {
  return `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`
}

function escaped(value: string, special: RegExp): string {
  return special.test(value) ? value.replace(special, (character) => REFERENCES[character] ?? '') : value
}
