import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { ROOT } from './astro.ts'

/** A registry on this machine that has one package: ours, as it is packed. */
export async function serveAsRegistry(tarball: string) {
  const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'))
  const server = http.createServer(({ url }, response) => {
    const version = { ...manifest, dist: { tarball: `${origin}/package.tgz` } }
    const answers = {
      '/astro-recto': {
        name: manifest.name,
        'dist-tags': { latest: manifest.version },
        versions: { [manifest.version]: version },
      },
      '/astro-recto/latest': version,
    }
    if (url === '/package.tgz') response.end(fs.readFileSync(tarball))
    else
      response
        .writeHead(answers[url] ? 200 : 404, { 'content-type': 'application/json' })
        .end(JSON.stringify(answers[url] ?? {}))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  return { origin, stop: () => server.close().closeAllConnections() }
}
