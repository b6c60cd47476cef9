import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { astroSite, devServer, starlight, staticServer } from '../support/astro.ts'
import { launchBrowser, openWithReload, textsOn } from '../support/browser.ts'
import { book, chapter, docbookFigure, orgFigure } from '../support/samples.ts'

const DOCS = 'src/content/docs'
const wedging = '<section><title>Wedging</title><note><para>Knead the stoneware.</para></note></section>'
const site = astroSite({
  ...starlight,
  [`${DOCS}/index.md`]: '---\ntitle: Welcome\n---\nPlain Markdown.',
  [`${DOCS}/guide.xml`]: book(
    `<part id="making"><title>Making</title><xi:include href="parts/zeta.xml"/>${chapter('alpha', 'In/out? 100%')}</part><index id="index"/>`,
  ),
  [`${DOCS}/parts/zeta.xml`]: chapter('zeta', 'Clay', docbookFigure('fig:kiln', 'Kiln') + wedging),
  [`${DOCS}/notes.org`]: 'cref:fig:kiln and cref:fig:jar',
  [`${DOCS}/jars/index.org`]: `#+title: Jars\n${orgFigure('fig:jar', 'Jar')}`,
  [`${DOCS}/de/notes.org`]: 'cref:fig:jar',
  [`${DOCS}/de/jars/index.org`]: `#+title: Krüge\n${orgFigure('fig:jar', 'Krug')}`,
})
let browser
let tab
beforeAll(async () => {
  browser = await launchBrowser()
  tab = await browser.newPage({ viewport: { width: 1400, height: 900 } })
})
afterAll(async () => {
  await browser?.close()
  site.remove()
})

const shown = (selector: string) => expect.poll(() => textsOn(tab, selector), { timeout: 30_000 })
const hrefs = (selector: string) =>
  tab.locator(selector).evaluateAll((links) => links.map((link) => link.getAttribute('href')))

describe('a built Starlight site', () => {
  let server
  beforeAll(async () => {
    const { status, log } = await site.build()
    expect(status, log).toBe(0)
    expect(log).not.toMatch(/\[astro-recto\]/)
    server = await staticServer(path.join(site.dir, 'dist'))
  })
  afterAll(() => server?.stop())

  it('has the book in its sidebar, in reading order and nested, beside Markdown', async () => {
    await tab.goto(`${server.origin}/guide/zeta/`)
    expect(await hrefs('#starlight__sidebar .top-level a')).toEqual([
      '/guide/',
      '/guide/making/',
      '/guide/zeta/',
      '/guide/alpha/',
      '/guide/index-1/',
      '/',
      '/jars/',
      '/notes/',
    ])
    await shown('#starlight__sidebar details details summary').toEqual(['Part I. Making'])
    await shown('#starlight__sidebar details details a').toEqual([
      'Part I. Making',
      'Chapter 1. Clay',
      'Chapter 2. In/out? 100%',
    ])
  })

  it('has previous and next, the contents of the page, and an edit link to the file that holds the text', async () => {
    await tab.goto(`${server.origin}/guide/zeta/`)
    expect(await hrefs('a[rel=prev], a[rel=next]')).toEqual(['/guide/making/', '/guide/alpha/'])
    await shown('starlight-toc a').toEqual(['Overview', 'Wedging'])
    expect(await hrefs('footer a[href*=edit]')).toEqual([`https://example.org/edit/${DOCS}/parts/zeta.xml`])
  })

  it('keeps each language to itself', async () => {
    await tab.goto(`${server.origin}/notes/`)
    expect(await hrefs('a.recto-ref')).toEqual(['/guide/zeta/#fig:kiln', '/jars/#fig:jar'])
    await tab.goto(`${server.origin}/de/notes/`)
    await shown('a.recto-ref[href="/de/jars/#fig:jar"]').toEqual(['Abbildung 1'])
  })

  it('finds the text of a book with Pagefind', async () => {
    await tab.goto(`${server.origin}/`)
    await tab.click('button[data-open-modal]')
    await tab.fill('dialog input', 'stoneware')
    await expect.poll(() => hrefs('dialog a'), { timeout: 20_000 }).toContain('/guide/zeta/')
  })
})

describe('Starlight in dev', () => {
  let server
  beforeAll(async () => {
    server = await devServer(site.dir)
  })
  beforeEach(({ onTestFailed }) => onTestFailed(() => console.log(server.log().slice(-4000))))
  afterAll(() => server?.stop())

  it('follows a renumbering in another file', async () => {
    await openWithReload(tab, `${server.origin}/notes/`)
    await shown('a.recto-ref').toEqual(['Figure 1.1', 'Figure 1'])
    site.write(
      `${DOCS}/parts/zeta.xml`,
      chapter('zeta', 'Clay', docbookFigure('new', 'New') + docbookFigure('fig:kiln', 'Kiln')),
    )
    await shown('a.recto-ref').toEqual(['Figure 1.2', 'Figure 1'])
  })

  it('follows a page that is added while it reloads for another', async () => {
    for (const gap of [100, 150, 200, 300]) {
      site.write(`${DOCS}/gap${gap}-a.org`, 'A')
      await tab.waitForTimeout(gap)
      site.write(`${DOCS}/gap${gap}-b.md`, '---\ntitle: B\n---')
      await shown(`#starlight__sidebar a[href^="/gap${gap}"]`).toEqual([`gap${gap}-a`, 'B'])
    }
  })

  it('follows pages that come and go, in both formats', async () => {
    const late = '#starlight__sidebar a[href^="/late"]'
    site.write(`${DOCS}/late-org.org`, '#+title: Late Org')
    site.write(`${DOCS}/late-md.md`, '---\ntitle: Late Markdown\n---')
    await shown(late).toEqual(['Late Markdown', 'Late Org'])
    await openWithReload(tab, `${server.origin}/late-org/`)
    await shown('h1').toEqual(['Late Org'])
    await openWithReload(tab, `${server.origin}/notes/`)
    fs.rmSync(path.join(site.dir, DOCS, 'late-org.org'))
    await shown(late).toEqual(['Late Markdown'])
  })
})
