import { describe, expect, it, onTestFinished } from 'vitest'
import { astroSite, collection, config, freePort, inventoryOf, start, whenServing } from '../support/astro.ts'
import { book, chapter, docbookFigure, orgFigure } from '../support/samples.ts'
import { page } from '../support/site.ts'
import { builtOnce } from '../support/suites.ts'

const documents = {
  'src/content/manual/guide.xml': book(
    chapter('fire', 'Fire', docbookFigure('fig:kiln', 'Kiln') + docbookFigure('fig:door', 'Door')) +
      chapter('cool', 'Cool', '<?dbhtml filename="cool.html"?><para>x</para>'),
  ),
  'src/pages/notes/index.org': `${orgFigure('fig:jar', 'A $x^2$ jar')}cref:fig:kiln [[file:../other.org][other]]`,
  'src/pages/other.org': 'cref:fig:jar',
}

async function built(files) {
  const site = astroSite({ ...collection(), ...documents, ...files })
  onTestFinished(site.remove)
  const { status, log } = await site.build()
  expect(status, log).toBe(0)
  return site
}

describe.each([
  ["trailingSlash: 'never'", ['/manual/guide/fire', '/other', '/notes'], 'notes/index.html', 'other/index.html'],
  ["build: { format: 'file' }", ['/manual/guide/fire.html', '/other.html', '/notes.html'], 'notes.html', 'other.html'],
  [
    "build: { format: 'preserve' }",
    ['/manual/guide/fire.html', '/other.html', '/notes/'],
    'notes/index.html',
    'other.html',
  ],
])('under a base and %s', (setting, routes, notesFile, otherFile) => {
  const site = astroSite({
    ...collection(),
    ...documents,
    'astro.config.mjs': config("{ redirects: 'docbook-xsl', inventory: true }", `base: '/pots', ${setting}`),
    'src/pages/other.org': '#+hugo_base_dir: ..\n#+hugo_aliases: /old/ /kept.html\ncref:fig:jar',
    'public/kept.html': 'Mine',
  })
  const [fire, other, notes] = routes.map((route) => `/pots${route}`)
  builtOnce(site)

  it('links lead to their pages', () => {
    const links = [notesFile, otherFile].flatMap((name) => site.page(name).values('a.recto-ref', 'href'))
    expect(links).toEqual([`${fire}#fig:kiln`, other, `${notes}#fig:jar`])
  })

  it("old addresses do too, and none hides a file of the site's own", () => {
    const targets = ['manual/guide/ch01.html', 'old/index.html'].flatMap((name) => site.page(name).values('a', 'href'))
    expect([...targets, site.read('dist/kept.html')]).toEqual([fire, other, 'Mine'])
  })

  it("a server that answers with the old file of a page's name shows the page", () => {
    expect(site.page('manual/guide/cool.html').texts('h1')).toEqual(['Chapter 2. Cool'])
  })

  it('the inventory starts from the base', () => {
    expect(inventoryOf(site)).toContain(`fig:kiln std:label -1 ${routes[0].slice(1)}#`)
  })
})

it('renders on demand with the Node adapter, components and MDX too, with the sources gone', async () => {
  const site = await built({
    'astro.config.mjs': config(
      '',
      "output: 'server', adapter: node({ mode: 'standalone' })",
      "import node from '@astrojs/node'\nimport mdx from '@astrojs/mdx'",
    ).replace('[recto()]', '[recto(), mdx()]'),
    ...collection("{ url: '/handbook/<id>/' }"),
    'src/pages/manual/[...id].astro': '',
    'src/pages/handbook/[...id].astro': collection()['src/pages/manual/[...id].astro'].replace(
      /export const getStaticPaths.*\nconst \{ entry.*/,
      "const entry = (await getCollection('manual')).find(({ id }) => id === Astro.params.id)",
    ),
    'src/pages/post.mdx': `import { List, Ref } from 'astro-recto/components'\n\nSee <Ref to={['fig:door', 'fig:kiln']} />.\n\n<List of="figure" />`,
  })
  for (const name of Object.keys(documents)) site.write(name, '')
  const port = await freePort()
  const server = await whenServing(
    start(process.execPath, ['dist/server/entry.mjs'], site.dir, { HOST: '127.0.0.1', PORT: port }),
    port,
  )
  onTestFinished(server.stop)
  const get = async (url: string) => page(await (await fetch(server.origin + url)).text())

  expect((await get('/notes/')).texts('a[href="/handbook/guide/fire/#fig:kiln"]')).toEqual(['Figure 1.1'])
  const fire = await get('/handbook/guide/fire/')
  expect(fire.texts('figcaption, .recto-pager a, .recto-backlinks a')).toEqual([
    'Figure 1.1: Kiln',
    'Figure 1.2: Door',
    'Previous B',
    'Next Chapter 2. Cool',
    'index',
  ])
  expect((await fetch(server.origin + fire.values('img', 'src')[0])).headers.get('content-type')).toBe('image/webp')
  const post = await get('/post/')
  expect([post.texts('p'), post.count('nav a'), post.count('nav math')]).toEqual([['See Figures 1.1 and 1.2.'], 3, 1])
})
