import { describe, expect, it, onTestFinished } from 'vitest'
import { astroSite, collection, config } from '../support/astro.ts'

describe('a build fails', () => {
  it.each([
    [
      'at the place of malformed XML',
      { ...collection(), 'src/content/manual/a.xml': '<article>\n<para></article>' },
      /a\.xml:2:7: .*does not close/,
    ],
    [
      'on a warning under `strict`',
      { 'astro.config.mjs': config('{ strict: true }'), 'src/pages/a.org': '[[gone]]' },
      /1 warning, and Recto's `strict` allows none/,
    ],
    [
      'on a misspelt option',
      { 'astro.config.mjs': config('{ numberSection: true }') },
      /Did you mean `numberSections`/,
    ],
    [
      'on two documents for one page',
      { ...collection(), 'src/content/manual/a.org': 'x', 'src/content/manual/a.xml': '<article/>' },
      /a\.org.*a\.xml.*duplicate-page/,
    ],
    [
      'on a loader without the integration',
      { ...collection(), 'astro.config.mjs': 'export default {}' },
      /Add `recto\(\)` to `integrations`/,
    ],
  ])('%s', async (_case, files, message) => {
    const site = astroSite(files)
    onTestFinished(site.remove)
    const { status, log } = await site.build()
    expect(log).toMatch(message)
    expect(status).toBe(1)
  })
})
