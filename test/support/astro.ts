import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { inflateSync } from 'node:zlib'
import { page, writeSample } from './site.ts'

export const ROOT = path.resolve(import.meta.dirname, '../..')
export const ASTRO = path.join(ROOT, 'node_modules/.bin/astro')
/** Inside the checkout, so that a site finds its packages in the checkout's node_modules. */
const SITES = path.join(ROOT, 'test/.sites')

/** Vitest sets variables that Astro would take for the site's own. */
export const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:VITEST.*|NODE_ENV|MODE|BASE_URL|DEV|PROD|SSR|TEST)$/.test(name),
    ),
  ),
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
}

export function start(program: string, args: string[], cwd: string, env = {}) {
  const child = spawn(program, args, { cwd, env: { ...ENVIRONMENT, ...env }, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const log = () => stripVTControlCharacters(output)
  const done = once(child, 'close').then(([status]) => ({ status, log: log() }))
  return { done, log, stop: () => child.kill() && done }
}

export const astro = (args: string[], cwd: string) => start(process.execPath, [ASTRO, ...args], cwd)

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((closed) => server.close(closed))
  return port
}

/** Waits until a server that was just started answers. */
export async function whenServing(server, port: number) {
  const origin = `http://127.0.0.1:${port}`
  for (let tries = 0; tries < 600; tries++) {
    if (await fetch(`${origin}/favicon.ico`).catch(() => false)) return { ...server, origin }
    await new Promise((later) => setTimeout(later, 200))
  }
  await server.stop()
  throw new Error(`The server did not start:\n${server.log()}`)
}

/** By default it is the checkout's Astro, on the Node that runs the tests. */
export async function devServer(dir: string, node = process.execPath, bin = ASTRO) {
  const port = await freePort()
  return whenServing(start(node, [bin, 'dev', '--host', '127.0.0.1', '--port', String(port)], dir), port)
}

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' }

/** Serves a built site. */
export async function staticServer(dir: string) {
  const server = http.createServer((request, response) => {
    const wanted = path.join(dir, decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname))
    const file = [wanted, path.join(wanted, 'index.html')].find((name) =>
      fs.statSync(name, { throwIfNoEntry: false })?.isFile(),
    )
    if (!file) response.writeHead(404).end()
    else
      response
        .writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' })
        .end(fs.readFileSync(file))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { origin: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() }
}

/** `astro.config.mjs`, from the source text of Recto's options, of further settings and of their imports. */
export const config = (options = '', rest = '', imports = '') =>
  `import { defineConfig } from 'astro/config'\nimport recto from 'astro-recto'\n${imports}\nexport default defineConfig({ devToolbar: { enabled: false }, integrations: [recto(${options})], ${rest} })`

/** The files of a collection called `manual`, with a route that shows its entries. */
export const collection = (loaderOptions = "{ base: 'src/content/manual' }") => ({
  'src/content.config.ts': `import { defineCollection } from 'astro:content'
import { rectoLoader, rectoSchema } from 'astro-recto/loader'
export const collections = { manual: defineCollection({ loader: rectoLoader(${loaderOptions}), schema: rectoSchema() }) }`,
  'src/pages/manual/[...id].astro': `---
import { getCollection, render } from 'astro:content'
import { Backlinks, BookNav, Pager } from 'astro-recto/components'
export const getStaticPaths = async () => (await getCollection('manual')).map((entry) => ({ params: { id: entry.id }, props: { entry } }))
const { entry } = Astro.props
const { Content, headings } = await render(entry)
---
<html lang="en"><head><meta charset="utf-8" /><meta name="entry" content={JSON.stringify({ ...entry.data, headings })} /></head>
<body class="recto-page"><main><h1>{entry.data.title}</h1><Content /></main><BookNav /><Pager /><Backlinks /></body></html>`,
})

/** The files of a Starlight site, with German beside English. */
export const starlight = {
  'package.json': JSON.stringify({
    type: 'module',
    dependencies: { astro: '*', 'astro-recto': '*', '@astrojs/starlight': '*' },
  }),
  'astro.config.mjs': config('', '', "import starlight from '@astrojs/starlight'").replace(
    '[recto()]',
    `[recto(), starlight({
      title: 'Pots',
      editLink: { baseUrl: 'https://example.org/edit' },
      locales: { root: { label: 'English', lang: 'en' }, de: { label: 'Deutsch', lang: 'de' } },
    })]`,
  ),
  'src/content.config.ts': `import { defineCollection } from 'astro:content'
import { docsSchema } from '@astrojs/starlight/schema'
import { rectoDocsLoader } from 'astro-recto/starlight'
export const collections = { docs: defineCollection({ loader: rectoDocsLoader(), schema: docsSchema() }) }`,
}

/** The records in a built site's `objects.inv`. */
export function inventoryOf({ dir }) {
  const bytes = fs.readFileSync(path.join(dir, 'dist/objects.inv'))
  return String(inflateSync(bytes.subarray(bytes.indexOf('zlib.\n') + 6)))
}

/** A page that imports nothing is in no module, so a plugin that names the bundled entries tells what was kept out. */
export const NAMES_BUNDLED_ENTRIES = `vite: { plugins: [{ name: 'names', transform(_, id) { if (id.endsWith('.recto')) console.log('Bundled ' + id.split('/src/').pop()) } }] }`

export const bundledEntries = (log: string) => [...new Set(log.match(/(?<=Bundled ).*(?=\.recto)/g))].sort()

/** A new Astro site. Call `remove` when done with it. */
export function astroSite(files: Record<string, string | Uint8Array>, parent = SITES) {
  fs.mkdirSync(parent, { recursive: true })
  const dir = fs.mkdtempSync(path.join(parent, 'site-'))
  const write = (name: string, content: string | Uint8Array) => writeSample(path.join(dir, name), content)
  const read = (name: string) => fs.readFileSync(path.join(dir, name), 'utf8')
  const manifest = JSON.stringify({ type: 'module', dependencies: { astro: '*', 'astro-recto': '*' } })
  for (const [name, content] of Object.entries({ 'package.json': manifest, 'astro.config.mjs': config(), ...files }))
    write(name, content)
  return {
    dir,
    write,
    read,
    exists: (name: string) => fs.existsSync(path.join(dir, name)),
    page: (name: string) => page(read(`dist/${name}`)),
    build: () => astro(['build'], dir).done,
    remove: () => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 }),
  }
}
