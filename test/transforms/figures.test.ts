import { describe, expect, it } from 'vitest'
import { article, htmlFigure, orgFigure } from '../support/samples.ts'
import { convert } from '../support/site.ts'

const parts = (count: number) =>
  Array.from({ length: count }, (_, index) => htmlFigure(`p${index}`, `Part ${index}`)).join('')

describe('subfigures', () => {
  it('are lettered past z, and use up no figure number', async () => {
    const out = await convert('a.html', htmlFigure('all', 'All', parts(28)) + htmlFigure('next', 'Next'))
    expect(out.texts('#all figure .recto-label').slice(-3)).toEqual(['(z)', '(aa)', '(ab)'])
    expect(out.texts('#next figcaption')).toEqual(['Figure 2: Next'])
  })

  it.each([
    [2, '2'],
    [3, '3'],
    [4, '2'],
    [6, '3'],
  ])('stand %i in a grid of %s columns', async (count, columns) => {
    const out = await convert('a.html', htmlFigure('all', 'All', parts(count)))
    expect(out.values('#all', 'dataColumns')).toEqual([columns])
  })

  it('may be tables, and then the whole is a table', async () => {
    const table = (id: string) => `<table id="${id}"><caption>Side ${id}</caption><tr><td>1</td></tr></table>`
    const out = await convert(
      'a.html',
      `${htmlFigure('both', 'Both', table('l') + table('r'))}<p><a href="#r"></a></p>`,
    )
    expect(out.texts('caption, figcaption')).toEqual(['(a) Side l', '(b) Side r', 'Table 1: Both'])
    expect(out.texts('a.recto-ref')).toEqual(['Table 1b'])
  })

  it('may be listings', async () => {
    const listing = (id: string) =>
      `<figure class="recto-listing" id="${id}"><pre>x</pre><figcaption>${id}</figcaption></figure>`
    const out = await convert(
      'a.html',
      `${htmlFigure('both', 'Both', listing('in') + listing('out'))}<p><a href="#out"></a></p>`,
    )
    expect(out.texts('figcaption')).toEqual(['(a) in', '(b) out', 'Listing 1: Both'])
    expect(out.texts('a.recto-ref')).toEqual(['Listing 1b'])
  })

  it('are figures of their own where the whole has no caption', async () => {
    const out = await convert('a.html', `<figure>${parts(2)}</figure>`)
    expect(out.texts('figcaption')).toEqual(['Figure 1: Part 0', 'Figure 2: Part 1'])
  })

  it('are not what an example shows', async () => {
    const table =
      '<table><title>Heat</title><tgroup cols="1"><tbody><row><entry>1</entry></row></tbody></tgroup></table>'
    const out = await convert('a.xml', article(`<example><title>Firing</title>${table}</example>`))
    expect(out.texts('.recto-label').sort()).toEqual(['Example 1:', 'Table 1:'])
  })
})

describe('alternative text', () => {
  it("is the author's, or else the caption's words without the number", async () => {
    const out = await convert(
      'a.html',
      `${htmlFigure('a', 'A <em>jar</em>')}${htmlFigure('b', 'Lid', '<img src="a.png" alt="">')}<img src="a.png">`,
    )
    expect(out.values('img', 'alt')).toEqual(['A jar', '', ''])
  })

  it('has the words of a reference in the caption', async () => {
    const out = await convert('a.org', orgFigure('a', 'Jar') + orgFigure('b', 'The lid of cref:a'))
    expect(out.values('img', 'alt')).toEqual(['Jar', 'The lid of Figure\u00a01'])
  })
})
