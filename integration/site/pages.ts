import { fileURLToPath } from 'node:url'
import type { AstroConfig } from 'astro'
import { pathToUrl } from '../../src/core/tree/url.ts'
import { EXTENSIONS } from '../module-types.ts'
import type { Group } from './group.ts'
import { siteUrl, withoutIndex } from './urls.ts'

export const PAGES = 'pages'

/** The documents in `src/pages`. Astro routes each, so none is split or passed over. */
export function pagesGroup(config: AstroConfig): Group {
  const url = (id: string): string => siteUrl(pathToUrl(withoutIndex(id)), config, id !== withoutIndex(id))
  return {
    name: PAGES,
    base: fileURLToPath(new URL('pages', config.srcDir)),
    pattern: [...EXTENSIONS.map((extension) => `**/*${extension}`), '!**/_*', '!**/_*/**'],
    describe: () => ({ isNamed: true, isOneDocument: true, split: false, url }),
  }
}
