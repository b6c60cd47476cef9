import type { Warn } from '../../src/core/messages/message.ts'
import type { AnyReader } from '../../src/project/formats.ts'
import { formatOf } from '../../src/project/formats.ts'
import type { Settings } from '../../src/project/options.ts'
import { findFiles, idFor, type Source } from '../../src/project/sources.ts'

/** What a folder says of one of its sources. */
export type Description = Pick<Source, 'isNamed' | 'split' | 'url'> &
  Partial<Pick<Source, 'id' | 'lang' | 'isOneDocument' | 'isOnlyForHtml' | 'rename'>>

/** A folder of sources: `src/pages`, or a collection. */
export interface Group {
  name: string
  /** Absolute. */
  base: string
  pattern: string | string[] | undefined
  /** Whether Astro renders the group's Markdown, and loads its data files. */
  isShared: boolean
  /** Those of a variant. */
  settings?: Settings | undefined
  /** `id` is the default one. */
  describe: (id: string, file: string) => Description
  /** Once this is false, the group is dropped. */
  isWanted?: () => boolean
  /** Called each time that the project has changed. */
  onUpdate?: () => Promise<void>
}

export const MARKDOWN_EXTENSIONS: string[] = ['.md', '.markdown', '.mdown', '.mkdn', '.mkd', '.mdwn', '.mdx', '.mdoc']

export function isMarkdown(file: string): boolean {
  return MARKDOWN_EXTENSIONS.some((extension) => file.endsWith(extension))
}

/** Whether a file of a shared group is for Recto to render. JSON is data there. */
export function isRectos(file: string): boolean {
  return ![undefined, 'markdown', 'json'].includes(formatOf(file))
}

/** Whether a source is one that Astro renders. */
export function isGuest({ read }: Source): boolean {
  return read !== undefined
}

export function guestSource(path: string, read: AnyReader): Omit<Source, 'id'> {
  return { path, format: 'markdown', read, isNamed: true, split: false, isOnlyForHtml: false }
}

/** Astro's pages come first, so that of two with one URL it is Recto's that gives way. */
export async function sourcesOf(group: Group, guestReader: () => Promise<AnyReader>, warn: Warn): Promise<Source[]> {
  const { base, pattern, isShared, describe } = group
  const files = await findFiles(base, pattern, warn)
  const described = (path: string) => ({ id: idFor(path, base), ...describe(idFor(path, base), path) })
  const guests = files
    .filter((path) => isShared && isMarkdown(path))
    .map(async (path) => ({ ...described(path), ...guestSource(path, await guestReader()) }))
  const own = files.flatMap((path) => {
    const format = formatOf(path)
    return format && (!isShared || isRectos(path)) ? { path, format, ...described(path) } : []
  })
  return [...(await Promise.all(guests)), ...own]
}
