import type { AstroConfig, AstroIntegration } from 'astro'
import type { LoaderContext } from 'astro/loaders'
import type { StarlightConfig } from '../collections/starlight-entry.ts'

export const PLUGIN_NAME = 'astro-recto/starlight-plugin'

/** The integration that the Starlight plugin adds. The loader and the pages find it in Astro's configuration. */
export interface PluginIntegration extends AstroIntegration {
  /** The user's `highlight` option keeps code from Expressive Code. */
  hasOwnHighlighting?: boolean
  /** As the plugins before this one left them. */
  starlight?: StarlightConfig
  /** The site's Markdown processor, which Astro gives only to loaders, and only from 5.9. */
  renderMarkdown?: LoaderContext['renderMarkdown'] | undefined
}

export function pluginOf({ integrations }: AstroConfig): PluginIntegration | undefined {
  return integrations.find(({ name }) => name === PLUGIN_NAME)
}

export function lendMarkdown({ config, renderMarkdown }: LoaderContext): void {
  const plugin = pluginOf(config)
  if (plugin) plugin.renderMarkdown = renderMarkdown
}
