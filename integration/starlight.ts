import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { docsLoader } from '@astrojs/starlight/loaders'
import type { Loader, LoaderContext } from 'astro/loaders'
import { own } from '../src/core/own.ts'
import { pathToUrl } from '../src/core/tree/url.ts'
import { patternFor } from '../src/project/sources.ts'
import { loadCollection } from './collections/collection.ts'
import { shareStore } from './collections/shared-store.ts'
import { docsEntryFor, docsId } from './collections/starlight-entry.ts'
import { siteUrl, withoutIndex } from './site/urls.ts'
import { starlight } from './undocumented/starlight-config.ts'

/** Stands in for Starlight's `docsLoader()`, and takes its options. DocBook and Org join the Markdown pages. */
export function rectoDocsLoader(options?: {
  generateId?: (options: { entry: string; base: URL; data: Record<string, unknown> }) => string
}): Loader {
  return {
    name: 'astro-recto',
    async load(context) {
      const { config, store } = context
      const { ours, theirs } = shareStore(store)
      const root = fileURLToPath(config.root)
      const url = (id: string): string => siteUrl(pathToUrl(withoutIndex(docsId(id))), config)
      const locales = starlight.locales ?? {}
      await docsLoader(options).load({ ...context, store: theirs, logger: allowingNoMarkdown(context.logger) })
      await loadCollection(
        {
          base: path.join(fileURLToPath(config.srcDir), 'content/docs'),
          pattern: [...patternFor(), '!**/_*'],
          describe: (id) => {
            const locale = own(locales, id.split('/')[0] ?? '') ?? starlight.defaultLocale
            return { id: withoutIndex(id), isNamed: false, split: true, url, lang: starlight.locales && locale?.lang }
          },
          entryFor: docsEntryFor(root, starlight),
        },
        { ...context, store: ours },
      )
    },
  }
}

/** Starlight's loader warns when it finds no Markdown, which a site of DocBook or Org does not need. */
function allowingNoMarkdown(logger: LoaderContext['logger']): LoaderContext['logger'] {
  const warn = (message: string): void => {
    if (!message.startsWith('No files found matching')) logger.warn(message)
  }
  return Object.assign(Object.create(logger), { warn })
}
