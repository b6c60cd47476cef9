import { describe, expect, it } from 'vitest'
import { convert, site } from '../../support/site.ts'

describe('HTML as a source', () => {
  it('keeps every attribute', async () => {
    const source = '<p class="lead" data-x="1" align="center" role="status" x-custom="y" hidden>kept</p>'
    expect((await convert('a.html', source)).html).toContain(source)
  })

  it('puts each heading in a section, at the level of its depth', async () => {
    const out = await convert(
      'a.html',
      '<h1 id="a" role="first">A</h1><p>x</p><h4>B</h4><h1>C</h1><section id="d"><h3>D</h3></section>',
    )
    expect(out.texts('.recto > section > h2')).toEqual(['A', 'C'])
    expect(out.texts('section > section > h3')).toEqual(['B', 'D'])
    expect([out.count('section.first > h2#a + p'), out.count('h3#d')]).toEqual([1, 1])
  })

  it('takes the title, language and description of a whole page', async () => {
    const { recto } = site({
      'a.html':
        '<!doctype html><html lang="de"><title>Ton</title><meta name="description" content="Über Ton"><body class="wide"><h1>Ton</h1><h2>Eins</h2>',
    })
    const out = await recto('convert a.html --standalone')
    expect([out.texts('title'), out.texts('h1'), out.texts('h2')]).toEqual([['Ton'], ['Ton'], ['Eins']])
    expect([out.count('.recto.wide[lang=de]'), out.values('meta[name=description]', 'content')]).toEqual([
      1,
      ['Über Ton'],
    ])
  })

  it('links to other sources as pages, and leaves other links alone', async () => {
    const { recto, page } = site({
      'a.html':
        '<a href="b.org#x">one</a><a href="c.html">two</a><a href="gone.html#y">three</a><a href="#top">four</a>',
      'b.org': '<<x>>',
      'c.html': 'x',
    })
    expect((await recto('convert a.html b.org c.html --out out')).stderr).toBe('')
    expect(page('out/a.html').values('.recto a', 'href')).toEqual(['b.html#x', 'c.html', 'gone.html#y', '#top'])
  })

  it.each([300, 200_000])('refuses %i levels of nesting by naming the limit', async (depth) => {
    const out = await convert('a.html', '<div>'.repeat(depth))
    expect([out.status, out.stderr]).toEqual([1, expect.stringMatching(/a\.html:1:\d+: error: .*limits\.nesting/)])
  })
})
