import { describe, expect, it } from 'vitest'
import { writeInventory } from '../../src/references/inventories/format.ts'
import { astroSite, bundledEntries, config, NAMES_BUNDLED_ENTRIES } from '../support/astro.ts'
import { book, chapter, docbookFigure, orgFigure } from '../support/samples.ts'
import { builtOnce } from '../support/suites.ts'
import { hugoPost } from './hugo-post.ts'

const COLLECTIONS = `import { defineCollection } from 'astro:content'
import { glob } from 'astro/loaders'
import { z } from 'astro/zod'
import { rectoGlob, rectoLoader, rectoSchema } from 'astro-recto/loader'
const inTurn = (...loaders) => ({ name: 'both', load: async (context) => { for (const loader of loaders) await loader.load(context) } })
const [ours, theirs] = [(base) => rectoLoader({ base }), (base) => glob({ base, pattern: '*.md' })]
const manual = (options) => defineCollection({ loader: rectoGlob({ base: 'src/manual', pattern: '*.xml', ...options }), schema: rectoSchema() })
export const collections = {
  first: defineCollection({ loader: inTurn(ours('src/first'), theirs('src/first')) }),
  second: defineCollection({ loader: inTurn(theirs('src/second'), ours('src/second')) }),
  old: defineCollection({ loader: rectoLoader({ base: 'src/old', pattern: '**/*.{md,mdx,org}' }) }),
  linux: manual({ profile: { os: 'linux' } }),
  mac: manual({ profile: { os: 'mac' }, split: false }),
  notes: defineCollection({
    loader: rectoGlob({
      base: 'src/notes',
      pattern: '*.{md,org,json}',
      generateId: ({ entry, data }) => data.year + '-' + entry.replace('.', '-'),
      metadata: ({ title, date, hidden }) => ({ title, year: date.getUTCFullYear(), hidden }),
      hasRoute: ({ data }) => !data.hidden,
    }),
    schema: z.strictObject({ title: z.string(), year: z.number(), hidden: z.boolean().optional() }),
  }),
  lost: defineCollection({ loader: rectoGlob({ base: 'src/lost', pattern: '*.org' }) }),
  hugo: defineCollection({ loader: rectoGlob({ base: 'src/hugo', pattern: '*.org' }) }),
}`

const ROUTE = `---
import { getCollection, render } from 'astro:content'
import { Layout } from 'astro-recto/components'
import Loud from '../Loud.astro'
export async function getStaticPaths() {
  const all = await Promise.all(['first', 'second', 'old', 'linux', 'mac', 'notes', 'hugo'].map((name) => getCollection(name)))
  return all.flat().filter(({ data }) => !data.hidden).map((entry) => ({ params: { path: entry.collection + '/' + entry.id }, props: { entry } }))
}
const { entry } = Astro.props
const { Content } = await render(entry)
---
<Layout frontmatter={entry.data}><Content components={{ '.loud': Loud }} /><code id="data">{JSON.stringify(entry.data)}</code></Layout>`

describe('loaders, in a site that is built by workers and leaves its Markdown alone', () => {
  const onlyFor = (os: string) => docbookFigure(`fig:${os}`, os).replace('<figure', `<figure os="${os}"`)
  const site = astroSite({
    'astro.config.mjs': config(
      "{ inventories: { py: { url: 'https://example.org/py/', file: 'py.inv' } } }",
      `experimental: { parallelPrerender: { workers: 2 } }, ${NAMES_BUNDLED_ENTRIES}`,
    ),
    'py.inv': writeInventory('Py', [{ name: 'dict', type: 'py:class', uri: 'types.html#dict', title: 'dict' }]),
    'src/pages/away.astro': `---\nimport { Ref } from 'astro-recto/components'\n---\n<Ref to="xref:py#dict" />`,
    'src/Loud.astro': '<mark><slot /></mark>',
    'src/content.config.ts': COLLECTIONS,
    'src/pages/[...path].astro': ROUTE,
    ...Object.fromEntries(
      ['first/a.org', 'first/b.md', 'second/a.org', 'second/b.md', 'old/b.mdx', 'lost/a.org'].map((name) => [
        `src/${name}`,
        'x',
      ]),
    ),
    'src/old/My Post.org': '#+pubDate: Jul 10 2022\n#+count: 3',
    'src/manual/guide.xml': book(
      chapter('clay', 'Clay', '<para><xref linkend="fig:kiln"/></para>') +
        chapter('fire', 'Fire', onlyFor('linux') + docbookFigure('fig:kiln', 'Kiln')),
    ),
    'src/notes/a.org':
      '#+title: A\n#+date: <2020-01-02 Thu>\n[[file:b.md][shown]] [[file:c.md][hidden]] [[file:../lost/a.org][lost]]',
    'src/notes/b.md': '---\ntitle: B\nyear: 2021\n---\n![Jar](./a.png){#fig:jar}\n\n@fig:jar',
    'src/notes/c.md': '---\ntitle: C\nyear: 2022\nhidden: true\n---\n',
    'src/notes/d.json': '{ "title": "D", "year": 2023 }',
    'src/hugo/all.org': `#+hugo_base_dir: ..\n#+hugo_section: posts\n* One\n:PROPERTIES:\n:EXPORT_FILE_NAME: First Post\n:END:\ncref:fig:two\n* Two\n:PROPERTIES:\n:EXPORT_FILE_NAME: other\n:EXPORT_HUGO_SLUG: second\n:END:\n${orgFigure('fig:two', 'Two')}`,
    'src/hugo/more.org': `#+hugo_base_dir: ..\n#+language: ar\n${hugoPost('TODO Plans', 'plans', 'Secret')}${hugoPost('DONE Done', 'done', '[[*Plans][plans]]\n#+begin_loud\nHear\n#+end_loud')}`,
    'src/pages/index.org': `${orgFigure('fig:home', 'Home')}cref:fig:home`,
  })
  const built = (...names: string[]) => names.filter((name) => site.exists(`dist/${name}/index.html`))
  const dataOf = (name: string) => JSON.parse(site.page(`${name}/index.html`).texts('#data')[0])
  const build = builtOnce(site)

  it('have their components work', () => {
    expect(site.page('index.html').texts('a.recto-ref')).toEqual(['Figure 1'])
    expect(site.page('linux/guide/clay/index.html').texts('.recto-pager a[rel=next]')).toEqual(['Next Chapter 2. Fire'])
  })

  it('refer to another site from a component', () => {
    expect(site.page('away/index.html').values('a', 'href')).toEqual(['https://example.org/py/types.html#dict'])
  })

  it('keep the entries that import nothing out of the bundler, and still give them components', () => {
    // Either variant may be the first to take the book's path.
    const bundled = bundledEntries(build.log).map((name) => name.replace(/-$/, ''))
    expect(bundled).toEqual(['hugo/posts/second', 'manual/guide', 'manual/guide/fire'])
    expect(site.page('hugo/done/index.html').texts('mark')).toEqual(['Hear'])
  })

  it('leave out a draft in a file of several posts', () => {
    expect([built('hugo/plans'), site.page('hugo/done/index.html').texts('p > span')]).toEqual([[], ['plans']])
  })

  it('turn a page in Arabic from right to left', () => {
    expect(site.page('hugo/done/index.html').values('html, .recto', 'dir')).toEqual(['rtl', 'rtl'])
  })

  it("share a collection with Astro's glob(), in either order", () => {
    expect(built('first/a', 'first/b', 'second/a', 'second/b')).toHaveLength(4)
  })

  it('keep the ids and the text values of rectoLoader, which names rectoGlob for Markdown', () => {
    expect(dataOf('old/My Post')).toMatchObject({ pubDate: 'Jul 10 2022', pubdate: 'Jul 10 2022', count: '3' })
    expect(build.log).toMatch(/\[WARN\].*`old`.*MDX.*`rectoGlob`/)
  })

  it('publish one manual in two variants, each with its own numbers and pages', () => {
    expect(site.page('linux/guide/clay/index.html').texts('a[href="/linux/guide/fire/#fig:kiln"]')).toEqual([
      expect.stringContaining('Figure 2.2'),
    ])
    expect(site.page('mac/guide/index.html').texts('p a[href="#fig:kiln"]')).toEqual([
      expect.stringContaining('Figure 2.1'),
    ])
    expect(built('mac/guide/fire')).toEqual([])
  })

  it('map metadata onto a schema, and give every format to generateId', () => {
    expect(['2020-a-org', '2021-b-md', '2023-d-json'].map((id) => dataOf(`notes/${id}`))).toEqual([
      { title: 'A', year: 2020 },
      { title: 'B', year: 2021 },
      { title: 'D', year: 2023 },
    ])
    expect(build.log).not.toMatch(/No entry type/)
  })

  it('link to a Markdown page, which comes out as Astro makes it', () => {
    expect(site.page('notes/2020-a-org/index.html').texts('a[href="/notes/2021-b-md/"]')).toEqual(['shown'])
    expect(site.page('notes/2021-b-md/index.html').texts('main p')).toEqual(['{#fig:jar}', '@fig:jar'])
  })

  it('make text of a link to an entry with no route, and tell of a route that was not built', () => {
    expect(site.page('notes/2020-a-org/index.html').texts('p > span')).toEqual(['hidden'])
    expect(build.log).toMatch(/a\.org:3:.*draft-link/)
    expect(build.log).toMatch(/lost\/a\.org.*`\/lost\/a\/`.*no-route/)
  })

  it('make an entry of each post in a file of several', () => {
    expect(site.page('hugo/posts/first-post/index.html').values('a.recto-ref', 'href')).toEqual([
      '/hugo/posts/second/#fig:two',
    ])
  })
})
