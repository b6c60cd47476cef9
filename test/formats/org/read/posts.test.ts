import { describe, expect, it } from 'vitest'
import { site } from '../../../support/site.ts'
import { HUGO, post, posts, read } from '../support.ts'

async function publish(text: string, files = {}, options = {}) {
  const folder = site({ 'in/all.org': text, 'c.json': JSON.stringify({ highlight: false, ...options }), ...files })
  return { ...folder, ...(await folder.recto('convert in --out out --config c.json')), page: folder.page }
}

const ids = (text: string, options = {}) => read(text, options).pieces?.map((piece) => piece.id('blog/all'))

describe('a file of posts', () => {
  const BLOG = `${HUGO}secret
* Ideas
#+description: secret
secret
* Pots
${post('** DONE First', 'first')}One[fn:a], [[*Second][next]], [[*Glaze]], [[*Third][draft]].
*** Setup
#+caption: A jar
[[./jar.png]]
${post('** Second', 'second', ':EXPORT_HUGO_SECTION: notes')}Two[fn:b].
*** Setup
#+caption: A lid
[[./lid.png]]
*** Glaze
${post('** TODO Third', 'third')}secret
* Footnotes
[fn:a] Of the first, with another.[fn:b]
[fn:b] Of the second.
[fn:c] secret`

  it('gives each its own page, headings, numbers and footnotes', async () => {
    const { page, exists } = await publish(BLOG)
    const [first, second] = [page('out/first.html'), page('out/notes/second.html')]
    expect([exists('out/all.html'), exists('out/third.html')]).toEqual([false, false])
    expect([first.texts('h1, h2#setup'), second.texts('h1, h2#setup, figcaption')]).toEqual([
      ['First', 'Setup'],
      ['Second', 'Setup', 'Figure 1: A lid'],
    ])
    expect([first.count('.recto-footnotes li'), second.count('.recto-footnotes li')]).toEqual([2, 1])
    expect(first.html + second.html).not.toContain('secret')
  })

  it('links them to each other, but not to a draft', async () => {
    const { page, stderr } = await publish(BLOG)
    expect(page('out/first.html').values('main a.recto-ref', 'href')).toEqual([
      'notes/second.html',
      'notes/second.html#glaze',
    ])
    expect(stderr).toMatch(/all\.org:11:\d+.*draft-link/)
  })

  it('reports a state that it was not told of, once', async () => {
    const text = `${HUGO}${post('* IDEA A', 'a')}${post('* IDEA B', 'b')}`
    expect((await publish(text)).stderr.match(/`IDEA` is no known state/g)).toHaveLength(1)
    expect(read(text, { orgSetup: '#+todo: IDEA | DONE' }).pieces.map(({ isDraft }) => isDraft)).toEqual([true, true])
  })

  it('cites from a bibliography that a loose note links to', async () => {
    const bib = { 'in/r.bib': '@book{lee, author={Ann Lee}, title={Clay}, year=2020}' }
    const { page } = await publish(`${HUGO}${post('* A', 'a')}cite:lee\n* References\nbibliography:r.bib`, bib)
    expect(page('out/a.html').texts('.recto-citation').join()).toContain('Lee')
  })

  it('takes the former name of a section fragment', () => {
    expect(ids(HUGO + post('* A', 'a', ':EXPORT_HUGO_SECTION*: old'))).toEqual(['old/a'])
  })

  it('is its published posts on standard output', async () => {
    const { texts, stdout } = await site({ 'all.org': BLOG }).recto('convert all.org')
    expect(texts('section > h2')).toEqual(expect.arrayContaining(['First', 'Second']))
    expect(stdout).not.toContain('secret')
  })

  it('is one only for ox-hugo, unless `subtrees` says otherwise', async () => {
    const plain = post('* A', 'a')
    expect([ids(HUGO + plain), ids(plain), ids(plain, { subtrees: true })]).toEqual([['a'], undefined, ['blog/a']])
    expect([ids(HUGO + plain, { subtrees: false }), ids(plain, { orgSetup: HUGO })]).toEqual([undefined, ['a']])
    expect((await publish(plain)).stderr).toMatch(/all\.org:1:1.*subtrees: true/)
  })

  it('names a post by its section, fragments, bundles and file name', () => {
    const text = [
      `${HUGO}#+hugo_section: doc\n`,
      post('* A', 'a.md'),
      post('* Home', '_index', ':EXPORT_HUGO_SECTION: /'),
      post('* B', '_index', ':EXPORT_HUGO_SECTION_FRAG: one'),
      post('** C', 'index', ':EXPORT_HUGO_SECTION_FRAG: two', ':EXPORT_HUGO_BUNDLE: c'),
      post('*** D', 'd', ':EXPORT_HUGO_BUNDLE: more'),
      post('* E', '../../e'),
    ]
    expect(ids(text.join(''))).toEqual(['doc/a', 'index', 'doc/one', 'doc/one/two/c', 'doc/one/two/c/more/d', 'doc/e'])
  })

  it.each([
    '* COMMENT Later',
    '* Later :noexport:',
    '* Old :ARCHIVE:',
    '#+tags: [ noexport : wip ]\n* Later :wip:',
    '#+options: tasks:done\n* TODO Later',
  ])('has no post under %j', (above) => {
    expect(ids(`${HUGO}${post('* A', 'a')}* Notes\n${above}\n${post('** B', 'b')}`)).toEqual(['a'])
  })

  it('has only the selected posts', () => {
    expect(ids(`${HUGO}#+select_tags: out\n${post('* A :out:', 'a')}${post('* B', 'b')}`)).toEqual(['a'])
  })

  it.each([
    ['* TODO A', '', true],
    ['* DRAFT A', '', true],
    ['#+todo: IDEA | OUT\n* IDEA A', '', true],
    ['* A', ':EXPORT_HUGO_DRAFT: true', true],
    ['#+hugo_draft: true\n* A', '', true],
    ['#+hugo_draft: true\n* DONE A', '', false],
    ['* TODO Series\n** A', '', false],
  ])('knows whether %j %s is a draft', (heading, property, isDraft) => {
    const text = HUGO + post(heading, 'a', ...(property ? [property] : []))
    expect([read(text).pieces[0].isDraft, posts(text)[0].metadata]).toMatchObject([
      isDraft,
      { draft: isDraft, title: 'A' },
    ])
  })

  it('leaves a post inside another out of that one, and all else at its line', async () => {
    const inner = `${post('** TODO B', 'b')}secret\n** COMMENT C\n${post('*** D', 'd')}*** E\nsecret\n`
    const { page, stderr } = await publish(`${HUGO}${post('* A', 'a')}${inner}** F\n[[nothing]]`)
    expect([page('out/a.html').texts('main h2'), page('out/a.html').html.includes('secret')]).toEqual([['F'], false])
    expect(stderr).toMatch(/all\.org:19:1.*nothing/)
  })

  it('says when a post is none because its properties are out of place', async () => {
    const { stderr, exists } = await publish(HUGO + post('* A', 'a') + post('* B\n', 'b'))
    expect([exists('out/b.html'), stderr]).toEqual([false, expect.stringMatching(/all\.org:6:1.*no post/)])
  })

  it('keeps the later of two with one name, and says so', async () => {
    const { page, stderr, status } = await publish(HUGO + post('* A', 'a') + post('* B', 'a') + post('* TODO C', 'a'))
    expect([status, page('out/a.html').texts('h1')]).toEqual([0, ['B']])
    expect(stderr).toMatch(/all\.org:2:1.*line 6.*duplicate-page/)
  })

  it('shares macros, named code and text with all posts, and options with none', async () => {
    const text = `${HUGO}#+include: "macros.org"
${post('* A', 'a', ':EXPORT_OPTIONS: ^:t')}#+macro: cone six
a_b {{{kiln}}}
${post('* B', 'b')}a_b {{{cone}}}
#+include: "all.org::*Shared" :only-contents t
#+begin_src sh :noweb yes
<<fire>>
#+end_src
* Shared
Wear gloves.
#+name: fire
#+begin_src sh :exports none
light
#+end_src`
    const { page } = await publish(text, { 'in/macros.org': '#+macro: kiln gas' })
    expect(page('out/a.html').texts('main p, sub')).toEqual(['ab gas', 'b'])
    expect(page('out/b.html').texts('main p, pre')).toEqual(['a_b six', 'Wear gloves.', 'light'])
  })

  it('counts the growth of all posts against one limit', async () => {
    const many = Array.from({ length: 20 }, (_, index) => `${post('* A', `a${index}`)}{{{m}}}\n`).join('')
    const { stderr } = await publish(
      `${HUGO}#+macro: m ${'x'.repeat(100)}\n${many}`,
      {},
      { limits: { macroExpansion: 1000 } },
    )
    expect(stderr).toContain('limits.macroExpansion')
  })
})

describe('a save', () => {
  const text = `${HUGO}* Pots :clay:\nloose\n${post('** A', 'a')}one[fn:1]\n${post('** B', 'b')}two\n* Footnotes\n[fn:1] note\n`

  it.each([
    ['one', 'more\nlines', ['a']],
    ['two', 'more', ['b']],
    ['note\n', 'remark\n', ['a']],
    ['loose', 'longer\nloose', []],
    [':clay:', ':glaze:', ['a', 'b']],
    ['** B', '** TODO B', ['b']],
    ['* Pots', '#+macro: m x\n* Pots', ['a', 'b']],
  ])('that turns %j into %j changes only %j', (from, to, changed) => {
    const memory = new Map()
    const stamps = new Set(read(text, {}, memory).pieces.map(({ stamp }) => stamp))
    const { pieces } = read(text.replace(from, to), {}, memory)
    expect(pieces.filter(({ stamp }) => !stamps.has(stamp)).map(({ id }) => id('all'))).toEqual(changed)
  })
})

describe('a whole file with an excluded tag', () => {
  it.each(['#+filetags: :a:noexport:', '#+hugo_tags: noexport'])('has no page for ox-hugo with %s', async (line) => {
    const { exists, stderr } = await publish(`${HUGO}${line}\nsecret\n#+include: b.org`, { 'in/b.org': 'secret' })
    expect([exists('out/all.html'), exists('out/b.html')]).toEqual([false, false])
    expect(stderr).toContain('it is tagged `noexport`')
  })

  it('keeps its first text otherwise, as in Emacs', async () => {
    expect((await publish('#+filetags: noexport\nshown')).page('out/all.html').html).toContain('shown')
  })
})

describe('an included file', () => {
  const POSTS = `${post('* DONE In', 'in')}shown\n${post('* TODO T', 't')}secret\n${post('* DRAFT D', 'd')}secret
* Marked\n:PROPERTIES:\n:EXPORT_HUGO_DRAFT: t\n:END:\n${post('** M', 'm')}secret\n`

  it.each([
    ['a post', HUGO + post('* A', 'all')],
    ['a whole file for ox-hugo', HUGO],
    ['a whole file that is so by a property', ':PROPERTIES:\n:EXPORT_HUGO_BASE_DIR: .\n:END:\n'],
  ])('brings no draft into %s', async (_, start) => {
    const { html } = (await publish(`${start}#+include: part.org`, { 'in/part.org': POSTS })).page('out/all.html')
    expect([html.includes('shown'), html.includes('secret')]).toEqual([true, false])
  })

  const marked = (property: string) => `** Marked\n:PROPERTIES:\n${property}\n:END:\n`
  it.each([
    ['its custom front matter', post('** D', 'd', ':EXPORT_HUGO_CUSTOM_FRONT_MATTER: :draft true')],
    ['the custom front matter above it', marked(':EXPORT_HUGO_CUSTOM_FRONT_MATTER: :draft t') + post('*** D', 'd')],
    ['`EXPORT_DRAFT`', post('** D', 'd', ':EXPORT_DRAFT: t')],
    ['a keyword in it', `${post('** D', 'd')}#+hugo_draft: true\n`],
  ])('brings no post that is a draft by %s', async (_, draft) => {
    const files = { 'in/part.org': `* Posts\n${post('** In', 'in')}shown\n${draft}secret\n` }
    const { html } = (await publish(`${HUGO}#+include: part.org`, files)).page('out/all.html')
    expect([html.includes('shown'), html.includes('secret')]).toEqual([true, false])
  })

  it.each([
    ['its file', '#+hugo_draft: true\n'],
    ['a heading above the part', marked(':EXPORT_HUGO_DRAFT: t')],
  ])('brings no part that is a draft by %s', async (_, above) => {
    const files = { 'in/blog.org': `${HUGO}${above}${post('*** DONE In', 'in')}shown\n${post('*** D', 'd')}secret\n` }
    const { html } = (await publish('#+include: "blog.org::*In"\n#+include: "blog.org::*D"', files)).page(
      'out/all.html',
    )
    expect([html.includes('shown'), html.includes('secret')]).toEqual([true, false])
  })

  it.each([
    ['a keyword', HUGO],
    ['a property of a heading', marked(':EXPORT_HUGO_BASE_DIR: .')],
    ['a property of the file', ':PROPERTIES:\n:EXPORT_HUGO_BASE_DIR: .\n:END:\n'],
  ])('keeps its pages and its loose notes if it is a file of posts by %s', async (_, start) => {
    const { page, stderr } = await publish('#+include: blog.org', { 'in/blog.org': `${start}secret\n${POSTS}` })
    expect(page('out/in.html').html).toContain('shown')
    expect(page('out/all.html').html).not.toContain('secret')
    expect(stderr).toMatch(/all\.org:1:1: warning: `blog\.org` is not included/)
  })

  it('is shown whole where subtrees are not documents', async () => {
    const { page } = await publish('#+include: part.org', { 'in/part.org': POSTS })
    expect(page('out/all.html').html).toContain('secret')
  })

  it('gives no metadata from under a private heading', async () => {
    const text = '#+date: 2030-01-02\n{{{m}}}\n* Setup :noexport:\n#+author: Ann\n#+mood: own\n#+include: part.org'
    const part = '#+title: secret\n#+client: secret\n#+macro: m shown'
    const { stdout } = await site({ 'a.org': text, 'part.org': part }).recto('convert a.org --to json')
    expect(JSON.parse(stdout).metadata).toMatchObject({ author: 'Ann', mood: 'own' })
    expect([stdout.includes('shown'), stdout.includes('secret')]).toEqual([true, false])
  })
})

describe('the metadata of a post', () => {
  const metadata = (text: string) => posts(HUGO + text).at(-1).metadata

  it('is inherited from its file and the headings above it, but for what names a document', () => {
    const text = `#+title: Blog\n#+author: Ann\n#+filetags: pots
* Clay :@craft:raw_clay:
:PROPERTIES:
:EXPORT_TITLE: Clay
:EXPORT_DATE: 2030-01-02
:EXPORT_HUGO_WEIGHT: auto
:EXPORT_HUGO_CUSTOM_FRONT_MATTER: :toc t
:END:
${post('** Z', 'z')}${post('** On *slip* :wood__firing:', 'a', ':EXPORT_HUGO_CUSTOM_FRONT_MATTER+: :cone 6', ':EXPORT_heroImage: x')}`
    expect(metadata(text)).toEqual({
      title: 'On slip',
      author: 'Ann',
      authors: ['Ann'],
      date: new Date('2030-01-02'),
      tags: ['pots', 'raw-clay', 'wood firing'],
      categories: ['craft'],
      weight: 2002,
      toc: true,
      cone: 6,
      heroImage: 'x',
      heroimage: 'x',
      draft: false,
    })
  })

  it('has nothing from under a private heading', () => {
    const text = `${post('* A', 'a')}** B :noexport:\n#+hugo_tags: secret\n#+keywords: secret`
    expect(metadata(text)).toEqual({ title: 'A', draft: false })
  })

  it('takes a draft, a list in brackets and a lone alias from custom front matter', () => {
    const text = post('* A', 'a', ':EXPORT_HUGO_CUSTOM_FRONT_MATTER: :draft true :series ["a b", "c"] :aliases /s')
    expect(metadata(text)).toMatchObject({ draft: true, series: ['a b', 'c'], aliases: ['/s'] })
    expect(read(HUGO + text).pieces[0].isDraft).toBe(true)
  })

  it('takes its dates from the planning line first', () => {
    const heading = '* DONE A\nCLOSED: [2030-01-02 Wed 10:00] SCHEDULED: <2030-02-01 Fri>'
    expect(metadata(post(heading, 'a', ':EXPORT_DATE: 2029-01-01', ':EXPORT_HUGO_LASTMOD: 2030-03-01'))).toMatchObject({
      date: new Date('2030-01-02T10:00Z'),
      publishDate: new Date('2030-02-01'),
      lastmod: new Date('2030-03-01'),
    })
  })

  it('takes them from a logbook that is shown', () => {
    const log = ':LOGBOOK:\n- Note taken on [2030-03-01 Fri]\n- State "DONE" from "TODO" [2030-01-02 Wed]\n:END:'
    expect(metadata(post('* A', 'a', ':EXPORT_OPTIONS: d:t') + log)).toMatchObject({
      date: new Date('2030-01-02'),
      lastmod: new Date('2030-03-01'),
    })
  })

  it('has its slug, menu, and aliases as paths', () => {
    const properties = [':EXPORT_HUGO_SLUG: s', ':EXPORT_HUGO_ALIASES: old /older/', ':EXPORT_HUGO_MENU: :menu main']
    expect(metadata(post('* A', 'a', ...properties))).toMatchObject({
      slug: 's',
      aliases: ['/posts/old', '/older/'],
      menu: { main: { weight: 1001 } },
    })
  })
})
