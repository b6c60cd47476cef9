import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { AstroConfig } from 'astro'
import type { Options } from '../../src/project/options.ts'
import { type Settings, settingsFrom } from '../../src/project/options.ts'
import type { HighlightOptions } from '../../src/transforms/highlight/options.ts'

const ASTRO_DEFAULT_THEME = 'github-dark'

export function siteSettings(options: Options, config: AstroConfig): Settings {
  const highlight = options.highlight ?? highlightLikeMarkdown(config)
  const cacheDir = fileURLToPath(new URL('recto', config.cacheDir))
  return settingsFrom({ ...options, highlight }, { cwd: path.resolve(fileURLToPath(config.root)), cacheDir })
}

export function hasStarlight({ integrations }: AstroConfig): boolean {
  return integrations.some(({ name }) => name === '@astrojs/starlight')
}

function highlightLikeMarkdown({ markdown, integrations }: AstroConfig): HighlightOptions | false {
  // Expressive Code turns Astro's highlighting off only to do its own.
  const isReplaced = integrations.some(({ name }) => name === 'astro-expressive-code')
  if (markdown.syntaxHighlight === false && !isReplaced) return false
  const { theme, themes, langs, langAlias } = markdown.shikiConfig
  const { light, dark } = themes ?? {}
  const colours = light && dark ? { themes: { light, dark } } : theme === ASTRO_DEFAULT_THEME ? {} : { theme }
  return { ...colours, langs, langAlias }
}
