import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { ViteDevServer } from 'vite'
import { replaceFile } from '../src/core/input/replace-file.ts'
import { decodeUrl, splitUrl } from '../src/core/tree/url.ts'
import { siteFiles } from '../src/project/site-files.ts'
import type { Host } from './site/host.ts'

function filesOf({ project, config }: Host): ReturnType<typeof siteFiles> {
  return siteFiles(project, config.base.replace(/\/?$/, '/'))
}

/** Adds the inventory and the redirects to a built site. A file that the site has of its own stays. */
export function writeSiteFiles(host: Host, folder: URL): void {
  for (const [name, content] of filesOf(host)) {
    const file = path.join(fileURLToPath(folder), name)
    if (!fs.existsSync(file)) replaceFile(file, content)
  }
}

/** Serves the same files in dev. */
export function serveSiteFiles(server: ViteDevServer, host: Host): void {
  let known: { site: unknown; files: ReturnType<typeof siteFiles> } | undefined
  server.middlewares.use((request, response, next) => {
    const name = decodeUrl(splitUrl(request.url ?? '')[0]).slice(1)
    const { site, documents } = host.project
    // Working them out for an ordinary page would slow every save down.
    const mayBeOurs = /\.(?:html?|inv)$/.test(name) || documents.some(({ metadata }) => metadata.aliases)
    if (!mayBeOurs) return next()
    if (known?.site !== site) known = { site, files: filesOf(host) }
    const content = known.files.get(name) ?? known.files.get(path.posix.join(name, 'index.html'))
    if (content === undefined) return next()
    response.setHeader('content-type', typeof content === 'string' ? 'text/html' : 'application/octet-stream')
    response.end(content)
  })
}
