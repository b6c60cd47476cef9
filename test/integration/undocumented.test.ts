import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { isRunnableDevEnvironment } from 'vite'
import { describe, expect, it, vi } from 'vitest'
import { PagePack } from '../../integration/site/page-pack.ts'
import { loaderLeftToNode } from '../../integration/undocumented/content-config.ts'
import { entryList, restartWithoutList } from '../../integration/undocumented/data-store.ts'
import { withUnseenEntries } from '../../integration/undocumented/entry-list.ts'
import { invalidate } from '../../integration/undocumented/module-graph.ts'
import { addPageExtensions } from '../../integration/undocumented/page-extensions.ts'
import { starlightConfig } from '../../integration/undocumented/starlight-config.ts'
import { ROOT } from '../support/astro.ts'
import { site } from '../support/site.ts'

// The real builds and dev servers show that each of these works today. These stand for an Astro in which one is gone.

describe('where something that Astro or Vite does not document is missing', () => {
  it('the pages that cannot be routed are named', () => {
    const logger = { warn: vi.fn() }
    addPageExtensions({ logger })
    expect(logger.warn).toHaveBeenCalledWith(expect.stringMatching(/`src\/pages`\. Move them to a collection/))
  })

  it('a module that cannot be dropped restarts the dev server', () => {
    const moduleGraph = { getModuleById: (id) => ({ id }), invalidateModule: (module, seen) => seen.add(module) }
    const server = { environments: { ssr: { moduleGraph, runner: {} } }, restart: vi.fn() }
    invalidate(server, '/a.recto')
    expect(server.restart).toHaveBeenCalledOnce()
  })

  it('a runner is found that a second copy of Vite would deny', () => {
    const moduleGraph = { getModuleById: (id) => ({ id }), invalidateModule: (module, seen) => seen.add(module) }
    const evaluatedModules = { getModuleById: (id) => id, invalidateModule: vi.fn() }
    const ssr = { moduleGraph, runner: { evaluatedModules } }
    invalidate({ environments: { ssr } }, '/a.recto')
    expect([isRunnableDevEnvironment(ssr), evaluatedModules.invalidateModule.mock.calls]).toEqual([
      false,
      [['/a.recto']],
    ])
  })

  it("Starlight's settings come from the plugin, which a warning asks for", () => {
    const logger = { warn: vi.fn() }
    const plugin = { name: 'astro-recto/starlight-plugin', starlight: { lastUpdated: true } }
    const found = [[plugin], []].map((integrations) => starlightConfig({ config: { integrations }, logger }))
    expect(found).toEqual([{ lastUpdated: true }, {}])
    expect(logger.warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/no edit link.*starlight-plugin/))
  })

  it('a list of entries in another form is left to the bundler', async () => {
    const config = { cacheDir: pathToFileURL(site({}).dir + path.sep) }
    const list = 'export default { "a.recto": () => import("a") }'
    const pack = new PagePack({ config, settled: async () => {} })
    expect([await pack.rewrite(list), withUnseenEntries(list, '/site', [])]).toEqual([list, list])
  })

  it('a new entry restarts the dev server, if there is no list of entries to follow', () => {
    const server = { restart: vi.fn() }
    restartWithoutList(server, entryList(server, { root: new URL('.', import.meta.url) }))
    expect(server.restart).toHaveBeenCalledOnce()
  })
})

it("Vite keeps the loader in a site whose Astro is not the package's", () => {
  const { dir } = site({ 'node_modules/astro/package.json': '{}' })
  const externalFor = (root) => loaderLeftToNode(pathToFileURL(`${root}/`)).configEnvironment('astro')?.resolve.external
  expect([externalFor(ROOT), externalFor(dir)]).toEqual([['astro-recto/loader'], undefined])
})

it('the manual names each file that relies on such a thing', () => {
  const manual = fs.readFileSync(path.join(ROOT, 'docs/astro.md'), 'utf8')
  const files = fs.readdirSync(path.join(ROOT, 'integration/undocumented'))
  expect(files.filter((name) => !manual.includes(`| \`${name}\` |`))).toEqual([])
})
