import type { LoaderContext } from 'astro/loaders'
import type { StarlightConfig } from '../collections/starlight-entry.ts'
import { pluginOf } from '../starlight-plugin/state.ts'

// Starlight gives its settings only to its plugins, so a site with just the loader has no public way to them.
// This module exists only where Vite loads the content config.
const found: StarlightConfig | undefined = await import('virtual:starlight/user-config').then(
  (module) => module.default,
  () => undefined,
)

export function starlightConfig({ config, logger }: LoaderContext): StarlightConfig {
  const settings = pluginOf(config)?.starlight ?? found
  const loss = 'so DocBook and Org pages get no edit link and no date of last update'
  if (!settings)
    logger.warn(
      `Recto cannot read Starlight's settings, ${loss}. Add \`astro-recto/starlight-plugin\` to its \`plugins\``,
    )
  return settings ?? {}
}
