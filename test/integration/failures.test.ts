import { describe, expect, it, onTestFinished } from 'vitest'
import { astroSite, collection, config } from '../support/astro.ts'
import { blog } from '../support/blog.ts'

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
    [
      'on a post that does not meet the schema, with its file',
      { ...blog(), 'src/content/blog/late.org': '#+pubDate: 2022-07-10\n#+kiln.cone: hot\n#+kiln.gas: t' },
      /late\.org: .*kiln\.cone.*bad-metadata/,
    ],
    [
      "on MDX that is kept from Recto's plugin",
      {
        ...blog(),
        'astro.config.mjs': blog()['astro.config.mjs'].replace('mdx()', 'mdx({ extendMarkdownConfig: false })'),
      },
      /bowls\.mdx: .*`remarkRecto`/,
    ],
  ])('%s', async (_case, files, message) => {
    const site = astroSite(files)
    onTestFinished(site.remove)
    const { status, log } = await site.build()
    expect(log).toMatch(message)
    expect(status).toBe(1)
  })
})
