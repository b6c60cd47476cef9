import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { AstroConfig } from 'astro'
import { type Message, underRules, warning } from '../../src/core/messages/message.ts'
import type { Options } from '../../src/project/options.ts'
import { type Settings, settingsFrom } from '../../src/project/options.ts'
import type { HighlightOptions } from '../../src/transforms/highlight/options.ts'
import { pluginOf } from '../starlight-plugin/state.ts'

const ASTRO_DEFAULT_THEME = 'github-dark'

export function siteSettings(options: Options, config: AstroConfig): Settings {
  const highlight = options.highlight ?? highlightLikeMarkdown(config)
  const cacheDir = fileURLToPath(new URL('recto', config.cacheDir))
  return settingsFrom({ ...options, highlight }, { cwd: path.resolve(fileURLToPath(config.root)), cacheDir })
}

export function hasIntegration({ integrations }: AstroConfig, name: string): boolean {
  return integrations.some((integration) => integration.name === name)
}

export function hasStarlight(config: AstroConfig): boolean {
  return hasIntegration(config, '@astrojs/starlight')
}

/** Astro 5 has the setting among its experiments. */
export function hasContentSecurityPolicy({ security, experimental }: AstroConfig): boolean {
  return Boolean(security.csp || (experimental as { csp?: unknown }).csp)
}

/** Advice on each of Astro's settings for Markdown's code that Recto's cannot follow. */
export function unhonouredSettings({ highlight, rules = {} }: Options, config: AstroConfig): Message[] {
  const { syntaxHighlight, shikiConfig } = config.markdown
  if (highlight !== undefined || syntaxHighlight === false) return []
  const type = typeof syntaxHighlight === 'object' ? syntaxHighlight.type : syntaxHighlight
  const ignored =
    type === 'prism'
      ? ["`markdown.syntaxHighlight: 'prism'`"]
      : [
          ...(shikiConfig.transformers?.length ? ['`markdown.shikiConfig.transformers`'] : []),
          ...([undefined, 'light'].includes(shikiConfig.defaultColor as string)
            ? []
            : ['`markdown.shikiConfig.defaultColor`']),
        ]
  return ignored.flatMap((setting) => {
    const reason = `${setting} does not apply to DocBook and Org, whose code Recto colours with Shiki. Set Recto's \`highlight\` option to choose how`
    return underRules(warning('ignored-setting', reason), rules, 'advice')
  })
}

function highlightLikeMarkdown(config: AstroConfig): HighlightOptions | false {
  const { syntaxHighlight, shikiConfig } = config.markdown
  // Expressive Code turns Astro's highlighting off only to do its own. Under the plugin, it does Recto's too.
  if (hasIntegration(config, 'astro-expressive-code') ? pluginOf(config) : syntaxHighlight === false) return false
  const { theme, themes, langs, langAlias, wrap } = shikiConfig
  const { light, dark } = themes ?? {}
  const colours = light && dark ? { themes: { light, dark } } : theme === ASTRO_DEFAULT_THEME ? {} : { theme }
  const excludeLangs = typeof syntaxHighlight === 'object' ? syntaxHighlight.excludeLangs : undefined
  return { ...colours, langs, langAlias, excludeLangs, wrap: wrap === true }
}

/** Whether a save, or `pageData`, has a use for the elements of running text. */
export function looksIntoText(config: AstroConfig, { components }: Settings, isWatched: boolean): boolean {
  return isWatched || !!pluginOf(config) || hasContentSecurityPolicy(config) || Object.keys(components).length > 0
}
