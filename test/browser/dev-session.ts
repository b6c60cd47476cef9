import { afterAll, beforeAll, beforeEach, expect } from 'vitest'
import { devServer } from '../support/astro.ts'
import { launchBrowser, openWithReload, textsOn } from '../support/browser.ts'

/** Runs a site's dev server and a browser around the tests of a suite. `server` and `tab` are there once they run. */
export function devSession(site) {
  let browser
  const patiently = (read) => expect.poll(read, { timeout: 20_000 })
  const session = {
    server: undefined,
    tab: undefined,
    open: (url: string) => openWithReload(session.tab, session.server.origin + url),
    shown: (selector: string) => patiently(() => textsOn(session.tab, selector)),
    status: (url: string) => patiently(async () => (await fetch(session.server.origin + url)).status),
  }
  beforeAll(async () => {
    session.server = await devServer(site.dir)
    browser = await launchBrowser()
    session.tab = await browser.newPage()
  })
  beforeEach(({ onTestFailed }) => onTestFailed(() => console.log(session.server.log().slice(-4000))))
  afterAll(async () => {
    await browser?.close()
    await session.server?.stop()
    site.remove()
  })
  return session
}
