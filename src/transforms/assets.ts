import fs from 'node:fs'
import path from 'node:path'
import type { Element } from 'hast'
import { type Files, type Located, outsideRoot, unreadable } from '../core/input/files.ts'
import { mappedPath } from '../core/input/paths.ts'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import { marksOf } from '../core/tree/marks.ts'
import { decodeUrl, isAbsoluteUrl, pathToUrl, splitUrl } from '../core/tree/url.ts'
import type { StepContext } from './step.ts'

/** A file that a page needs. Whoever publishes it sets `node.properties[property]` to its URL plus `suffix`. */
export interface Asset {
  node: Element
  property: string
  /** Absolute, and inside the root. */
  path: string
  /** The query and fragment. */
  suffix: string
}

export interface AssetContext extends StepContext {
  /** The document's absolute path. */
  path: string
  files: Files
}

const URL_PROPERTIES = new Map([
  ['img', ['src']],
  ['a', ['href']],
  ['video', ['src', 'poster']],
  ['audio', ['src']],
  ['source', ['src']],
  ['track', ['src']],
  ['object', ['data']],
  ['image', ['href', 'xLinkHref']],
])
const WEB_IMAGE_EXTENSIONS = ['.svg', '.png', '.jpg', '.jpeg', '.webp', '.avif', '.gif']

/** Finds the images and linked files of a page, and points their URLs at them from the document's folder. */
export function locateAssets(tree: IndexedTree, context: AssetContext): Asset[] {
  const assets: Asset[] = []
  tree.elements.forEach((node) => {
    const properties = URL_PROPERTIES.get(node.tagName)
    if (!properties) return
    for (const property of properties) {
      const asset = locate(node, property, context)
      if (!asset) continue
      node.properties[property] = pathToUrl(path.relative(path.dirname(context.path), asset.path)) + asset.suffix
      assets.push(asset)
    }
  })
  return assets
}

function locate(node: Element, property: string, context: AssetContext): Asset | undefined {
  const url = node.properties[property]
  if (typeof url !== 'string' || marksOf(node).resolved) return undefined
  const [written, suffix] = splitUrl(url)
  const name = decodeUrl(written)
  if (written === '' || (isAbsoluteUrl(url) && mappedPath(name, context.settings) === undefined)) return undefined
  const isLink = node.tagName === 'a'
  const located = isLink ? context.files.locate(beside(context, name)) : locateMedia(name, node, context)
  if (located.found) {
    const fault = readingFault(located.path)
    if (!fault) return { node, property, path: located.path, suffix }
    context.warn(isLink ? 'missing-file' : 'missing-image', unreadable(name, fault).reason, node.position)
    return undefined
  }

  // Any other link may be to a page that something else builds.
  if (isLink && !marksOf(node).linksFile) return undefined
  const homeFix = name.startsWith('~') ? 'Say in `paths` where such files are' : undefined
  if (located.problem === 'outside') {
    context.warn('outside-root', outsideRoot(name).reason, node.position)
  } else if (isLink) {
    const fix = homeFix ?? 'Correct the link, or add the file'
    context.warn('missing-file', `There is no file \`${name}\`. ${fix}`, node.position)
  } else {
    const fix = homeFix ?? 'Correct the path, or add its folder to `imagePaths`'
    context.warn('missing-image', `There is no file \`${name}\`. ${fix}`, node.position)
  }
  return undefined
}

function readingFault(file: string): unknown {
  try {
    return fs.accessSync(file, fs.constants.R_OK)
  } catch (error) {
    return error
  }
}

function beside(context: AssetContext, name: string): string {
  return mappedPath(name, context.settings) ?? path.resolve(path.dirname(context.path), name)
}

function locateMedia(name: string, node: Element, context: AssetContext): Located {
  for (const spelling of node.tagName === 'img' ? webSpellings(name) : [name]) {
    const elsewhere = context.settings.imagePaths.flatMap((folder) =>
      tailsOf(spelling).map((tail) => path.resolve(folder, tail)),
    )
    for (const candidate of [beside(context, spelling), ...elsewhere]) {
      const located = context.files.locate(candidate)
      if (located.found) return located
    }
  }
  return context.files.locate(beside(context, name))
}

/** The name as written and with each web extension. A format that browsers cannot show comes last. */
function webSpellings(name: string): string[] {
  const extension = path.extname(name)
  const stem = name.slice(0, name.length - extension.length)
  const others = WEB_IMAGE_EXTENSIONS.map((other) => stem + other)
  return WEB_IMAGE_EXTENSIONS.includes(extension.toLowerCase()) ? [name, ...others] : [...others, name]
}

/** `a/b/c.png`, `b/c.png`, `c.png`: the first folders may be those of an included file. */
function tailsOf(name: string): string[] {
  const segments = name.split('/')
  return segments.map((_, index) => segments.slice(index).join('/'))
}
