import { describe, expect, it, onTestFinished } from 'vitest'
import { astroSite, collection, config, freePort, start, whenServing } from '../support/astro.ts'
import { book, chapter, docbookFigure, orgFigure } from '../support/samples.ts'
import { page } from '../support/site.ts'

const documents = {
  'src/content/manual/guide.xml': book(
    chapter('fire', 'Fire', docbookFigure('fig:kiln', 'Kiln') + docbookFigure('fig:door', 'Door')),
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

describe('links', () => {
  it.each([
    [
      "trailingSlash: 'never'",
      'notes/index.html',
      'other/index.html',
      ['/manual/guide/fire#fig:kiln', '/other', '/notes#fig:jar'],
    ],
    [
      "build: { format: 'file' }",
      'notes.html',
      'other.html',
      ['/manual/guide/fire.html#fig:kiln', '/other.html', '/notes.html#fig:jar'],
    ],
    [
      "build: { format: 'preserve' }",
      'notes/index.html',
      'other.html',
      ['/manual/guide/fire.html#fig:kiln', '/other.html', '/notes/#fig:jar'],
    ],
  ])('follow %s', async (setting, notes, other, expected) => {
    const site = await built({ 'astro.config.mjs': config('', setting) })
    expect([notes, other].flatMap((name) => site.page(name).values('a.recto-ref', 'href'))).toEqual(expected)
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
    'index',
  ])
  expect((await fetch(server.origin + fire.values('img', 'src')[0])).headers.get('content-type')).toBe('image/webp')
  const post = await get('/post/')
  expect([post.texts('p'), post.count('nav a'), post.count('nav math')]).toEqual([['See Figures 1.1 and 1.2.'], 3, 1])
})
