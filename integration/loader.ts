import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Loader } from 'astro/loaders'
import { z } from 'zod'
import { checkAgainst, fields } from '../src/core/checks.ts'
import { pathToUrl } from '../src/core/tree/url.ts'
import type { Page } from '../src/project/document.ts'
import { type Entry, loadCollection } from './collections/collection.ts'
import { frontmatterOf, orderOf } from './site/frontmatter.ts'
import { siteUrl } from './site/urls.ts'

export { rectoSchema } from './collections/schema.ts'

export interface LoaderOptions {
  /** The folder, from the site's root. By default, `src/content/<collection>`. */
  base?: string | URL
  /** Globs below `base`. By default, its DocBook and Org files. */
  pattern?: string | string[]
  /** Where your route puts an entry, without the site's `base`. By default, `/<collection>/<id>/`. */
  url?: string | ((id: string) => string)
}

const loaderOptions = fields({
  base: z.union([z.string(), z.instanceof(URL)]),
  pattern: z.union([z.string(), z.array(z.string())]),
  url: z.union(
    [z.string().includes('<id>'), z.custom((value) => typeof value === 'function')],
    'Expected a function, or a path with `<id>` in it',
  ),
})

/** Makes an entry of each document, and of each page of a book. */
export function rectoLoader(options: LoaderOptions = {}): Loader {
  checkAgainst(loaderOptions, options)
  const { base, pattern, url = '/<collection>/<id>/' } = options
  return {
    name: 'astro-recto',
    load(context) {
      const { config, collection } = context
      const root = fileURLToPath(config.root)
      const folder = base ?? new URL(`content/${collection}`, config.srcDir)
      const route = (id: string): string =>
        typeof url === 'function'
          ? url(id)
          : url.replace(/<(id|collection)>/g, (_, field) => pathToUrl(field === 'id' ? id : collection))
      return loadCollection(
        {
          base: path.resolve(root, typeof folder === 'string' ? folder : fileURLToPath(folder)),
          pattern,
          describe: () => ({ isNamed: false, split: true, url: (id) => siteUrl(route(id), config) }),
          entryFor: (page) => entryFor(page, root),
        },
        context,
      )
    },
  }
}

function entryFor(page: Page, root: string): Entry {
  const { id, shortTitle, url, parent, previous, next } = page
  const file = path.relative(root, page.file).replaceAll(path.sep, '/')
  const place = { order: orderOf(page) ?? 0, parent: parent?.id, previous: previous?.id, next: next?.id }
  return { id, data: { ...frontmatterOf(page), shortTitle, url, file, ...place }, segments: id.split('/') }
}
