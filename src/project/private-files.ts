import path from 'node:path'
import type { SourceContext } from '../core/context.ts'
import { contains, realPath } from '../core/input/files.ts'
import type { Asset } from '../transforms/assets.ts'
import type { Settings } from './options.ts'

const SOURCE = /\.(?:org|dbk|docbook|mdx|astro)$/i
const MARKDOWN = /\.(?:md|markdown)$/i
const ARCHIVE = /\.org_archive$/i
const ENCRYPTED = /\.(?:gpg|pgp|age|org\.asc)$/i
const BACKUP = /~$|^#.*#$|\.org\.(?:bak|orig)$/i
const MEDIA = /\.(?:a?png|avif|gif|jpe?g|svg|webp|mp[34]|og[agv]|webm|wav|vtt)$/i
/** Hidden folders that are there to be published: the web's own, and that of Org's attachments. */
const PUBLIC_FOLDERS = new Set(['.well-known', '.attach'])

export interface PrivacyContext extends SourceContext<Settings> {
  /** Whether the site's pages are made from this file. */
  isSource: (file: string) => boolean
}

/** The assets that may be published. A link to any other becomes text, with a warning. */
export function withoutPrivate(assets: Asset[], context: PrivacyContext): Asset[] {
  const { settings, files, warn } = context
  return assets.filter((asset) => {
    const { node, property, path: file } = asset
    if (settings.publish.some((allowed) => contains(allowed, file))) return true
    const why = whyPrivate(file, asset, context) ?? whyPrivate(realPath(file) ?? file, asset, context)
    if (why === undefined) return true
    const fix = 'To publish it as it is, add it or its folder to `publish`'
    warn('private-file', `\`${files.display(file)}\` is ${why}, and was not published. ${fix}`, node.position)
    delete node.properties[property]
    if (node.tagName === 'a') node.tagName = 'span'
    return false
  })
}

function whyPrivate(file: string, { node }: Asset, context: PrivacyContext): string | undefined {
  const name = path.basename(file)
  if (ARCHIVE.test(name)) return 'an archive'
  if (ENCRYPTED.test(name)) return 'encrypted'
  if (BACKUP.test(name)) return "an editor's backup"
  if (SOURCE.test(name) || context.isSource(file) || hasFrontMatter(file, context)) return 'the source of a page'
  // Tools keep the pictures of a page in folders such as `.ob-jupyter`, and the author sees them there.
  const isShown = node.tagName !== 'a' && MEDIA.test(name)
  return !isShown && isHidden(file, context.settings) ? 'hidden' : undefined
}

function hasFrontMatter(file: string, { files }: PrivacyContext): boolean {
  return (
    MARKDOWN.test(file) && /^\ufeff?(?:---|\+\+\+)\s*?\n/.test(Buffer.from(files.read(file)).toString('utf8', 0, 80))
  )
}

/** A root may itself lie in a hidden folder. */
function isHidden(file: string, { roots }: Settings): boolean {
  const around = [...roots, ...roots.flatMap((root) => realPath(root) ?? [])].filter((root) => contains(root, file))
  const isHiddenName = (name: string): boolean => name.startsWith('.') && !PUBLIC_FOLDERS.has(name)
  return around.every((root) => path.relative(root, file).split(path.sep).some(isHiddenName))
}
