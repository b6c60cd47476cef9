import type { StarlightConfig } from '../collections/starlight-entry.ts'

// Loaders are not given Starlight's settings. This module exists only where Vite loads the content config.
export const starlight: StarlightConfig = await import('virtual:starlight/user-config').then(
  (module) => module.default,
  () => ({}),
)
