import { describe, expect, it } from 'vitest'
import { site } from '../../../support/site.ts'
import { org, read, withHooks } from '../support.ts'

describe('orgSetup', () => {
  const orgSetup = '#+options: ^:{}\n#+link: bug https://example.org/%s\n#+author: Ann\n#+todo: NEXT | DONE'

  it('holds for a file', async () => {
    const { count, values, texts } = await org('* NEXT a_b [[bug:7]]', { orgSetup })
    expect([count('sub'), values('a', 'href'), texts('.recto-todo')]).toEqual([0, ['https://example.org/7'], ['NEXT']])
  })

  it("yields to the file's own settings", async () => {
    expect((await org('#+options: ^:t\nH_2', { orgSetup })).texts('sub')).toEqual(['2'])
    expect([read('', { orgSetup }).metadata.author, read('#+author: Bo', { orgSetup }).metadata.author]).toEqual([
      'Ann',
      'Bo',
    ])
  })

  it('is named in a message about it', async () => {
    expect((await org('a', { orgSetup: '\n#+setupfile: gone.org' })).stderr).toMatch(/^orgSetup:2:1/)
  })
})

it('finds links, images, attachments and includes through `paths`', async () => {
  const { recto, page } = site({
    'c.json': JSON.stringify({ paths: { '~/notes/': 'in/', 'https://old.example/': 'in/' } }),
    'in/a.org': `[[~/notes/jar.png]] [[file:~/notes/b.org][b]] [[https://old.example/b.html][old]]
#+include: "~/notes/c.txt" example
* A\n:PROPERTIES:\n:DIR: ~/notes/\n:END:\n[[attachment:lid.png]]`,
    'in/b.org': '#+title: B',
    'in/c.txt': 'included',
  })
  expect((await recto('convert in --out out --config c.json --strict')).status).toBe(0)
  const { values, texts } = page('out/a.html')
  expect([values('img', 'src'), values('main p a', 'href'), texts('pre')]).toEqual([
    ['jar.png', 'lid.png'],
    ['b.html', 'b.html'],
    ['included'],
  ])
})

describe('a link type', () => {
  it('may give markup, anew for each link', async () => {
    const hooks = `linkTypes: {
      yt: (id, description) => ({ type: 'element', tagName: 'iframe', properties: { src: '/' + id, title: description } }),
      key: (_, __, children) => ({ type: 'element', tagName: 'kbd', properties: {}, children }),
    }`
    const { values, texts } = await withHooks('[[yt:a][A /kiln/]] yt:bc [[key:x][*C-c*]]', hooks)
    expect([values('iframe', 'src'), values('iframe', 'title'), texts('kbd > strong')]).toEqual([
      ['/a', '/bc'],
      ['A kiln', ''],
      ['C-c'],
    ])
  })

  it('is named when it gives something else', async () => {
    expect((await withHooks('[[yt:a]]', 'linkTypes: { yt: () => 7 }')).stderr).toMatch(/a\.org:1:1.*linkTypes\.yt/)
  })

  it('is suggested for a link of an unknown type, but not for a figure', async () => {
    expect((await org('[[clip:abc]]')).stderr).toContain('linkTypes')
    expect((await org('[[fig:abc]]')).stderr).not.toContain('linkTypes')
  })
})

describe('a TeX command in prose', () => {
  it('is reported once for each name, as advice', async () => {
    const { stderr, status, texts } = await org('\\ac{pid} \\ac{a{b}} \\emph{c \\textbf{d}} \\today', { strict: true })
    expect([status, texts('p'), texts('em > strong')]).toEqual([0, ['\\ac{pid} \\ac{a{b}} c d \\today'], ['d']])
    expect(stderr.match(/a\.org:.*/g)).toEqual([expect.stringMatching(/1:1.*`\\ac`.*`texCommands`/)])
  })

  it('is what its hook gives', async () => {
    const hooks = "texCommands: { ac: (key) => key.toUpperCase(), pair: '*$2* $1' }"
    const { texts, stderr } = await withHooks('\\pair[x]{\\ac{pid}}{a\nb}', hooks)
    expect([texts('p'), texts('strong'), stderr]).toEqual([['a b PID'], ['a b'], ''])
  })
})
