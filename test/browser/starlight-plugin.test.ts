import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { astroSite, devServer, starlight, staticServer } from '../support/astro.ts'
import { launchBrowser, openWithReload, textsOn } from '../support/browser.ts'
import { chapter } from '../support/samples.ts'
import { DOCBOOK, KILN, MARKDOWN, MARKED, ORG } from './look-samples.ts'

const DOCS = 'src/content/docs'
const configWith = (plugins: string, rest = '') => `import starlight from '@astrojs/starlight'
import recto from 'astro-recto/starlight-plugin'
import zoom from 'starlight-image-zoom'
import links from 'starlight-links-validator'
export default { devToolbar: { enabled: false }, ${rest} integrations: [starlight({
  title: 'Pots', pagefind: false, plugins: [${plugins}],
  locales: { root: { label: 'English', lang: 'en' }, de: { label: 'Deutsch', lang: 'de' } },
})] }`
const tab = (name: string, content: string) => `<informalexample role="tab ${name}">${content}</informalexample>`
const shout = (colour: string) => `<strong><slot /></strong><style>strong { color: ${colour} }</style>`

const site = astroSite({
  ...starlight,
  'astro.config.mjs': configWith(
    "recto({ components: { '.tabs': './src/Tabs.astro', '.tab': './src/Tab.astro', '.shout': './src/Shout.astro', figcaption: './src/Caption.astro' } })",
  ),
  'src/Tabs.astro': "---\nimport { Tabs } from '@astrojs/starlight/components'\n---\n<Tabs><slot /></Tabs>",
  'src/Tab.astro': `---
import { TabItem } from '@astrojs/starlight/components'
---
<TabItem label={Astro.props['data-role'].split(' ')[1]}><slot /></TabItem>`,
  'src/Caption.astro': '<figcaption class="own"><slot /></figcaption>',
  'src/Shout.astro': shout('rgb(1, 2, 3)'),
  [`${DOCS}/kiln.png`]: KILN,
  [`${DOCS}/md.md`]: MARKDOWN,
  [`${DOCS}/org.org`]: ORG,
  [`${DOCS}/docbook.xml`]: DOCBOOK,
  [`${DOCS}/marked.xml`]: MARKED,
  [`${DOCS}/labels.org`]:
    '#+begin_src c\nfire(6); (ref:go)\n#+end_src\n#+begin_example\n~~~\n</div> ```\n~~~~\n#+end_example',
  [`${DOCS}/de/org.org`]: '* Brand\n#+begin_src js\nlet a\n#+end_src',
  [`${DOCS}/tabs.xml`]: `<article><title>Tabs</title><para><phrase role="shout">Choose</phrase></para><informalexample role="tabs">
    ${tab('gas', '<screen>light</screen>')}${tab('wood', '<para>See <xref linkend="fig:kiln"/></para>')}</informalexample></article>`,
  [`${DOCS}/MAIN.xml`]: `<book><title>The Guide</title><part id="one"><title>In/out</title>${chapter('clay', 'Clay')}</part>
    <part id="two"><title>Heat</title>${chapter('fire', 'Fire')}</part></book>`,
})
let browser
let page
beforeAll(async () => {
  browser = await launchBrowser()
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] })
})
afterAll(async () => {
  await browser?.close()
  site.remove()
})

async function served(built) {
  const { status, log } = await built.build()
  expect(status, log).toBe(0)
  expect(log).not.toMatch(/\[astro-recto\]/)
  return staticServer(path.join(built.dir, 'dist'))
}

async function copied(index: number) {
  await page.locator('.expressive-code').nth(index).hover()
  await page.locator('.expressive-code .copy button').nth(index).click()
  return page.evaluate(() => navigator.clipboard.readText())
}

describe('a site with the Starlight plugin', () => {
  let server
  const open = (name: string) => page.goto(`${server.origin}/${name}/`)
  beforeAll(async () => {
    server = await served(site)
  })
  afterAll(() => server?.stop())

  it.each([
    ['light', 1280],
    ['dark', 1280],
    ['light', 390],
  ])('shows Markdown, Org and DocBook alike to the pixel, in %s at %i', async (colorScheme, width) => {
    const other = await browser.newPage({ colorScheme, viewport: { width, height: 2000 } })
    onTestFinished(() => other.close())
    const pictures = []
    for (const name of ['md', 'org', 'docbook']) {
      await other.goto(`${server.origin}/${name}/`)
      await other.locator('main img').evaluate((image) => image.decode())
      pictures.push(await other.locator('.sl-markdown-content').screenshot({ animations: 'disabled' }))
    }
    expect(pictures.map((picture) => picture.equals(pictures[0]))).toEqual([true, true, true])
  })

  it('copies code, without its callouts, prompts and labels', async () => {
    await open('org')
    expect(await copied(0)).toBe('-- Fire slowly\nlocal cone = heat(6, "slow")')
    await open('marked')
    expect(await copied(0)).toBe('fire --cone number\ncool \\\n\t--slowly\n\necho "done" # at last')
    await open('labels')
    expect([await copied(0), await copied(1)]).toEqual(['fire(6);', '~~~\n</div> ```\n~~~~'])
  })

  it("keeps callouts, markup, ids and captions, in the frame's colours", async () => {
    await open('marked')
    expect(await textsOn(page, '#session :is(#cone, .db-replaceable > span[style^="--"])')).toEqual(['number', '1'])
    expect(await textsOn(page, '#lst .frame .title')).toEqual(['Example 1: The whole "plan"'])
    expect(await textsOn(page, '.db-screen:not(#session) .ec-line')).toEqual(['# /etc/init.d/kiln', 'started'])
    expect(await textsOn(page, 'aside#mind .starlight-aside__title a[href="#lst"]')).toHaveLength(1)
  })

  it("leaves a frame's own elements out of components", async () => {
    await open('marked')
    expect(await textsOn(page, 'figcaption.own')).toEqual(['Figure 1: A kiln'])
  })

  it('speaks the language of the folder', async () => {
    await open('de/org')
    expect(await textsOn(page, 'a.sl-anchor-link[href="#brand"]')).toEqual([expect.stringMatching(/^Abschnitt.*Brand/)])
    expect(await page.getAttribute('.copy button', 'title')).toMatch(/kopieren/)
  })

  it('has a book under its title, open only on the way to the page, and no title twice', async () => {
    await open('MAIN/fire')
    const shown = await textsOn(page, '.top-level > li:first-child :is(summary, a):visible')
    expect(shown).toEqual(['The Guide', 'Overview', 'Part I. In/out', 'Part II. Heat', 'Overview', 'Chapter 2. Fire'])
    expect(await textsOn(page, 'a[rel=prev] .link-title')).toEqual(['Part II. Heat'])
  })

  it('switches tabs that came from roles', async () => {
    await open('tabs')
    await page.getByRole('tab', { name: 'wood' }).click()
    expect(await textsOn(page, '[role=tabpanel]:visible a[href="/marked/#fig:kiln"]')).toEqual(['Figure 1, “A kiln”'])
  })
})

it('reloads a page in dev when its component is edited', async () => {
  const server = await devServer(site.dir)
  onTestFinished(server.stop)
  const colour = () =>
    expect.poll(() => page.$eval('main strong', (node) => getComputedStyle(node).color).catch(() => ''), {
      timeout: 30_000,
    })
  await openWithReload(page, `${server.origin}/tabs/`)
  await colour().toBe('rgb(1, 2, 3)')
  expect(await textsOn(page, '.expressive-code .ec-line')).toEqual(['light'])
  site.write('src/Shout.astro', shout('rgb(4, 5, 6)').replace('<slot />', '<slot />!'))
  await expect.poll(() => textsOn(page, 'main strong'), { timeout: 30_000 }).toEqual(['Choose!'])
  await colour().toBe('rgb(4, 5, 6)')
})

it('works with the plugins that zoom images and validate links', async () => {
  const other = astroSite({
    ...starlight,
    'astro.config.mjs': configWith(
      'recto({ inventory: true }), zoom(), links({ failOnError: false })',
      "base: '/pots',",
    ),
    [`${DOCS}/kiln.png`]: KILN,
    [`${DOCS}/Marked.xml`]: MARKED,
    [`${DOCS}/code.org`]: '#+hugo_base_dir: ..\n#+hugo_aliases: /old/\n#+begin_src js\nlet a\n#+end_src',
    [`${DOCS}/plain.md`]: '---\ntitle: P\n---\n```js\nlet a\n```',
    [`${DOCS}/index.org`]:
      '* Top\n@@html:<a href="/pots/md/">Right</a>@@ [[https://example.org/][Away]]\n\n@@html:<a href="/pots/gone/">Wrong</a>@@',
    [`${DOCS}/md.md`]: '---\ntitle: M\n---\n[a](/pots/#top) [b](/pots/Marked/#fig:kiln) [c](/pots/Marked/#lost)',
  })
  onTestFinished(other.remove)
  const { log } = await other.build()
  expect([...log.matchAll(/\| (\/\S+)/g)].map(([, link]) => link).sort()).toEqual(['/pots/Marked/#lost', '/pots/gone/'])

  // With Sätteri, the zoom plugin drops the language of every fence. Ours must fare no worse than Markdown's.
  const languages = ['code', 'plain'].flatMap((id) => other.page(`${id}/index.html`).values('pre', 'dataLanguage'))
  expect(languages).toEqual([languages[1], expect.any(String)])

  const dev = await devServer(other.dir)
  onTestFinished(dev.stop)
  expect(await (await fetch(`${dev.origin}/pots/old/`)).text()).toContain('url=/pots/code/')
  expect(await (await fetch(`${dev.origin}/pots/objects.inv`)).text()).toMatch(/^# Sphinx/)

  fs.renameSync(path.join(other.dir, 'dist'), path.join(other.dir, 'pots'))
  const server = await staticServer(other.dir)
  onTestFinished(server.stop)
  await page.goto(`${server.origin}/pots/Marked/`)
  await expect
    .poll(
      async () => {
        await page
          .locator('[id="fig:kiln"] img')
          .click({ timeout: 1000 })
          .catch(() => {})
        return textsOn(page, 'dialog[open] figcaption')
      },
      { timeout: 20_000 },
    )
    .toEqual(['A kiln'])
})
