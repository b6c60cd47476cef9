import { describe, expect, it } from 'vitest'
import { astroSite, collection, config } from '../support/astro.ts'
import { book, chapter, docbookFigure, orgFigure } from '../support/samples.ts'
import { PNG } from '../support/site.ts'
import { builtOnce } from '../support/suites.ts'

const CODE_LIKE = 'import.meta.env.SECRET process.env.NODE_ENV __VITE_ASSET__abc__ `$& \\n` </script>'

describe('a built site', () => {
  const site = astroSite({
    'astro.config.mjs': config(
      '',
      "site: 'https://example.org', base: '/docs', trailingSlash: 'always', markdown: { shikiConfig: { theme: 'nord' } }",
    ),
    ...collection("{ base: 'src/content/manual', pattern: '**/*.{xml,org,md}' }"),
    'src/content/manual/guide.xml': `<!DOCTYPE book [<!ENTITY fire SYSTEM "fire.xml">]>${book(`${chapter('clay', 'Clay', '<section><title>Wedging</title><para><xref linkend="fig:page"/></para></section>')}&fire;`)}`,
    'src/content/manual/fire.xml': chapter('fire', 'Fire', docbookFigure('fig:kiln', 'Kiln')),
    'src/content/manual/notes.org': `#+date: 2024-05-06\n#+mood: calm\n[[./odd #1%.PNG]] [[./sizeless.svg]] [[./missing.png]] [[file:plan.pdf][Plan]]\n\n#+attr_html: :width 30\n[[./a.png]]\n\n: ${CODE_LIKE}\n#+begin_src js\nlet a\n#+end_src`,
    'src/content/manual/odd #1%.PNG': PNG,
    'src/content/manual/sizeless.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'src/content/manual/plan.pdf': '%PDF',
    'src/content/manual/read me.md': 'See @fig:kiln.',
    'src/pages/index.org': `#+title: Home <b>\n${orgFigure('fig:page', 'On a page')}cref:fig:kiln`,
    'src/pages/own.org': '#+layout: ../layouts/Own.astro\n* Heading',
    'src/pages/sly.org': '#+layout: ../../astro.config.mjs\nx',
    'src/pages/_draft.org': 'x',
    'src/pages/feed.xml.ts': 'export const GET = () => new Response("<rss/>")',
    'src/layouts/Own.astro':
      '<html><body id="own">{Astro.props.frontmatter.title} {Astro.props.headings[0].slug} {Astro.props.url}<slot /></body></html>',
    'src/parts/aside.org': '#+title: Aside\n#+date: 2024-01-02\n* Inner\ncref:fig:kiln',
    'src/pages/imports.astro': `---
import { getBacklinks, List, Ref } from 'astro-recto/components'
import { Content, frontmatter, getHeadings } from '../parts/aside.org'
import source from '../parts/aside.org?raw'
---
<html><body><h1>{frontmatter.title} {frontmatter.date.getUTCFullYear()} {getHeadings()[0].text} {source.slice(0, 8)}</h1><Content />
<p id="refs"><Ref to="fig:kiln" />, <Ref to="fig:kiln" show="full" />, <Ref to="fig:kiln" prefix="Plate" />, <Ref to="fig:kiln"><b>own</b></Ref>, <Ref to="fig:kiln" lang="de" />, <Ref to="fig:klin" /></p>
<List of="figure" titled /><i>{JSON.stringify(await getBacklinks('/docs/'))}</i></body></html>`,
  })
  const dataOf = (name: string) => JSON.parse(site.page(name).values('meta[name=entry]', 'content')[0])
  const isPublished = (url: string) => site.exists(`dist${decodeURIComponent(url).replace('/docs', '')}`)
  const build = builtOnce(site)

  it('has a page for each document in src/pages, in the default layout, with styles and no script', () => {
    const home = site.page('index.html')
    expect(home.texts('title, h1, figcaption')).toEqual(['Home <b>', 'Home <b>', 'Figure 1: On a page'])
    expect(home.values('link[rel=canonical]', 'href')).toEqual(['https://example.org/docs/'])
    expect([home.count('link[rel=stylesheet]'), home.count('script')]).toEqual([1, 0])
    expect([site.exists('dist/_draft'), site.read('dist/feed.xml')]).toEqual([false, '<rss/>'])
  })

  it("uses a document's own layout, if it is one", () => {
    expect(site.page('own/index.html').texts('#own')[0]).toMatch(/^own heading \/docs\/own\/\s*Heading/)
    expect(site.page('sly/index.html').count('main .recto')).toBe(1)
    expect(build.log).toMatch(/sly\.org: warning: .*missing-layout/)
  })

  it('has an entry for each page of a book, and none for its parts', () => {
    expect(dataOf('manual/guide/clay/index.html')).toMatchObject({
      title: 'Chapter\u00a01. Clay',
      order: 1,
      parent: 'guide',
      previous: 'guide',
      next: 'guide/fire',
      url: '/docs/manual/guide/clay/',
      headings: [{ depth: 2, slug: 'wedging', text: 'Wedging' }],
    })
    expect(dataOf('manual/guide/fire/index.html').file).toBe('src/content/manual/fire.xml')
    expect(dataOf('manual/notes/index.html')).toMatchObject({
      title: 'notes',
      date: '2024-05-06T00:00:00.000Z',
      mood: 'calm',
    })
    expect(site.exists('dist/manual/fire')).toBe(false)
  })

  it('links pages, entries and imports under its base', () => {
    const kiln = 'a.recto-ref[href="/docs/manual/guide/fire/#fig:kiln"]'
    for (const name of ['index.html', 'manual/read me/index.html', 'imports/index.html'])
      expect(site.page(name).texts(`.recto ${kiln}`)).toEqual(['Figure 2.1'])
    expect(site.page('manual/guide/clay/index.html').values('main a.recto-ref', 'href')).toEqual(['/docs/#fig:page'])
  })

  it('gives an import its metadata and headings, and leaves ?raw alone', () => {
    expect(site.page('imports/index.html').texts('h1')).toEqual(['Aside 2024 Inner #+title:'])
  })

  it('sends images through the image service, and publishes other files as they are', () => {
    const notes = site.page('manual/notes/index.html')
    const [odd, sizeless, missing, sized] = notes.values('img', 'src')
    expect([odd, sized, sizeless, missing]).toEqual([
      expect.stringMatching(/^\/docs\/_astro\/.*\.webp$/),
      expect.stringMatching(/\.webp$/),
      expect.stringMatching(/\.svg$/),
      expect.stringMatching(/missing\.png$/),
    ])
    expect([odd, sized, sizeless, ...notes.values('main a', 'href')].map(isPublished)).toEqual([true, true, true, true])
    expect([notes.count('img[width="1"][height="1"]'), notes.count('img[width="30"]:not([height])')]).toEqual([1, 1])
  })

  it('keeps text that looks like code as text, and colours code as Markdown is', () => {
    const notes = site.page('manual/notes/index.html')
    expect(notes.texts('pre')[0]).toBe(CODE_LIKE)
    expect(notes.count('pre[style*="#2e3440"]')).toBe(1)
  })

  it('has components for references and lists', () => {
    const imports = site.page('imports/index.html')
    expect(imports.texts('#refs')).toEqual(['Figure 2.1, Figure 2.1, “Kiln”, Plate 2.1, own, Abbildung 2.1, fig:klin'])
    expect(imports.texts('nav.recto-list a')).toEqual(['Figure 2.1: Kiln', 'Figure 1: On a page'])
    expect(build.log).toMatch(/On the page \/docs\/imports\/: Nothing is called `fig:klin`/)
  })

  it('has components for navigation and backlinks', () => {
    const fire = site.page('manual/guide/fire/index.html')
    expect(fire.texts('.recto-book-nav a')).toEqual(['B', 'Chapter 1. Clay', 'Chapter 2. Fire'])
    expect(fire.texts('[aria-current=page], .recto-pager a')).toEqual(['Chapter 2. Fire', 'Previous Chapter 1. Clay'])
    expect(JSON.parse(site.page('imports/index.html').texts('i')[0])).toEqual([
      { url: '/docs/manual/guide/clay/', title: 'Chapter 1. Clay' },
    ])
    expect(fire.values('.recto-backlinks a', 'href')).toEqual(['/docs/manual/read%20me/', '/docs/'])
  })

  it('logs each warning once, with a code frame and a closing count', () => {
    expect(build.log.match(/missing-image/g)).toHaveLength(1)
    expect(build.log).toMatch(
      /\[astro-recto\] src\/content\/manual\/notes\.org:3:38: warning: .*\n> 3 \| .*missing\.png.*\n +\| +\^/,
    )
    expect(build.log).toMatch(/\[astro-recto\] 3 warnings/)
  })

  it('shows no stale number when built again', async () => {
    site.write(
      'src/content/manual/fire.xml',
      chapter('fire', 'Fire', docbookFigure('new', 'New') + docbookFigure('fig:kiln', 'Kiln')),
    )
    expect((await site.build()).status).toBe(0)
    for (const name of ['index.html', 'manual/read me/index.html'])
      expect(site.page(name).texts('a.recto-ref')).toEqual(['Figure 2.2'])
    expect(site.page('imports/index.html').texts('#refs a')[0]).toBe('Figure 2.2')
  })
})
