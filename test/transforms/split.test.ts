import { describe, expect, it } from 'vitest'
import { book, chapter, docbookFigure } from '../support/samples.ts'
import { site } from '../support/site.ts'

const section = (id: string, content = '<para>x</para>') =>
  `<section id="${id}"><title>On ${id}</title>${content}</section>`

async function split(source: string, options = {}) {
  const folder = site({ 'a.xml': source, 'c.json': JSON.stringify(options) })
  return { ...folder, ...(await folder.recto('convert a.xml --out out --config c.json')) }
}

describe('splitting', () => {
  it('gives each chapter a page, whose sections start at h2', async () => {
    const out = await split(
      book(`<part id="p"><title>P</title>${chapter('c', 'Clay', section('s', section('t')))}</part>`),
    )
    const page = out.page('out/a/c.html')
    expect(page.texts('main h1')).toEqual(['Chapter 1. Clay'])
    expect(page.count('.recto#c > section > h2#s + section > h3#t')).toBe(1)
    expect(out.page('out/a/p.html').values('main nav a', 'href')).toEqual(['c.html', 'c.html#s'])
  })

  it("lists a book's contents and figures on its first page", async () => {
    const out = await split(book(chapter('c', 'Clay', docbookFigure('f', 'Jar'))))
    const page = out.page('out/a.html')
    expect(page.texts('main nav .recto-title')).toEqual(['Contents', 'List of Figures'])
    expect(page.texts('main nav a')).toEqual(['Chapter 1. Clay', 'Figure 1.1: Jar'])
  })

  it("lists the user's own kinds there too", async () => {
    const out = await split(
      book(chapter('c', 'Clay', '<sidebar role="rule"><title>Dry</title><para>x</para></sidebar>')),
      { kinds: { rule: {} } },
    )
    expect(out.page('out/a.html').texts('.recto-list-rule > *')).toEqual(['Rules', 'Rule 1.1: Dry'])
  })

  it('cuts at top-level sections too, or not at all', async () => {
    const source = book(chapter('c', 'Clay', section('s', section('t'))))
    const bySection = await split(source, { split: 'section' })
    expect(bySection.page('out/a/s.html').count('h2#t')).toBe(1)
    const whole = await split(source, { split: false })
    expect([whole.exists('out/a/c.html'), whole.page('out/a.html').count('h4#t')]).toEqual([false, 1])
  })

  it('names a page by dbhtml, else by its id, else by its title', async () => {
    const out = await split(
      book(`${chapter('a', 'A', '<?dbhtml dir="deep" filename="first.html"?>')}${chapter('ch:b', 'B')}
      <chapter><title>Slow Firing</title></chapter>${chapter('X', 'C')}${chapter('x', 'D')}`),
    )
    const names = ['deep/first', 'ch-b', 'slow-firing', 'X', 'x-1']
    expect(names.filter((name) => !out.exists(`out/a/${name}.html`))).toEqual([])
  })

  it('keeps a page inside the output folder, whatever its name', async () => {
    const out = await split(book(chapter('c', 'C', '<?dbhtml dir="../.." filename="escaped.html"?>')))
    expect([out.exists('escaped.html'), out.exists('out/a/escaped.html')]).toEqual([false, true])
  })

  it('reports two pages that the author gave one name', async () => {
    const named = '<?dbhtml filename="same.html"?>'
    const out = await split(book(`${chapter('a', 'A', named)}\n${chapter('b', 'B', named)}`))
    expect(out.status).toBe(1)
    expect(out.stderr).toMatch(/a\.xml:1:\d+ and a\.xml:2:1 are both the page `a\/same`/)
  })
})
