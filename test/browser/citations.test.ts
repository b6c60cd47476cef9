import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { BIB } from '../citations/support.ts'
import { astroSite, config, devServer } from '../support/astro.ts'
import { launchBrowser, openWithReload, textsOn } from '../support/browser.ts'

describe('a citation in astro dev', () => {
  const site = astroSite({
    'astro.config.mjs': config('{ previews: true }'),
    'src/works.bib': BIB,
    'src/pages/index.org': '#+bibliography: ../works.bib\nAsh melts [cite:@lee20].',
  })
  let server
  let browser
  let tab
  beforeAll(async () => {
    server = await devServer(site.dir)
    browser = await launchBrowser()
    tab = await browser.newPage()
    await openWithReload(tab, `${server.origin}/`)
  })
  afterAll(async () => {
    await browser?.close()
    await server?.stop()
    site.remove()
  })
  const shown = (selector: string) => expect.poll(() => textsOn(tab, selector), { timeout: 20_000 })

  it('shows its entry in a preview', async () => {
    await tab.hover('.recto-citation a')
    await shown('.recto-preview').toEqual([expect.stringMatching(/^Lee, Ann\. 2020\./)])
  })

  it('follows a change to the bibliography', async () => {
    site.write('src/works.bib', BIB.replace('2020', '2024'))
    await shown('.recto-citation').toEqual(['(Lee 2024)'])
  })
})
