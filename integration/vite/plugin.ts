import path from 'node:path'
import type { Plugin, Rolldown } from 'vite'
import { EXTENSIONS } from '../module-types.ts'
import { snapshotOf } from '../runtime/snapshot.ts'
import type { Host } from '../site/host.ts'
import { isEntryList, withUnseenEntries } from '../undocumented/entry-list.ts'
import { ENTRY_EXTENSION } from '../undocumented/entry-paths.ts'
import { componentModules, type Resolve } from './layout.ts'
import { literal } from './literal.ts'
import { pageModule } from './page-module.ts'

const SITE = 'virtual:recto/site'
const SNAPSHOT = 'virtual:recto/snapshot'
export const SNAPSHOT_ID = `\0${SNAPSHOT}`

/** Makes a module of each page, import and collection entry. */
export function rectoPlugin(currentHost: () => Host): Plugin {
  return {
    name: 'astro-recto',
    enforce: 'pre',

    resolveId(id) {
      if (id === SITE || id === SNAPSHOT) return `\0${id}`
      if (!id.endsWith(ENTRY_EXTENSION)) return undefined
      // No file has an entry's path, so Vite cannot tell that a URL such as `/src/…` starts from the root.
      const { entries, project } = currentHost()
      const found = [path.resolve(id.replace(/^\/@fs/, '')), path.join(project.settings.cwd, id)].find((file) =>
        entries.has(file),
      )
      return found?.replaceAll(path.sep, '/')
    },

    async load(id) {
      if (id === `\0${SITE}`) return `export const key = ${JSON.stringify(currentHost().key)}`
      if (id === SNAPSHOT_ID) return snapshotModule(currentHost())
      // An id with a query, such as `?raw`, has another extension and is left to Vite.
      const extension = path.extname(id)
      if (id.startsWith('\0') || !(extension === ENTRY_EXTENSION || EXTENSIONS.includes(extension.toLowerCase())))
        return undefined
      const host = currentHost()
      const file = path.resolve(id)
      const address = extension === ENTRY_EXTENSION ? host.entries.get(file) : await host.addressOf(file)
      const resolve = resolverOf(this)
      const code = address && (await pageModule({ id, address, host, resolve, prepared: host.pack.leftOver.get(file) }))
      return code === undefined ? undefined : { code, map: { mappings: '' }, moduleType: 'js' }
    },

    async transform(list, id) {
      if (!isEntryList(id)) return undefined
      const code = await rewrittenList(list, currentHost(), resolverOf(this))
      return code === undefined ? undefined : { code, map: { mappings: '' } }
    },
  }
}

async function rewrittenList(list: string, host: Host, resolve: Resolve): Promise<string | undefined> {
  const { project, pack, isWatched } = host
  await host.current()
  const variants = new Set([project.settings, ...project.documents.map(({ settings }) => settings)])
  const finding = Promise.all([...variants].map((settings) => componentModules(settings, resolve)))
  // In dev, a wrong option is for a page to report. In a build it would go unnoticed where no page is a module.
  const components = (await (isWatched ? finding.catch(() => []) : finding)).flatMap((modules) => [...modules.values()])
  return isWatched ? withUnseenEntries(list, project.settings.cwd, components) : pack.rewrite(list)
}

function resolverOf(context: Pick<Rolldown.PluginContext, 'resolve'>): Resolve {
  return async (source, importer) => (await context.resolve(source, importer))?.id
}

/** A server and a worker have no project to ask. An incremental build must see what a page's components depend on. */
async function snapshotModule(host: Host): Promise<string> {
  await host.settled()
  const { adapter, experimental } = host.config
  const isNeeded = adapter || experimental?.parallelPrerender || experimental?.incrementalBuild
  return `export default ${isNeeded ? literal(snapshotOf(host.project)) : 'undefined'}`
}
