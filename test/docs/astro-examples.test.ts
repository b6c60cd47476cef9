import fs from 'node:fs'
import path from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { astroSite, ROOT, starlight } from '../support/astro.ts'
import { blog } from '../support/blog.ts'
import { page } from '../support/site.ts'

/** The fences of some pages that have a title="name", by that name. */
function filesIn(...pages: string[]) {
  const text = pages.map((page) => fs.readFileSync(path.join(ROOT, 'docs', page), 'utf8')).join('')
  return Object.fromEntries(
    [...text.matchAll(/^```\w+ title="(.+?)"\n([\s\S]*?)^```$/gm)].map(([, name, content]) => [name, content]),
  )
}

async function built(files) {
  const site = astroSite(files)
  onTestFinished(site.remove)
  const { status, log } = await site.build()
  expect([status, log]).toEqual([0, expect.not.stringContaining('[astro-recto]')])
  return site
}

it('the examples of the Astro and component pages make a site', async () => {
  const site = await built(filesIn('astro.md', 'components.md'))
  const reference = 'a.recto-ref[href="/manual/guide/firing/#fig:kiln"]'
  expect(['jars', 'figures'].flatMap((name) => site.page(`${name}/index.html`).texts(reference))).toEqual([
    'Figure 1.1',
    'Figure 1.1',
  ])
  expect(site.page('manual/guide/firing/index.html').texts('h1, figcaption')).toEqual([
    'Chapter 1. Firing',
    'Figure 1.1: A kiln',
  ])
  expect(site.page('about/index.html').texts('h1, p')).toEqual(['Guide', '1 headings'])
})

it('the examples of the Starlight page make a site', async () => {
  const site = await built({ 'package.json': starlight['package.json'], ...filesIn('starlight.md') })
  expect(site.page('fuel/index.html').texts('[role=tab]')).toEqual(['Gas', 'Wood'])
  expect(site.page('jars/index.html').texts('a[href="/guide/firing/#fig:kiln"]')).toEqual(['Figure 1.1'])
})

it('the steps of the guide add Org and DocBook to a blog', async () => {
  const route = Object.entries(blog()).filter(([name]) => /package|pages\/blog/.test(name))
  const site = await built({ ...Object.fromEntries(route), ...filesIn('add-to-your-site.md') })
  const links = (id: string) => site.page(`blog/${id}/index.html`).values('a.recto-ref', 'href')
  expect(['kiln', 'jars', 'glazes'].map(links)).toEqual([
    ['#fig:kiln'],
    ['#fig:jar', '/blog/kiln/#fig:kiln'],
    ['/blog/jars/#fig:jar'],
  ])
  const items = page(site.read('dist/rss.xml').replaceAll('content:encoded', 'main')).texts('main')
  const feed = page(items.join(''))
  expect(feed.values('a', 'href').sort()).toEqual(
    ['jars/#fig:jar', 'jars/#fig:jar', 'kiln/#fig:kiln', 'kiln/#fig:kiln'].map(
      (to) => `https://example.com/blog/${to}`,
    ),
  )
  const isBuilt = (url: string) => site.exists(url.replace('https://example.com', 'dist'))
  expect([items.length, feed.values('img', 'src').map(isBuilt)]).toEqual([3, [true, true]])
  expect(site.read('dist/sitemap-0.xml')).toContain('/blog/kiln/')
})
