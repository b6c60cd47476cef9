import path from 'node:path'
import axeCore from 'axe-core'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { astroSite, config, staticServer } from '../support/astro.ts'
import { launchBrowser } from '../support/browser.ts'
import { KILN, MARKED, ORG } from './look-samples.ts'

const layout = (classes: string, head = '') => `---
import '../global.css'
---
<html lang="en"><head><meta charset="utf-8" /><title>Pots</title></head>
<body class="bg-white dark:bg-gray-900"><main class="${classes}"><slot /></main></body></html>${head}`
const ARABIC = `#+title: الفرن
#+language: ar
* أ
#+begin_note
نص
#+end_note
#+begin_src js
fire(6);
#+end_src
\\[ a - b \\]
* ب
* ج`

const site = astroSite({
  'astro.config.mjs': config(
    '',
    'security: { csp: true }, vite: { plugins: [tailwind()] }',
    "import tailwind from '@tailwindcss/vite'",
  ),
  'src/global.css': '@import "tailwindcss" source(none);\n@source "./layouts";\n@plugin "@tailwindcss/typography";',
  'src/layouts/Prose.astro': layout('prose dark:prose-invert'),
  'src/layouts/Own.astro': layout('', '<style is:global>pre { background: #111; color: #eee }</style>'),
  'src/pages/kiln.png': KILN,
  'src/pages/org.org': `#+layout: ../layouts/Prose.astro\n${ORG}\n* TODO Math :tag:\n\\begin{align} a &= \\boxed{b} \\\\ c &= d \\end{align}`,
  'src/pages/own.org': `#+layout: ../layouts/Own.astro\n${ORG}`,
  'src/pages/marked.xml': MARKED.replace(
    '</title>',
    '</title><info><meta name="layout">../layouts/Prose.astro</meta></info>',
  ),
  'src/pages/arabic.org': ARABIC,
})
let browser
let server
beforeAll(async () => {
  const { status, log } = await site.build()
  expect(status, log).toBe(0)
  server = await staticServer(path.join(site.dir, 'dist'))
  browser = await launchBrowser()
})
afterAll(async () => {
  await browser?.close()
  server?.stop()
  site.remove()
})

async function open(name: string, options = {}) {
  const page = await browser.newPage(options)
  onTestFinished(() => page.close())
  await page.addInitScript(() => {
    window.violations = []
    addEventListener('securitypolicyviolation', (event) => window.violations.push(event.violatedDirective))
  })
  await page.goto(`${server.origin}/${name}/`)
  const style = (selector: string, property: string) =>
    page.$eval(selector, (node, name) => getComputedStyle(node)[name], property)
  return { page, style }
}

describe('under Tailwind', () => {
  it.each([
    ['org', 'light'],
    ['org', 'dark'],
    ['marked', 'light'],
    ['marked', 'dark'],
    ['own', 'light'],
  ])('the page %s has enough contrast in %s', async (name, colorScheme) => {
    const { page } = await open(name, { colorScheme })
    await page.evaluate(axeCore.source)
    const { violations, passes } = await page.evaluate(() => axe.run({ runOnly: ['color-contrast'] }))
    expect(violations.flatMap(({ nodes }) => nodes.map(({ html }) => html))).toEqual([])
    expect(passes[0].nodes.length).toBeGreaterThan(20)
  })

  it('an admonition keeps its box', async () => {
    const { style } = await open('org')
    expect(await style('.recto-note', 'borderLeftWidth')).toBe('3px')
    expect(await style('.recto-note', 'paddingLeft')).not.toBe('0px')
  })
})

describe('under a content security policy', () => {
  it.each(['org', 'marked', 'arabic'])('the page %s breaks no rule', async (name) => {
    const { page } = await open(name)
    expect(await page.locator('meta[http-equiv=content-security-policy]').count()).toBe(1)
    expect(await page.evaluate(() => window.violations)).toEqual([])
  })

  it('code keeps its colours, and a cell its alignment', async () => {
    const { style } = await open('marked')
    expect(await style('#lst span[data-style]', 'color')).not.toBe(await style('#lst pre', 'color'))
    expect(await style('td:last-child', 'textAlign')).toBe('right')
  })
})

describe('the default layout', () => {
  it('runs from right to left in Arabic, but for code and formulas', async () => {
    const { style } = await open('arabic')
    const directions = await Promise.all(['h1', 'pre', 'math'].map((selector) => style(selector, 'direction')))
    expect([...directions, await style('.recto-note', 'borderRightWidth')]).toEqual(['rtl', 'ltr', 'ltr', '3px'])
  })

  it('has the contents beside the text, and folded on a phone', async () => {
    const { page } = await open('arabic')
    const [contents, text] = await Promise.all(
      ['.recto-page-contents', 'main'].map((name) => page.locator(name).boundingBox()),
    )
    expect(contents.x + contents.width).toBeLessThan(text.x)
    const links = page.locator('.recto-page-contents a:visible')
    expect(await links.count()).toBe(3)
    await page.setViewportSize({ width: 390, height: 800 })
    expect(await links.count()).toBe(0)
    await page.click('summary')
    expect(await links.count()).toBe(3)
  })
})
