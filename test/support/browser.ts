import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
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
  const predicate = (message) => message.text() === '[vite] connected.'
  for (let tries = 1; ; tries++) {
    try {
      // The page that is open may be about to reload.
      await tab.goto('about:blank')
      // Playwright can miss the `load` of a page that reloads at once.
      await Promise.all([
        tab.waitForEvent('console', { predicate, timeout: 15_000 }),
        tab.goto(url, { waitUntil: 'commit' }),
      ])
      return
    } catch (error) {
      if (tries === 5) throw error
      // A reload cut the navigation short. Tried again at once, each navigation would cut the next.
      await setTimeout(500)
    }
  }
}
