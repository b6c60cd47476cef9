import { fileURLToPath } from 'node:url'
import type { AstroConfig } from 'astro'
import { pathToUrl } from '../../src/core/tree/url.ts'
import { EXTENSIONS } from '../module-types.ts'
import { type Group, MARKDOWN_EXTENSIONS } from './group.ts'
import { localeOf } from './locales.ts'
import { hasIntegration } from './settings.ts'
import { siteUrl, withoutIndex } from './urls.ts'

export const PAGES = 'pages'

/** The documents in `src/pages`. Astro routes each, so none is split or passed over. */
export function pagesGroup(config: AstroConfig): Group {
  const url = (id: string): string => siteUrl(pathToUrl(withoutIndex(id)), config, id !== withoutIndex(id))
  const hasMdx = hasIntegration(config, '@astrojs/mdx')
  const markdown = MARKDOWN_EXTENSIONS.filter((extension) => extension !== '.mdoc' && (hasMdx || extension !== '.mdx'))
  return {
    name: PAGES,
    base: fileURLToPath(new URL('pages', config.srcDir)),
    pattern: [...[...EXTENSIONS, ...markdown].map((extension) => `**/*${extension}`), '!**/_*', '!**/_*/**'],
    isShared: true,
    describe: (id) => ({ isNamed: true, isOneDocument: true, split: false, url, lang: localeOf(id, config) }),
  }
}
