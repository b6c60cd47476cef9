import type { Element } from 'hast'
import { parse as parseToml } from 'smol-toml'
import { parse as parseYaml } from 'yaml'
import { decode } from '../../../core/input/decode.ts'
import { idOf } from '../../../core/tree/attributes.ts'
import { isHeading } from '../../../core/tree/blocks.ts'
import { text } from '../../../core/tree/build.ts'
import { mark, marksOf, replaceMarks } from '../../../core/tree/marks.ts'
import { containersOf } from '../../../core/tree/structure.ts'
import { plainText, titleOf } from '../../../core/tree/titles.ts'
import { walk } from '../../../core/tree/walk.ts'
import { type Kinds, kindsOf } from '../../../references/kinds.ts'
import type { Metadata, ReadContext, Reading } from '../../reader.ts'
import { declareBibliography } from '../read/bibliography.ts'
import { readMarkdown } from '../read/index.ts'
import { keepPlainDollars } from './dollars.ts'
import { blank, withoutCode } from './mdx.ts'
import { mayHaveSyntax, outlineOf } from './outline.ts'

/** The text of a page that was read in full. Offsets hold in both. */
export interface GuestText {
  source: string
  /** Without its front matter, and without the code of MDX. */
  read: string
  /** Where the front matter ends. */
  bodyStart: number
}

const FRONT_MATTER = /^(?:\s*\n)?(---|\+\+\+)([\s\S]*?\n)(?:---|\+\+\+)/

/**
 * Reads a page of Markdown or MDX that another tool renders. Its metadata is its front matter as it stands.
 * One that takes no part, or has none of our syntax, is only somewhere to link to.
 */
export function readGuest(
  bytes: Uint8Array | string,
  context: ReadContext,
  takesPart: boolean,
): Reading & { text: GuestText | undefined } {
  const source = decode(bytes, { file: context.path, warn: context.warn })
  const [frontMatter = '', fence, fields = ''] = FRONT_MATTER.exec(source) ?? []
  const body = source.slice(frontMatter.length)
  const isMdx = context.path.endsWith('.mdx')
  const isWhole = takesPart && mayHaveSyntax(body)
  const read = isWhole ? blank(frontMatter) + (isMdx ? withoutCode(body) : body) : outlineOf(body)
  const reading = readMarkdown(isWhole ? read : `\n${read}`, context, { indentedCode: !isMdx })
  const metadata: Metadata = { ...reading.metadata, ...fieldsOf(fields, fence === '+++') }

  if (isWhole) declareBibliography({ tree: reading.tree, metadata })
  const [container] = containersOf(reading.tree)
  if (metadata.title !== undefined) metadata.title = String(metadata.title)
  if (metadata.title) mark(container, { title: [text(metadata.title)] })
  if (typeof metadata.lang === 'string') container.properties.lang = metadata.lang
  if (!takesPart) mark(container, { unlisted: true })
  keepPlainDollars(container, read)
  const kinds = kindsOf(context.settings)
  let hasSyntax = false
  walk(container, (node) => {
    hasSyntax ||= isWhole && isOurSyntax(node, kinds)
    loosenReference(node, kinds, isWhole)
    // Org links to a heading as `file:page.md::*Heading`.
    if (node.tagName === 'section') mark(node, { localNames: [`*${plainText(titleOf(node) ?? [])}`] })
    if (!takesPart && idOf(node) !== undefined) mark(node, { generatedId: true })
  })
  if (!hasSyntax) mark(container, { sectionDepth: 0 })
  return { tree: reading.tree, metadata, text: isWhole ? { source, read, bodyStart: frontMatter.length } : undefined }
}

/** The tool that renders the page reports front matter that cannot be read. */
function fieldsOf(written: string, isToml: boolean): object {
  try {
    const fields: unknown = isToml
      ? parseToml(written)
      : parseYaml(written, { customTags: ['timestamp'], merge: true, logLevel: 'error' })
    return typeof fields === 'object' && fields !== null ? fields : {}
  } catch {
    return {}
  }
}

function isOurSyntax(node: Element, kinds: Kinds): boolean {
  const { reference, math } = marksOf(node)
  if (reference) return reference.to.some(({ keys }) => keys.some((key) => kinds.byIdPrefix(key)))
  return (
    Boolean(math) ||
    node.tagName === 'figcaption' ||
    node.tagName === 'caption' ||
    (isHeading(node) && idOf(node) !== undefined)
  )
}

/** The site's plugins may make ids and pages that we do not know of, so a link that could lead to one stays a link. */
function loosenReference(node: Element, kinds: Kinds, isWhole: boolean): void {
  const { reference, ...marks } = marksOf(node)
  if (!reference || node.properties.href === undefined) return
  const { file, keys: [key = ''] = [] } = reference.to[0] ?? {}
  const isPlain = file === undefined ? node.children.length > 0 && !kinds.byIdPrefix(key) : /\.html?$/i.test(file)
  if (isPlain || !isWhole) replaceMarks(node, marks)
}
