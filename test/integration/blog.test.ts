import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { astroSite } from '../support/astro.ts'
import { blog, jarPost, kilnPost, markdownPost, orgPost } from '../support/blog.ts'
import { CROSSREF, CROSSREF_AGAIN, expectCrossref } from '../support/crossref.ts'
import { chapter, orgFigure } from '../support/samples.ts'
import { builtOnce } from '../support/suites.ts'

const PLAIN = `It's "5 -- 6" at 12:30, for $5 or $6 by @ann [@bob], {braces}.[^1]

## A heading

[Down](#a-heading), [gone](#nowhere), [out](other.html), ![Alone](./a.png)

> [!NOTE]
> Quoted

::: warning
Fenced
:::

\`\`\`text {1}
let a = '@fig:jar'
\`\`\`

[^1]: Note
`

describe('a blog with a schema of its own', () => {
  const files = blog("i18n: { defaultLocale: 'en', locales: ['en', 'de'] }, experimental: { incrementalBuild: true }")
  const site = astroSite({
    ...files,
    'src/content.config.ts': `import { glob } from 'astro/loaders'\n${files['src/content.config.ts'].replace('{ blog }', "{ blog, plain: defineCollection({ loader: glob({ base: 'src/plain', pattern: '*.md' }) }) }")}`,
    'src/content/blog/plain.md': markdownPost('Plain', 1) + PLAIN,
    'src/content/blog/all.md': markdownPost('All', 2) + CROSSREF,
    'src/content/blog/plans.md': `${markdownPost('Plans', 3, 'draft: true\n')}Secret words.`,
    'src/content/blog/toml.md':
      "+++\ntitle = 'Of TOML'\ndescription = ''\npubDate = 2022-07-04\nslug = 'other/place'\n+++\n## Far\n",
    'src/content/blog/trip/index.org': `${orgPost('Trip')}[[file:../plans.md][plans]] [[file:../ideas.org][ideas]] [[file:../toml.md][Of TOML]] [[file:../toml.md::*Far][Far]] [[file:../../../pages/about.md][About]] [[file:../My Post.org]]`,
    'src/content/blog/ideas.org': orgPost('Ideas', '#+draft: t'),
    'src/content/blog/moved.org': orgPost('Moved', '#+slug: 2022/new'),
    'src/content/blog/My Post.org': `${orgPost('Typed', '#+updatedDate: May 6 2024\n#+edition: 2\n#+topics: clay fire\n#+kiln.cone: 6\n#+kiln.gas: nil\n#+related: [jars, kiln]')}One /two/.\n* Three\nfour\n* Private :noexport:\nhidden`,
    'src/content/blog/books/guide.xml': `<book><info><title>Guide</title><meta name="pubDate" content="2022-07-11"/><meta name="heroImage" content="./cover.png"/></info>${chapter('fire', 'Fire', '<para><link xlink:href="../jars.md" xmlns:xlink="http://www.w3.org/1999/xlink">jars</link></para>').replace('</title>', '</title><abstract><para>Hot</para></abstract>')}</book>`,
    'src/pages/about.md':
      '---\ntitle: About\n---\n![Us](./a.png){#fig:us}\n\n@fig:kiln and [plans](../content/blog/plans.md)',
    'src/pages/all.mdx': CROSSREF_AGAIN,
    'src/pages/de/pots.org': orgFigure('fig:topf', 'Topf'),
    'src/content/blog/works.bib': '@book{lee, author = {Lee, Ann}, title = {Clay}, year = 2020}',
    'src/content/blog/cites.md': `${markdownPost('Cites', 5, 'bibliography: works.bib\n')}As [@lee, p. 2] says.`,
    'src/content/blog/cites-too.mdx': `${markdownPost('Too', 6, 'bibliography: works.bib\n')}As [@lee, p. 2] says.`,
    'src/plain/same.md': PLAIN,
    'src/plain/own.md': '![Own](./a.png){#fig:own}\n\n@fig:own @fig:kiln',
    'src/pages/plain/[id].astro': `---
import { getCollection, render } from 'astro:content'
export const getStaticPaths = async () => (await getCollection('plain')).map((entry) => ({ params: { id: entry.id }, props: { entry } }))
const { Content } = await render(Astro.props.entry)
---
<main><Content /></main>`,
    'src/pages/lists.astro': `---
import { getBacklinks, List } from 'astro-recto/components'
---
<List of="figure" /><i>{(await getBacklinks('/blog/kiln/')).map(({ url }) => url).join(' ')}</i>`,
  })
  const post = (id: string) => site.page(`blog/${id}/index.html`)
  const dataOf = (id: string) => JSON.parse(post(id).values('meta[name=entry]', 'content')[0])
  const linksOf = (page) =>
    page.values('a.recto-ref', 'href').map((href, index) => `${page.texts('a.recto-ref')[index]} ${href}`)
  const build = builtOnce(site)

  it("has posts in Markdown, MDX and Org that refer to each other's figures", () => {
    const [jar, bowl, kiln] = ['jars/#fig:jar', 'bowls/#fig:bowl', 'kiln/#fig:kiln'].map((to) => `Figure 1 /blog/${to}`)
    expect(linksOf(post('jars'))).toEqual([kiln, bowl, 'the kiln /blog/kiln/'])
    expect(linksOf(post('bowls'))).toEqual([kiln, jar])
    expect(linksOf(post('kiln'))).toEqual([jar, bowl, 'Bowls /blog/bowls/'])
    expect(linksOf(post('books/guide/fire'))).toEqual(['jars /blog/jars/'])
  })

  it("leaves Markdown's captions, images and components to Astro", () => {
    expect(post('jars').texts('figcaption, figcaption em')).toEqual(['Figure 1: A “tall” jar', 'jar'])
    expect(post('bowls').texts('aside figcaption')).toEqual(['Figure 1: A bowl for 2'])
    expect(post('bowls').count('[id="eq:half"] math mfrac')).toBe(1)
    for (const id of ['jars', 'bowls']) expect(post(id).count('figure > img[src$=".webp"]')).toBe(1)
  })

  it.each(['blog/all', 'all'])('gives /%s/ all the syntax for figures and references', (name) => {
    expectCrossref(site.page(`${name}/index.html`))
  })

  it('keeps the braces of a heading out of the contents', () => {
    expect(dataOf('all').headings[0]).toEqual({ depth: 2, slug: 'sec:throwing', text: 'Throwing “well”' })
  })

  it('renders a page with none of that syntax as Astro does alone', async () => {
    const { createSatteriMarkdownProcessor } = await import('@astrojs/markdown-satteri')
    const { code } = await (await createSatteriMarkdownProcessor()).render(PLAIN)
    expect(dataOf('plain').html).toBe(code)
    expect(site.page('plain/same/index.html').texts('main')).toEqual(post('plain').texts('main'))
  })

  it.each(['cites', 'cites-too'])('cites works in %s, and lists them', (id) => {
    expect(post(id).texts('.recto-citation, #ref-lee')).toEqual([
      '(Lee 2020, 2)',
      expect.stringMatching(/^Lee, Ann.*Clay/),
    ])
  })

  it('has one feed, with the full content of each format', () => {
    const feed = site.read('dist/rss.xml')
    for (const words of ['A kiln', 'A bowl for 2', 'A “tall”', '/blog/jars/#fig:jar']) expect(feed).toContain(words)
    expect(dataOf('kiln').html).toContain('href="/blog/jars/#fig:jar"')
  })

  it("gives entries the ids of Astro's glob()", () => {
    for (const id of ['trip', 'my-post', '2022/new', 'other/place'])
      expect(site.exists(`dist/blog/${id}/index.html`), id).toBe(true)
  })

  it('gives keywords the types that the schema wants, and the published words as the body', () => {
    expect(dataOf('my-post')).toMatchObject({
      pubDate: expect.stringMatching(/^2022-07-(?:09|10)/),
      updatedDate: '2024-05-06T00:00:00.000Z',
      edition: '2',
      topics: ['clay', 'fire'],
      kiln: { cone: 6, gas: false },
      related: [{ id: 'jars', collection: 'blog' }, { id: 'kiln' }],
      body: 'One two.\n\nThree\n\nfour',
    })
  })

  it('finds the images in metadata from the source, also for a chapter', () => {
    expect(['kiln', 'books/guide', 'books/guide/fire'].map((id) => post(id).count('#hero[src$=".webp"]'))).toEqual([
      1, 1, 1,
    ])
  })

  it('links to Markdown pages wherever they are', () => {
    expect(linksOf(post('trip'))).toEqual([
      'Of TOML /blog/other/place/',
      'Far /blog/other/place/#far',
      'About /about/',
      'Typed /blog/my-post/',
    ])
  })

  it('makes text of a link to a draft, warns, and publishes no source', () => {
    expect([post('trip').texts('main p > span'), site.page('about/index.html').texts('p > span')]).toEqual([
      ['plans', 'ideas'],
      ['plans'],
    ])
    expect(build.log.match(/\[draft-link\]/g)).toHaveLength(3)
    expect(fs.globSync('**/*.{md,mdx,org}', { cwd: path.join(site.dir, 'dist') })).toEqual([])
  })

  it('covers Markdown in lists and backlinks', () => {
    const lists = site.page('lists/index.html')
    expect(lists.texts('nav a')).toEqual(
      expect.arrayContaining(['Figure 1: A "tall" jar', 'Figure 1: Us', 'Figure 1: A kiln']),
    )
    expect(lists.texts('i')).toEqual(['/blog/bowls/ /blog/jars/ /about/'])
  })

  it("numbers a page of Astro's own glob(), and names rectoGlob for what would go stale", () => {
    expect(site.page('plain/own/index.html').texts('figcaption, a, .recto-unresolved')).toEqual([
      'Figure 1: Own',
      'Figure 1',
      'fig:kiln',
    ])
    expect(build.log).toMatch(/own\.md.*fig:kiln.*`rectoGlob\(\)`/)
  })

  it("takes a page's language from its route", () => {
    const pots = site.page('de/pots/index.html')
    expect([pots.values('html', 'lang'), pots.texts('figcaption')]).toEqual([['de'], ['Abbildung 1: Topf']])
  })

  it('warns of nothing else', () => {
    expect(build.log.match(/\[WARN\].*/g).filter((line) => !/draft-link|own\.md|\] 4 warnings/.test(line))).toEqual([])
  })

  it('shows no old text or number after an incremental build', async () => {
    site.write('src/content/blog/kiln.org', kilnPost(orgFigure('fig:new', 'New')))
    site.write('src/content/blog/jars.md', jarPost('![New](./a.png){#fig:newer}\n\n'))
    site.write('src/content/blog/works.bib', site.read('src/content/blog/works.bib').replace('2020', '2021'))
    site.write('src/content/blog/moved.org', `${orgPost('Moved', '#+slug: 2022/new')}Fresh words.`)
    const { status, log } = await site.build()
    expect(status, log).toBe(0)
    expect(post('2022/new').texts('main')).toEqual(['Fresh words.'])
    for (const id of ['cites', 'cites-too']) expect(post(id).texts('.recto-citation')).toEqual(['(Lee 2021, 2)'])
    expect(post('bowls').texts('a.recto-ref')).toEqual(['Figure 2', 'Figure 2'])
    expect(post('kiln').texts('a.recto-ref')[0]).toBe('Figure 2')
    expect(site.page('about/index.html').texts('a')).toEqual(['Figure 2'])
    expect(log.match(/\[draft-link\]/g)).toHaveLength(3)
    expect(log).toMatch(/my-post.*(?:cached|restored)/)
  })
})
