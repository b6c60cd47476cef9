import path from 'node:path'
import type { Element, ElementContent } from 'hast'
import { mappedPath } from '../../../../core/input/paths.ts'
import { element, reference, text } from '../../../../core/tree/build.ts'
import { mark } from '../../../../core/tree/marks.ts'
import { decodeUrl, fragment, pathToUrl } from '../../../../core/tree/url.ts'
import type { Link } from '../../parse/object-types.ts'
import { keysFor, splitSearch } from './link-targets.ts'
import type { State } from './state.ts'

export const IMAGE = /\.(?:a?png|avif|gif|jpe?g|svg|webp)$/i
const DOCUMENT = /\.(?:org|dbk|docbook)$/i
/** Such a file may be a page of the site, or one to download. */
const POSSIBLE_DOCUMENT = /\.(?:md|markdown|xml)$/i
const PRINT_IMAGE = /\.(?:pdf|eps|pgf|tikz)$/i

/** A `file:` or `attachment:` link. With no `children`, an image shows and a document reads as its title. */
export function fileLink(link: Link, children: ElementContent[], state: State): Element {
  const [written, search] = splitSearch(link.path)
  const file = written && fileOf(written, link, state)
  if (file === '' || DOCUMENT.test(file)) return toDocument(file, keysFor(search), children)
  if (children.length === 0 && IMAGE.test(file)) return element('img', { src: urlOf(file) })

  const words = children.length > 0 ? children : [text(written)]
  const [, page, id = /^#(.+)/s.exec(search)?.[1]] = /^(.*(?:\.html?|\/))(?:#(.*))?$/s.exec(file) ?? []
  if (page !== undefined) {
    const source = sourceOfPage(page, state)
    if (source) return toDocument(source, id ? [id] : [], children)
    // Something else may build the page or fill the folder, so there need be no file.
    return element('a', { href: urlOf(page) + (id ? fragment(id) : '') }, words)
  }
  const pageOfPdf = /\.pdf$/i.test(file) && /^\d+$/.test(search) ? `#page=${search}` : ''
  const anchor = mark(element('a', { href: urlOf(file) + pageOfPdf }, words), { linksFile: true })
  if (!POSSIBLE_DOCUMENT.test(file)) return anchor
  // Only resolving knows whether it reads as a title or as its path.
  anchor.children = children
  return mark(anchor, { reference: { to: [{ keys: keysFor(search), file }], style: 'title', optional: true } })
}

/** With no `file`, the document is this one. */
function toDocument(file: string, keys: string[], children: ElementContent[]): Element {
  return reference(file ? { to: [{ keys, file }], style: 'title' } : { to: [{ keys }], style: 'number' }, children)
}

/** A link to a figure in a format for print, changed to the SVG or PNG beside it if there is one. */
export function asPicture(link: Link, state: State): Link | undefined {
  if (link.linkType !== 'file' || link.children.length > 0 || !PRINT_IMAGE.test(link.path)) return undefined
  const variants = ['.svg', '.png'].map((extension) => ({ ...link, path: link.path.replace(PRINT_IMAGE, extension) }))
  return variants.find((variant) => exists(fileOf(variant.path, link, state), state))
}

/** Whether a name with no `file:` or `./` is that of a file beside the document. */
export function namesFile(link: Link, state: State): boolean {
  const [written] = splitSearch(link.path)
  return /\.[a-z\d]{2,7}$/i.test(written) && exists(fileOf(written, link, state), state)
}

/** The path from the document's folder. The link may be in an included file, and starts from there. */
function fileOf(written: string, link: Link, state: State): string {
  const from = path.dirname(link.position?.file ?? state.context.path)
  const own = path.dirname(state.context.path)
  const { settings, spend } = state.context
  const rebase = (name: string): string => {
    const mapped = mappedPath(name, settings)
    if (mapped !== undefined) return path.relative(own, mapped) + (name.endsWith('/') ? '/' : '')
    return from === own || /^[/~]/.test(name) ? name : path.join(path.relative(own, from), name)
  }
  const name = written.replace(/^\/\/(?=\/)/, '')
  const folders = link.linkType === 'attachment' ? attachmentFolders(state) : []
  for (const { length } of folders) spend('repetition', length, 'Repeating the folder of attachments', link.position)
  const places = folders.length > 0 ? folders.map((folder) => path.join(folder, name)) : [name]
  // Before Org 9.3, links to files were percent-encoded.
  const spellings = [...new Set([...places, ...places.map(decodeUrl)])]
  const inHugoSite = spellings.flatMap((spelling) => state.hugo?.placesOf(spelling) ?? [])
  const candidates = [...spellings.map(rebase), ...inHugoSite.map((file) => path.relative(own, file))]
  return (candidates.length > 1 && candidates.find((candidate) => exists(candidate, state))) || (candidates[0] ?? name)
}

function attachmentFolders({ scope }: State): string[] {
  const folder = scope.inherited('DIR') ?? scope.inherited('ATTACH_DIR')
  if (folder) return [folder]
  const id = scope.inherited('ID')
  if (!id) return []
  // A UUID is cut after two characters, and an id made of a timestamp after its month.
  return ['data', '.attach'].flatMap((root) => [2, 6].map((cut) => path.join(root, id.slice(0, cut), id.slice(cut))))
}

/** The Org file that Emacs would publish as this HTML file or folder. */
function sourceOfPage(page: string, state: State): string | undefined {
  const source = page.endsWith('/') ? `${page}index.org` : page.replace(/\.html?$/, '.org')
  return !path.isAbsolute(source) && exists(source, state) ? source : undefined
}

function exists(file: string, { context }: State): boolean {
  return context.files.locate(path.resolve(path.dirname(context.path), file)).found
}

/** A path from the root is taken for a URL of the site, as the author's disk means nothing there. */
function urlOf(file: string): string {
  return file.startsWith('/') ? file.replaceAll(' ', '%20') : pathToUrl(file.replace(/^\.\/+/, ''))
}
