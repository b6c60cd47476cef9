import { fileURLToPath } from 'node:url'
import type { AstroIntegration } from 'astro'
import { checkOptions } from '../src/project/check-options.ts'
import type { Options } from '../src/project/options.ts'
import { processorJoiner } from './markdown/processors.ts'
import { MODULE_TYPES } from './module-types.ts'
import { Host } from './site/host.ts'
import { freeLargeHeap } from './site/memory.ts'
import { pagesGroup } from './site/pages.ts'
import { missingRoutes } from './site/routes.ts'
import { hasStarlight, unhonouredSettings } from './site/settings.ts'
import { serveSiteFiles, writeSiteFiles } from './site-files.ts'
import { loaderLeftToNode } from './undocumented/content-config.ts'
import { addPageExtensions } from './undocumented/page-extensions.ts'
import { registerHost } from './undocumented/registry.ts'
import { markdownModules } from './vite/markdown.ts'
import { rectoPlugin } from './vite/plugin.ts'
import { reloadOnChange } from './vite/reload.ts'

export type { Handler, Handlers } from '../src/formats/docbook/read/handler.ts'
export type { LinkTypes, Macros, Markup, Shortcode, Shortcodes, TexCommands } from '../src/formats/org/options.ts'
export type { Metadata } from '../src/formats/reader.ts'
export { remarkRecto } from './markdown/plugins.ts'
export type { Options }

/** Publishes DocBook and Org documents as pages, collection entries and imports. */
export default function recto(options: Options = {}): AstroIntegration {
  checkOptions(options)
  let host: Host | undefined
  let isWatched = false
  let fixedRoutes = new Set<string>()
  const currentHost = (): Host => {
    if (!host) throw new Error('Recto was used before Astro had read its configuration')
    return host
  }
  const joinProcessor = processorJoiner(currentHost)

  return {
    name: 'astro-recto',
    hooks: {
      'astro:config:setup'(setup) {
        const { config, injectScript, updateConfig } = setup
        addPageExtensions(setup)
        const plugins = [rectoPlugin(currentHost), loaderLeftToNode(config.root)]
        updateConfig({ vite: { plugins, ssr: { noExternal: ['astro-recto'] } } })
        if (options.markdown) {
          joinProcessor(config)
          updateConfig({ vite: { plugins: [markdownModules(currentHost)] } })
        }
        if (options.stylesheet !== false) {
          if (hasStarlight(config)) injectScript('page-ssr', importOf('../../integration/styles/starlight.css'))
          injectScript('page-ssr', `import 'astro-recto/styles.css'`)
        }
        if (options.previews) injectScript('page', importOf('./client/previews.js'))
        isWatched = setup.command === 'dev'
      },
      'astro:config:done'({ config, injectTypes, logger }) {
        if (options.markdown) joinProcessor(config)
        host = new Host({ config, logger, options, isWatched })
        // Some releases of Astro resolve the routes first.
        host.fixedRoutes = fixedRoutes
        host.reporter.report(unhonouredSettings(options, config))
        registerHost(host)
        host.addGroup(pagesGroup(config))
        injectTypes({ filename: 'modules.d.ts', content: MODULE_TYPES })
      },
      'astro:routes:resolved'({ routes }) {
        fixedRoutes = new Set(routes.flatMap(({ pathname }) => pathname?.replace(/(?<=.)\/$/, '') ?? []))
        if (host) host.fixedRoutes = fixedRoutes
      },
      'astro:server:setup'({ server }) {
        if (!isWatched) return
        reloadOnChange(server, currentHost())
        serveSiteFiles(server, currentHost())
      },
      async 'astro:build:start'() {
        const site = currentHost()
        site.pack.startBuild()
        await site.settled()
        site.reporter.report(await site.markdown.messages())
        site.reporter.failOnError(site.messages)
        await freeLargeHeap()
      },
      'astro:build:done'({ dir }) {
        currentHost().pack.remove()
        currentHost().reporter.report(missingRoutes(currentHost(), dir))
        writeSiteFiles(currentHost(), dir)
        currentHost().reporter.finish()
      },
    },
  }
}

/** `file` is relative to this module as it is built. */
function importOf(file: string): string {
  return `import ${JSON.stringify(fileURLToPath(new URL(file, import.meta.url)))}`
}
