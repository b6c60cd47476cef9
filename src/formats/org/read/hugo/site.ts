import path from 'node:path'
import { mappedPath } from '../../../../core/input/paths.ts'
import { words } from '../../parse/walk.ts'
import type { OrgContext } from '../context.ts'
import type { Keywords } from '../settings/keywords.ts'
import { unquote } from '../settings/plist.ts'

/** What the handlers know of the Hugo site that a file was written for. */
export interface HugoSite {
  /** The names of the special blocks that stand for shortcodes. */
  pairedShortcodes: Set<string>
  /** Whether the document is a post, whose headings keep the ids that ox-hugo gave them. */
  keepsAnchors: boolean
  /** Where else Hugo would find a file that a link names, as absolute paths. */
  placesOf(name: string): string[]
}

export function isForHugo(keywords: Keywords): boolean {
  return [...keywords.keys].some((key) => key.startsWith('HUGO_'))
}

export function hugoSiteOf(keywords: Keywords, { path: file, settings }: OrgContext): HugoSite | undefined {
  if (!isForHugo(keywords)) return undefined
  const folder = path.dirname(file)
  const written = unquote(keywords.last('HUGO_BASE_DIR') ?? '.')
  // The name of the site's folder may hold only on the author's disk.
  const bases = [
    ...new Set([mappedPath(written, settings) ?? path.resolve(folder, written), folder, path.dirname(folder)]),
  ]
  const bundle = keywords.last('HUGO_BUNDLE')
  return {
    pairedShortcodes: new Set(words(keywords.text('HUGO_PAIRED_SHORTCODES').value.replaceAll('%', ''))),
    keepsAnchors: keywords.last('FILE_NAME') !== undefined,
    placesOf(name) {
      const served = /(?:^|\/)static\/(.+)/s.exec(name)?.[1] ?? (name.startsWith('/') ? name : undefined)
      if (served !== undefined) return bases.map((base) => path.join(base, 'static', served))
      const section = keywords.last('HUGO_SECTION') ?? DEFAULT_SECTION
      return bundle ? bases.map((base) => path.join(base, 'content', section, bundle, name)) : []
    },
  }
}

/** Where ox-hugo puts the posts of a file that names no section. */
export const DEFAULT_SECTION = 'posts'
