import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { astro, ROOT, staticServer } from '../support/astro.ts'
import { launchBrowser, textsOn } from '../support/browser.ts'

const DEMO = path.join(ROOT, 'demo-site')
const DIST = path.join(DEMO, 'dist')
const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')
const [PHONE, DESKTOP] = [360, 1280]

let server
let browser
beforeAll(async () => {
  const { status, log } = await astro(['build'], DEMO).done
  expect(status, log).toBe(0)
  server = await staticServer(DIST)
  browser = await launchBrowser()
})
afterAll(async () => {
  await browser?.close()
  server?.stop()
})

const allUrls = () => fs.globSync('**/index.html', { cwd: DIST }).map((name) => `/${name.replace(/index\.html$/, '')}`)

async function open(url: string, width = DESKTOP, colorScheme = 'light') {
  const tab = await browser.newPage({ viewport: { width, height: 800 }, colorScheme })
  await tab.goto(server.origin + url)
  return tab
}

it('passes astro check, with typed imports and entries', async () => {
  const { status, log } = await astro(['check'], DEMO).done
  expect(status, log).toBe(0)
})

describe('every page', () => {
  it.each(['light', 'dark'])('has no violation for axe-core in the %s theme', async (theme) => {
    const tab = await open('/', DESKTOP, theme)
    for (const url of allUrls()) {
      await tab.goto(server.origin + url)
      await tab.addScriptTag({ path: AXE })
      const { violations } = await tab.evaluate(() => axe.run())
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        url,
      ).toEqual([])
    }
  })

  it('fits a phone, and shows its images', async () => {
    const tab = await open('/', PHONE)
    for (const url of allUrls()) {
      await tab.goto(server.origin + url)
      expect(await tab.evaluate(() => document.documentElement.scrollWidth), url).toBe(PHONE)
      expect(
        await tab.evaluate(() => [...document.images].filter((image) => image.naturalWidth === 0).length),
        url,
      ).toBe(0)
    }
  })
})

describe('subfigures', () => {
  const boxesOf = (tab, selector: string) =>
    tab
      .locator(`[id="fig:kinds"] > ${selector}`)
      .evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()))
  const distinct = (boxes, side: string) => new Set(boxes.map((box) => Math.round(box[side]))).size

  it('stand side by side on a desktop, with their labels on one line', async () => {
    const tab = await open('/handbook/dials/')
    expect([
      distinct(await boxesOf(tab, 'figure'), 'left'),
      distinct(await boxesOf(tab, 'figure > figcaption'), 'top'),
    ]).toEqual([3, 1])
  })

  it('stand in one column on a phone', async () => {
    const boxes = await boxesOf(await open('/handbook/dials/', PHONE), 'figure')
    expect([distinct(boxes, 'left'), distinct(boxes, 'top')]).toEqual([1, 3])
  })
})

describe('a preview', () => {
  const shown = (tab, selector: string) =>
    expect.poll(() => textsOn(tab, `#recto-preview ${selector}`), { timeout: 10_000 })

  it.each([PHONE, DESKTOP])('shows a figure of another page on hover, inside a window of %i pixels', async (width) => {
    const tab = await open('/', width)
    await tab.hover('a[href$="#fig:eot"]')
    await shown(tab, '.recto-label').toEqual(['Figure 2.1:'])
    await expect
      .poll(() => tab.locator('#recto-preview img').evaluate((image) => image.naturalWidth))
      .toBeGreaterThan(0)
    const box = await tab.locator('#recto-preview').boundingBox()
    expect([box.x >= 0, box.x + box.width <= width, await tab.locator('#recto-preview [id]').count()]).toEqual([
      true,
      true,
      0,
    ])
  })

  it.each([
    ['an equation', '/', 'a[href$="#eq:hour-angle"]', '.recto-label', '(2.1)'],
    ['a table', '/handbook/making/', 'a[href="#tbl:north"]', 'caption', '(b) At 52° north'],
    ['a footnote', '/handbook/dials/', '.recto-footnote-call a', 'p', 'They are 15° apart: a full turn in 24 hours.'],
  ])('shows %s on focus, and closes on Escape', async (_kind, url, link, selector, expected) => {
    const tab = await open(url)
    await tab.focus(link)
    await shown(tab, selector).toEqual([expected])
    await tab.keyboard.press('Escape')
    await shown(tab, selector).toEqual([])
  })

  it('takes under 3 KB of script, which is all that the site has', () => {
    const sizes = fs.globSync('**/*.js', { cwd: DIST }).map((name) => fs.statSync(path.join(DIST, name)).size)
    expect(sizes).toHaveLength(1)
    expect(sizes[0]).toBeLessThan(3000)
  })
})
