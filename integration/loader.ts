import { glob, type Loader, type LoaderContext } from 'astro/loaders'
import { findFiles } from '../src/project/sources.ts'
import { loadCollection } from './collections/collection.ts'
import { folderCollection } from './collections/folder.ts'
import { slugId } from './collections/ids.ts'
import {
  checkGlobOptions,
  checkLoaderOptions,
  type GlobOptions,
  type LoaderOptions,
} from './collections/loader-options.ts'
import { isMarkdown } from './site/group.ts'

export { rectoSchema } from './collections/schema.ts'
export type { GlobOptions, LoaderOptions }

/** Stands in for Astro's `glob()`. DocBook and Org documents join the entries that it makes. */
export function rectoGlob(options: GlobOptions): Loader {
  checkGlobOptions(options)
  const astroLoader = glob(options)
  return {
    name: 'astro-recto',
    load(context) {
      const { base = '.', generateId = slugId, retainBody = true } = options
      const { hasRoute = ({ data }) => context.watcher !== undefined || data.draft !== true } = options
      const settled = { ...options, base, generateId, retainBody, hasRoute }
      return loadCollection(folderCollection(settled, context, astroLoader), context)
    },
  }
}

/** Makes an entry of each document, and of each page of a book. Recto renders them all, also Markdown. */
export function rectoLoader(options: LoaderOptions = {}): Loader {
  checkLoaderOptions(options)
  return {
    name: 'astro-recto',
    async load(context) {
      const collection = folderCollection(options, context)
      await loadCollection(collection, context)
      if (options.pattern) warnOfMarkdown(await findFiles(collection.base, options.pattern), context)
    },
  }
}

function warnOfMarkdown(files: string[], { collection, logger }: LoaderContext): void {
  if (!files.some(isMarkdown)) return
  const loss = "`rectoLoader` leaves MDX out, and renders Markdown without the site's plugins"
  logger.warn(
    `The pattern of \`${collection}\` matches Markdown or MDX. ${loss}. Use \`rectoGlob\` to have Astro render them`,
  )
}
