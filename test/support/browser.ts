import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'

const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update']

/** Starts the Chromium that `CHROMIUM` names, or else the one on PATH. */
export function launchBrowser() {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
  )
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file))
  if (!executablePath) throw new Error('The browser tests need Chromium. Install it, or set CHROMIUM to its path')
  return chromium.launch({ executablePath, args: FLAGS })
}

/** The folded text of each match. It is empty while the page reloads, so poll it. */
export async function textsOn(tab, selector: string) {
  const texts = await tab
    .locator(selector)
    .allTextContents()
    .catch(() => [])
  return texts.map((text) => text.replace(/\s+/g, ' ').trim())
}

/** Opens a page of a dev server, and waits until it listens for reloads. */
export async function openWithReload(tab, url: string) {
  for (let tries = 1; ; tries++) {
    const listens = tab.waitForEvent('console', {
      predicate: (message) => message.text() === '[vite] connected.',
      timeout: 15_000,
    })
    try {
      // The page that is open may be about to reload.
      await tab.goto('about:blank')
      // Playwright can miss the `load` of a page that reloads at once.
      await Promise.all([listens, tab.goto(url, { waitUntil: 'commit' })])
      return
    } catch (error) {
      // A reload for an earlier change may cut the navigation short.
      if (tries === 5) throw error
    }
  }
}
