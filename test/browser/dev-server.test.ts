import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { astroSite, collection, config } from '../support/astro.ts'
import { book, chapter, docbookFigure, orgFigure } from '../support/samples.ts'
import { PNG } from '../support/site.ts'
import { devSession } from './dev-session.ts'

const FIRE = 'src/content/manual/fire.xml'
const fire = (before = '') => chapter('fire', 'Fire', before + docbookFigure('fig:kiln', 'Kiln'))
const figures = (count: number) =>
  Array.from({ length: count }, (_, index) => docbookFigure(`f${index}`, 'Other')).join('')

describe('in astro dev, the open page follows', () => {
  const site = astroSite({
    ...collection(),
    'astro.config.mjs': config("{ redirects: 'docbook-xsl', inventory: true }"),
    'src/content/manual/guide.xml': book('<xi:include href="fire.xml"/><xi:include href="cool.xml"/>'),
    'src/content/manual/cool.xml': chapter(
      'cool',
      'Cool',
      `<para><xref linkend="fire"/></para>${docbookFigure('fig:rack', 'Rack')}`,
    ),
    [FIRE]: fire(),
    'src/content/manual/notes.org': 'cref:fig:kiln',
    'src/pages/index.org': '#+include: "../parts/part.org"\n\ncref:fig:kiln',
    'src/parts/part.org': 'Included.',
    'src/parts/aside.org': 'Imported.',
    'src/pages/other.astro': `---
import { Ref } from 'astro-recto/components'
import { Content } from '../parts/aside.org'
---
<html><head><meta charset="utf-8" /></head><body><Content /><Ref to="fig:kiln" /></body></html>`,
  })
  const dev = devSession(site)
  const { open, shown, status } = dev

  it.each([
    ['/manual/notes/', 1],
    ['/', 2],
    ['/other/', 3],
  ])('a figure added to another file, on %s', async (url, count) => {
    await open(url)
    await shown('a.recto-ref').toEqual([`Figure 1.${count}`])
    site.write(FIRE, fire(figures(count)))
    await shown('a.recto-ref').toEqual([`Figure 1.${count + 1}`])
  })

  it("a save in a chapter of its book: the words, the title and the chapter's neighbours", async () => {
    await open('/manual/guide/fire/')
    for (const words of ['Once.', 'Twice.']) {
      site.write(FIRE, fire(`<para>${words}</para>`))
      await shown('.recto p, figcaption').toEqual([words, 'Figure 1.1: Kiln'])
    }
    site.write(FIRE, fire().replace('>Fire<', '>Heat<'))
    await shown('h1').toEqual(['Chapter 1. Heat'])
    await open('/manual/guide/cool/')
    await shown('.recto p, .recto-pager a').toEqual(['Chapter 1, Heat', 'Previous Chapter 1. Heat'])
    site.write(FIRE, fire().replaceAll('chapter', 'preface'))
    await shown('h1, figcaption').toEqual(['Chapter 1. Cool', 'Figure 1.1: Rack'])
    site.write(FIRE, fire())
    await shown('h1, figcaption').toEqual(['Chapter 2. Cool', 'Figure 2.1: Rack'])
  })

  it("an old address, with its fragment, unless a page of the site's own has it", async () => {
    await dev.tab.goto(`${dev.server.origin}/manual/guide/ch02.html#fig:rack`, { waitUntil: 'commit' })
    await shown(':target figcaption').toEqual(['Figure 2.1: Rack'])
    await status('/objects.inv').toBe(200)
    site.write('src/content/manual/post.org', '#+hugo_base_dir: ..\n#+hugo_aliases: /old/ /other/\nMoved.')
    await status('/old/').toBe(200)
    await open('/other/')
    await shown('.recto p').toEqual(['Imported.'])
  })

  it('a file that it includes, and one that it imports', async () => {
    await open('/')
    site.write('src/parts/part.org', 'Included again.')
    await shown('.recto p:first-child').toEqual(['Included again.'])
    await open('/other/')
    site.write('src/parts/aside.org', 'Imported again.')
    await shown('.recto p').toEqual(['Imported again.'])
  })

  it('its own text and title', async () => {
    await open('/manual/notes/')
    site.write('src/content/manual/notes.org', '#+title: Renamed\nNew words.')
    await shown('h1, .recto p').toEqual(['Renamed', 'New words.'])
  })

  it('the last of two saves in quick succession, as from a formatter', async () => {
    await open('/other/')
    for (const gap of [10, 25, 40, 80, 120]) {
      site.write('src/parts/aside.org', 'Unformatted.')
      await setTimeout(gap)
      site.write('src/parts/aside.org', `Formatted after ${gap}.`)
      await shown('.recto p').toEqual([`Formatted after ${gap}.`])
    }
  })

  it('an image that is added, and removed', async () => {
    site.write('src/content/manual/notes.org', '[[./missing-at-first.png]]')
    await open('/manual/notes/')
    const width = () =>
      expect.poll(
        () => dev.tab.evaluate(() => document.querySelector('.recto img')?.naturalWidth).catch(() => undefined),
        {
          timeout: 20_000,
        },
      )
    await width().toBe(0)
    site.write('src/content/manual/missing-at-first.png', PNG)
    await width().toBe(1)
    fs.rmSync(path.join(site.dir, 'src/content/manual/missing-at-first.png'))
    await width().toBe(0)
  })

  it('a half-written file into the overlay, also after a refresh, and out again', async () => {
    await open('/manual/guide/fire/')
    site.write(FIRE, '<chapter id="fire">\n<title>Fire</para>')
    const overlay = () => shown('vite-error-overlay #message-content')
    await overlay().toEqual([expect.stringMatching(/fire\.xml:2:12: .*does not close/)])
    await dev.tab.reload()
    await overlay().toEqual([expect.stringMatching(/fire\.xml:2:12/)])
    site.write(FIRE, fire())
    await shown('figcaption').toEqual(['Figure 1.1: Kiln'])
    expect(await dev.tab.locator('vite-error-overlay').count()).toBe(0)
  })

  it('a new document that has never been whole, on any page', async () => {
    await open('/other/')
    site.write('src/content/manual/new.xml', '<article>')
    await shown('vite-error-overlay #message-content').toEqual([expect.stringMatching(/new\.xml:1:10/)])
    await dev.tab.reload()
    await shown('vite-error-overlay #message-content').toEqual([expect.stringMatching(/new\.xml:1:10/)])
    site.write('src/content/manual/new.xml', '<article/>')
    await shown('vite-error-overlay #message-content').toEqual([])
    await status('/manual/new/').toBe(200)
  })

  it.each(['src/content/manual', 'src/pages/more'])(
    'documents that are added to %s, renamed and deleted',
    async (folder) => {
      const route = `/${path.basename(folder)}`
      site.write('src/pages/index.org', 'cref:fig:late')
      await open('/')
      await shown('.recto-unresolved').toEqual(['fig:late'])
      site.write(`${folder}/late.org`, orgFigure('fig:late', 'Late'))
      await shown(`a[href="${route}/late/#fig:late"]`).toEqual(['Figure 1'])
      await status(`${route}/late/`).toBe(200)

      fs.renameSync(path.join(site.dir, folder, 'late.org'), path.join(site.dir, folder, 'later.org'))
      await shown(`a[href="${route}/later/#fig:late"]`).toEqual(['Figure 1'])
      await status(`${route}/later/`).toBe(200)
      await status(`${route}/late/`).toBe(404)

      fs.rmSync(path.join(site.dir, folder, 'later.org'))
      await shown('.recto-unresolved').toEqual(['fig:late'])
      await status(`${route}/later/`).toBe(404)
    },
  )
})
