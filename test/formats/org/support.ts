import path from 'node:path'
import { Files } from '../../../src/core/input/files.ts'
import { parseOrg } from '../../../src/formats/org/parse/index.ts'
import { readOrg } from '../../../src/formats/org/read/index.ts'
import { settingsFrom } from '../../../src/project/options.ts'
import { convert, site } from '../../support/site.ts'

/** Converts the lines as one file, without highlighting. */
export function org(lines: string | string[], options = {}) {
  return convert('a.org', [lines].flat().join('\n'), { highlight: false, ...options })
}

/** Converts `a.org` among other files. */
export function orgAmong(files: Record<string, string | Uint8Array>, ...args: string[]) {
  return site(files).recto(['convert', 'a.org', '--no-highlight', ...args])
}

/** The HTML of the lines, without the container and with no line ends between tags. */
export async function html(...lines: string[]) {
  const { stdout } = await org(lines)
  return stdout
    .replace(/^<div class="recto"[^>]*>\s*|<\/div>\s*$/g, '')
    .replace(/>\n+</g, '><')
    .trim()
}

/** Converts a text with options that hold functions, given as source. */
export function withHooks(text: string, options: string) {
  return orgAmong({ 'a.org': text, 'c.mjs': `export default { ${options} }` }, '--config', 'c.mjs')
}

function contextFor(options = {}) {
  const cwd = import.meta.dirname
  const settings = settingsFrom(options, { cwd })
  return { path: path.join(cwd, 'a.org'), files: new Files(settings), settings, warn() {} }
}

/** What the reader alone makes of a text. */
export function read(text: string, options = {}, memory?: Map<string, unknown>) {
  return readOrg(text, { ...contextFor(options), memory })
}

export const HUGO = '#+hugo_base_dir: ..\n'

/** The heading and the properties of a subtree that is a post. */
export function post(heading: string, name: string, ...properties: string[]) {
  return [heading, ':PROPERTIES:', `:EXPORT_FILE_NAME: ${name}`, ...properties, ':END:', ''].join('\n')
}

/** What the reader alone makes of each post in a text. */
export function posts(text: string) {
  return read(text).pieces.map((piece) => piece.read(contextFor()))
}

export function nodesOf(node) {
  return [node, ...(node.children ?? []).flatMap(nodesOf)]
}

/** The types of the parsed nodes, as `paragraph(bold)`. Plain text and sections are left out. */
export function shape(...lines: string[]) {
  const show = (node) => {
    const children = (node.children ?? []).flatMap(show)
    if (['plain-text', 'section', 'org-data'].includes(node.type)) return children
    return [children.length > 0 ? `${node.type}(${children.join(' ')})` : node.type]
  }
  return show(parseOrg(lines.join('\n'))).join(' ')
}

/** The first parsed node of a type. */
export function first(type: string, ...lines: string[]) {
  return nodesOf(parseOrg(lines.join('\n'))).find((node) => node.type === type)
}
