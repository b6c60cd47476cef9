import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { ViteDevServer } from 'vite'
import { replaceFile } from '../src/core/input/replace-file.ts'
import { decodeUrl, splitUrl } from '../src/core/tree/url.ts'
import { siteFiles } from '../src/project/site-files.ts'
import type { Host } from './site/host.ts'

type SiteFiles = ReturnType<typeof siteFiles>

/** Without those that would hide a route or a public file of the site's own. */
function filesOf({ project, config, fixedRoutes }: Host): SiteFiles {
  const isOwn = (name: string): boolean =>
    fixedRoutes.has(`/${name}`.replace(/\/index\.html$/, '') || '/') ||
    fs.existsSync(path.join(fileURLToPath(config.publicDir), name))
  return new Map([...siteFiles(project, config.base.replace(/\/?$/, '/'))].filter(([name]) => !isOwn(name)))
}

/** Adds the inventory and the redirects to a built site. A file that the build made stays. */
export function writeSiteFiles(host: Host, folder: URL): void {
  for (const [name, content] of filesOf(host)) {
    const file = path.join(fileURLToPath(folder), name)
    if (fs.existsSync(file)) continue
    // Many servers answer `/fire` with `fire.html`, so a redirect from that to `/fire` would never end.
    const namesake = file.replace(/\.html$/, `${path.sep}index.html`)
    const wouldLoop = host.config.trailingSlash === 'never' && fs.existsSync(namesake)
    replaceFile(file, wouldLoop ? fs.readFileSync(namesake) : content)
  }
}

/** Serves the same files in dev. Astro has taken `base` off the URL. */
export function serveSiteFiles(server: ViteDevServer, host: Host): void {
  let known: { site: unknown; routes: unknown; files: SiteFiles } | undefined
  server.middlewares.use((request, response, next) => {
    const name = decodeUrl(splitUrl(request.url ?? '')[0]).slice(1)
    const { site, documents } = host.project
    // Working them out for an ordinary page would slow every save down.
    const mayBeOurs = /\.(?:html?|inv)$/.test(name) || documents.some(({ metadata }) => metadata.aliases)
    if (!mayBeOurs) return next()
    if (known?.site !== site || known.routes !== host.fixedRoutes)
      known = { site, routes: host.fixedRoutes, files: filesOf(host) }
    const content = known.files.get(name) ?? known.files.get(path.posix.join(name, 'index.html'))
    if (content === undefined) return next()
    response.setHeader('content-type', typeof content === 'string' ? 'text/html' : 'application/octet-stream')
    response.end(content)
  })
}
