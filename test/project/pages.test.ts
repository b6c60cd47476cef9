import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { article } from '../support/samples.ts'
import { convert, site } from '../support/site.ts'

const manualPage = (name: string, body: string) =>
  `<refentry id="${name}"><refnamediv><refname>${name}</refname><refpurpose>p</refpurpose></refnamediv><refsect1><title>Use</title>${body}</refsect1></refentry>`

async function build(files: Record<string, string>) {
  const folder = site(Object.fromEntries(Object.entries(files).map(([name, text]) => [`in/${name}`, text])))
  const run = await folder.recto('convert in --out out --strict')
  const pages = fs.globSync('**/*.html', { cwd: path.join(folder.dir, 'out') }).sort()
  return { ...run, pages, page: (name: string) => folder.page(`out/${name}`) }
}

describe('a file that another includes', () => {
  it('keeps its page if it lends a part, and links go to the lender', async () => {
    const out = await build({
      'a.xml': manualPage('a', '<xi:include href="z.xml" xpointer="care"/>'),
      'b.xml': manualPage('b', '<para><link linkend="care">care</link></para>'),
      'z.xml': manualPage('z', '<para id="care">Wear gloves.</para>'),
    })
    expect([out.pages, out.stderr]).toEqual([['a.html', 'b.html', 'z.html'], ''])
    expect(out.page('b.html').values('main p a', 'href')).toEqual(['z.html#care'])
  })

  it.each([':lines "3-4"', 'src org', 'example'])(
    'keeps its page if it has a title and is included with %s',
    async (how) => {
      const out = await build({
        'index.org': `#+include: "post.org" ${how}\n\n[[file:post.org]]`,
        'post.org': '#+title: Post\n\nOne.\n\nTwo.',
      })
      expect([out.pages, out.page('index.html').values('main a', 'href')]).toEqual([
        ['index.html', 'post.html'],
        ['post.html'],
      ])
    },
  )

  it('has no page if it is only snippets, which is a note that passes `strict`', async () => {
    const out = await build({
      'a.xml': article('<xi:include href="bits.xml" xpointer="h"/>'),
      'bits.xml': '<itemizedlist><listitem><para id="h">Helps.</para></listitem></itemizedlist>',
    })
    expect([out.pages, out.status, out.stderr]).toEqual([
      ['a.html'],
      0,
      expect.stringMatching(/bits\.xml: note: .*no title/),
    ])
  })

  it('has no page and no message if it holds settings, or is other XML that is shown', async () => {
    const out = await build({
      'a.org': '#+setupfile: setup.org\n#+include: "pom.xml" src xml',
      'setup.org': '#+options: ^:nil',
      'pom.xml': '<project/>',
    })
    expect([out.pages, out.stderr]).toEqual([['a.html'], ''])
  })

  it('has no page if it is included whole, and a link to it leads to its text', async () => {
    const out = await build({
      'book.org': '#+title: Book\n[[file:part.org][here]] [[file:book.org][top]]\n* First\n#+include: "part.org"',
      'part.org': '#+title: Part\n* Clay',
      'b.org': '[[file:part.org]]',
    })
    expect(out.pages).toEqual(['b.html', 'book.html'])
    expect(out.page('b.html').values('main a', 'href')).toEqual(['book.html#clay'])
    expect(out.page('book.html').values('main p a', 'href')).toEqual(['#clay', 'book.html'])
  })

  it('keeps its page if only a file without a page includes it', async () => {
    const out = await build({
      'a.org': '#+include: "bits.org" :lines "1-2"',
      'bits.org': 'One.\n#+include: "c.org"',
      'c.org': 'Text.',
    })
    expect(out.pages).toEqual(['a.html', 'c.html'])
  })

  it('is not said to clash with itself when it is included twice', async () => {
    const include = '<xi:include href="bits.xml"/>'
    const out = await build({ 'a.xml': article(include + include), 'bits.xml': '<para id="new">New.</para>' })
    expect([out.stderr, out.page('a.html').values('main p', 'id')]).toEqual(['', ['new', 'new-1']])
  })
})

describe('a folder of sources', () => {
  it('may have a folder whose name ends as a source does', async () => {
    expect((await build({ 'example.org/index.org': '[[./jar.png]]' })).pages).toEqual(['example.org/index.html'])
  })

  it('reports a link that leads nowhere, and a folder that cannot be read', async () => {
    const { recto, dir } = site({ 'a.org': 'A', 'shut/b.org': 'B' })
    fs.symlinkSync('gone.org', path.join(dir, 'c.org'))
    fs.symlinkSync('me@host.1', path.join(dir, '.#a.org'))
    // Root may read any folder, so the refusal is the mock's.
    const { readdir } = fs
    const refusal = Object.assign(new Error(), { code: 'EACCES', syscall: 'scandir' })
    const spy = vi
      .spyOn(fs, 'readdir')
      .mockImplementation((folder, options, done) =>
        folder.includes('shut') ? done(refusal) : readdir(folder, options, done),
      )
    const { stderr } = await recto('check .').finally(() => spy.mockRestore())
    expect(stderr.split('\n')).toEqual([
      expect.stringMatching(/^c\.org: warning: .*leads nowhere/),
      expect.stringMatching(/^shut: warning: .*permission is denied/),
      '2 warnings',
      '',
    ])
  })
})

describe('a link to the source of a page', () => {
  it('leads to the page from any format, also with a fragment that is no target', async () => {
    const { recto, page } = site({
      'a.xml': article('<para><ulink url="b.md">b</ulink><link xlink:href="c.org#own">c</link></para>'),
      'b.md': '# B',
      'c.org': 'C',
    })
    expect((await recto('convert a.xml b.md c.org --out out')).stderr).toBe('')
    expect(page('out/a.html').values('main a', 'href')).toEqual(['b.html', 'c.html#own'])
  })

  it('is found by `paths`, as an image is', async () => {
    const { recto, page } = site({
      'in/a.md': '[b](~/notes/b.md) ![](/srv/jar.png)',
      'in/b.md': '# B',
      'c.json': '{"paths": {"~/notes/": "in", "/srv": "in"}}',
    })
    expect((await recto('convert in --from markdown --out out --config c.json')).stderr).toBe('')
    expect([page('out/a.html').values('main a', 'href'), page('out/a.html').values('img', 'src')]).toEqual([
      ['b.html'],
      ['jar.png'],
    ])
  })
})

it('a footnote in a link is called after the link', async () => {
  const out = await convert('a.md', '[a[^1] b](https://example.org)\n\n[^1]: n')
  expect([out.texts('p > a[href^=https]'), out.texts('a[href^=https] + sup')]).toEqual([['a b'], ['1']])
})
