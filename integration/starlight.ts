import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { docsLoader } from '@astrojs/starlight/loaders'
import type { Loader } from 'astro/loaders'
import { pathToUrl } from '../src/core/tree/url.ts'
import { patternFor } from '../src/project/sources.ts'
import { loadCollection } from './collections/collection.ts'
import { generatedId, slugId } from './collections/ids.ts'
import { checkLoaderOptions, type LoaderOptions, variantOf } from './collections/loader-options.ts'
import { docsEntryFor, docsId } from './collections/starlight-entry.ts'
import { type Data, typed } from './collections/values.ts'
import { type Description, isMarkdown, MARKDOWN_EXTENSIONS } from './site/group.ts'
import { defaultLocale, localeOf } from './site/locales.ts'
import { siteUrl, withoutIndex } from './site/urls.ts'
import { starlightConfig } from './undocumented/starlight-config.ts'

/** `pattern` chooses among the DocBook and Org files. Starlight's own are always there. */
export type DocsLoaderOptions = Pick<LoaderOptions, 'generateId' | 'pattern' | 'metadata' | 'profile' | 'split'>

/** Stands in for Starlight's `docsLoader()`, and takes its options. DocBook and Org join the Markdown pages. */
export function rectoDocsLoader(options: DocsLoaderOptions = {}): Loader {
  checkLoaderOptions(options)
  const { generateId, pattern = patternFor(), metadata: map = (data) => data } = options
  return {
    name: 'astro-recto',
    load(context) {
      const { config, watcher } = context
      // Starlight states its languages in Astro's `i18n`. Where it has none of its own, the `lang` option holds.
      const hasLocales = config.i18n?.locales.some((locale, index) => index > 0 || typeof locale !== 'string')
      const base = path.join(fileURLToPath(config.srcDir), 'content/docs')

      function describe(defaultId: string, file: string): Description {
        const isAstros = isMarkdown(file)
        const dataOf = (metadata: Data): Data => (isAstros ? metadata : map(typed(metadata)))
        return {
          isNamed: false,
          split: true,
          lang: hasLocales ? (localeOf(defaultId, config) ?? defaultLocale(config)) : undefined,
          rename(id, metadata) {
            const data = dataOf(metadata)
            const isSlug = generateId || isAstros || data.slug
            return withoutIndex(isSlug ? generatedId(generateId ?? slugId, id, file, base, data) : id)
          },
          // Starlight builds no page for a draft.
          url: (id, metadata) =>
            !watcher && dataOf(metadata).draft === true
              ? undefined
              : siteUrl(pathToUrl(withoutIndex(docsId(id))), config),
        }
      }

      return loadCollection(
        {
          base,
          pattern: [...[pattern].flat(), ...MARKDOWN_EXTENSIONS.map((extension) => `**/*${extension}`), '!**/_*'],
          describe,
          entryFor: docsEntryFor(starlightConfig(context), config, map),
          keeps: 'body',
          astroLoader: docsLoader({ generateId }),
          variant: variantOf(options),
        },
        context,
      )
    },
  }
}
