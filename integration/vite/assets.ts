import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { imageMetadata } from 'astro/assets/utils'
import type { Element } from 'hast'
import { digest } from '../../src/core/digest.ts'
import { contains } from '../../src/core/input/files.ts'
import { replaceFile } from '../../src/core/input/replace-file.ts'
import { attributes } from '../../src/core/tree/attributes.ts'
import type { Asset } from '../../src/transforms/assets.ts'
import type { Host } from '../site/host.ts'

/** What Astro's image service takes. Any other file is published as it is. */
const RASTER_FORMATS = /^\.(?:png|jpe?g|webp|avif|gif|tiff)$/

export interface AssetImport {
  specifier: string
  /** Whether the import is an image for `getImage`. Otherwise it is a URL. */
  isImage: boolean
}

export async function importFor({ node, path: file }: Asset, host: Host): Promise<AssetImport> {
  const specifier = importable(file, host)
  // Astro fails a whole build on an image whose size it cannot read.
  const size = node.tagName === 'img' ? await imageMetadata(fs.readFileSync(file)).catch(() => undefined) : undefined
  if (size && isSized(node)) reserveRoom(node, size)
  if (size && size.format !== 'svg' && RASTER_FORMATS.test(path.extname(specifier))) return { specifier, isImage: true }
  if (size && !isSized(node)) attributes(node).set({ width: size.width, height: size.height })
  return urlImport(specifier)
}

export function isSized(node: Element): boolean {
  const view = attributes(node)
  return view.has('width') || view.has('height') || /(?:^|;)\s*(?:width|height)\s*:/.test(view.get('style') ?? '')
}

/** An image with one dimension would push the text down as it loads, past the place that a link led to. */
function reserveRoom(image: Element, { width, height }: { width: number; height: number }): void {
  const view = attributes(image)
  view.set('style', [`aspect-ratio:auto ${width}/${height}`, view.get('style')].filter(Boolean).join(';'))
}

export function stylesheetImport(css: string, host: Host): AssetImport {
  return urlImport(cached('inline.css', Buffer.from(css), host))
}

function urlImport(file: string): AssetImport {
  return { specifier: `${file}?url&no-inline`, isImage: false }
}

/** Vite reads `#`, `?` and `%` in a path as a URL's, and serves only from the root. Other files go by a copy. */
function importable(file: string, host: Host): string {
  const { cwd } = host.project.settings
  const { name, ext } = path.parse(file)
  const isPublic = contains(fileURLToPath(host.config.publicDir), file)
  if (contains(cwd, file) && !isPublic && /^[\w./\\-]+$/.test(path.relative(cwd, file)) && ext === ext.toLowerCase())
    return file.replaceAll(path.sep, '/')
  return cached((name + ext.toLowerCase()).replace(/[^\w.-]/g, '_'), fs.readFileSync(file), host)
}

/** The path of a file in the cache that has this name and content. */
function cached(name: string, bytes: Buffer, { config }: Host): string {
  const folder = digest(bytes).slice(0, 16)
  const copy = path.join(fileURLToPath(config.cacheDir), 'recto/assets', folder, name)
  if (!fs.existsSync(copy)) replaceFile(copy, bytes)
  return copy.replaceAll(path.sep, '/')
}
