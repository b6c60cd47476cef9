import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Loader, LoaderContext } from 'astro/loaders'
import { pathToUrl } from '../../src/core/tree/url.ts'
import type { Page } from '../../src/project/document.ts'
import { frontmatterOf, orderOf } from '../site/frontmatter.ts'
import { isMarkdown } from '../site/group.ts'
import { localeOf } from '../site/locales.ts'
import { siteUrl } from '../site/urls.ts'
import type { Collection } from './collection.ts'
import type { Entry } from './entry-store.ts'
import { generatedId } from './ids.ts'
import { type LoaderOptions, variantOf } from './loader-options.ts'
import { type Data, typed, withMeta } from './values.ts'

/** The collection that a loader's options describe. With `astroLoader`, its entries pass for Astro's own. */
export function folderCollection(options: LoaderOptions, context: LoaderContext, astroLoader?: Loader): Collection {
  const { config, collection } = context
  const { url = '/<collection>/<id>/', hasRoute = () => true, metadata: map = (data) => data, generateId } = options
  const root = fileURLToPath(config.root)
  const folder = options.base ?? new URL(`content/${collection}`, config.srcDir)
  const base = path.resolve(root, typeof folder === 'string' ? folder : fileURLToPath(folder))
  const routeOf = (id: string, data: Data): string =>
    typeof url === 'function'
      ? url(id, data)
      : url.replace(/<(id|collection)>/g, (_, field) => pathToUrl(field === 'id' ? id : collection))

  function entryFor(page: Page): Entry {
    const { id, shortTitle, lang, parent, previous, next } = page
    const written = frontmatterOf(page)
    const place = { shortTitle, order: orderOf(page) ?? 0, parent: parent?.id, previous: previous?.id, next: next?.id }
    const file = path.relative(root, page.file).replaceAll(path.sep, '/')
    const address = { url: page.url ?? siteUrl(routeOf(id, written), config), file }
    const segments = id.split('/')
    if (!astroLoader)
      return { id, segments, written, data: map({ ...written, ...place, ...address }), extras: withMeta(written) }
    // Beside Markdown, a field is the author's unless the schema asks for it, or the page is one of a book.
    const data = map({ ...typed(written), ...((previous || next) && place) })
    const extras = {
      ...lowerCaseTwins(written),
      lang,
      authors: written.authors,
      meta: written.meta,
      dateText: written.dateText,
      ...place,
      ...address,
    }
    return { id, segments, written, data, extras }
  }

  return {
    base,
    pattern: options.pattern,
    astroLoader,
    entryFor,
    variant: variantOf(options),
    keeps: options.retainBody ? 'html' : 'nothing',
    describe(defaultId, file) {
      const dataOf = (metadata: Data): Data =>
        !astroLoader ? map(metadata) : isMarkdown(file) ? metadata : map(typed(metadata))
      return {
        isNamed: false,
        split: true,
        lang:
          localeOf(defaultId, config) ??
          (typeof url === 'string' ? localeOf(routeOf(defaultId, {}), config) : undefined),
        rename: generateId && ((id, metadata) => generatedId(generateId, id, file, base, dataOf(metadata))),
        url(id, metadata) {
          const data = dataOf(metadata)
          return hasRoute({ id, data }) ? siteUrl(routeOf(id, data), config) : undefined
        },
      }
    },
  }
}

/** Org gives `#+pubDate` as `pubdate` too. */
function lowerCaseTwins(metadata: Data): Data {
  const twins = Object.keys(metadata).flatMap((key) => (key === key.toLowerCase() ? [] : key.toLowerCase()))
  return Object.fromEntries(twins.map((key) => [key, metadata[key]]))
}
