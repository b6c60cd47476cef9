import { fileURLToPath } from 'node:url'
import type { StarlightPlugin } from '@astrojs/starlight/types'
import { failure } from '../src/core/messages/message.ts'
import type { Options } from '../src/project/options.ts'
import type { StarlightConfig } from './collections/starlight-entry.ts'
import recto from './index.ts'
import { PLUGIN_NAME, type PluginIntegration } from './starlight-plugin/state.ts'

/** Relative to this module as it is built. */
const MIDDLEWARE = fileURLToPath(new URL('./starlight-plugin/middleware.js', import.meta.url))
const STYLESHEET = fileURLToPath(new URL('../../integration/styles/starlight-plugin.css', import.meta.url))

/** Adds Recto to Starlight, so that DocBook and Org pages look and behave like its Markdown ones. */
export default function starlightRecto(options: Options = {}): StarlightPlugin {
  const integration = recto({ ...options, markdown: options.markdown ?? true })
  return {
    name: 'astro-recto',
    hooks: {
      'config:setup'({ addIntegration, addRouteMiddleware, astroConfig, config }) {
        if (astroConfig.integrations.some(({ name }) => name === integration.name)) {
          const fix = 'Take `recto()` out of `integrations`, and give its options to the plugin'
          throw failure('bad-option', `Recto's Starlight plugin adds the integration itself. ${fix}`)
        }
        addIntegration(integration)
        addIntegration(pluginIntegration(options, config))
        addRouteMiddleware({ entrypoint: MIDDLEWARE, order: 'pre' })
      },
    },
  }
}

function pluginIntegration({ highlight, stylesheet }: Options, starlight: StarlightConfig): PluginIntegration {
  return {
    name: PLUGIN_NAME,
    hasOwnHighlighting: highlight !== undefined,
    starlight,
    hooks: {
      'astro:config:setup'({ injectScript }) {
        if (stylesheet !== false) injectScript('page-ssr', `import ${JSON.stringify(STYLESHEET)}`)
      },
    },
  }
}
