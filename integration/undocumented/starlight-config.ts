import type { LoaderContext } from 'astro/loaders'
import type { StarlightConfig } from '../collections/starlight-entry.ts'

// Loaders are not given Starlight's settings. This module exists only where Vite loads the content config.
const found: StarlightConfig | undefined = await import('virtual:starlight/user-config').then(
  (module) => module.default,
  () => undefined,
)

export function starlightConfig({ logger }: LoaderContext): StarlightConfig {
  const loss = 'so DocBook and Org pages get no edit link, no date of last update and no language from their folder'
  if (!found)
    logger.warn(
      `Recto cannot read Starlight's settings, ${loss}. Check that \`starlight()\` is in \`integrations\`, or update Recto`,
    )
  return found ?? {}
}
