import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { entryList, restartWithoutList } from '../../integration/undocumented/data-store.ts'
import { invalidate } from '../../integration/undocumented/module-graph.ts'
import { addPageExtensions } from '../../integration/undocumented/page-extensions.ts'
import { ROOT } from '../support/astro.ts'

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

  it('so does a new entry, if there is no list of entries to follow', () => {
    const server = { restart: vi.fn() }
    restartWithoutList(server, entryList(server, { root: new URL('.', import.meta.url) }))
    expect(server.restart).toHaveBeenCalledOnce()
  })
})

it('the manual names each file that relies on such a thing', () => {
  const manual = fs.readFileSync(path.join(ROOT, 'docs/astro.md'), 'utf8')
  const files = fs.readdirSync(path.join(ROOT, 'integration/undocumented'))
  expect(files.filter((name) => !manual.includes(`| \`${name}\` |`))).toEqual([])
})
