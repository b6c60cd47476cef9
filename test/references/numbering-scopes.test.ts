import { describe, expect, it } from 'vitest'
import { article, book, chapter, docbookFigure, htmlFigure } from '../support/samples.ts'
import { convert } from '../support/site.ts'

const section = (title: string) => `<section><title>${title}</title><para>x</para></section>`
const figure = (title: string) => docbookFigure(title, title)
const labels = async (source: string) =>
  (await convert('a.xml', source, { numberSections: true })).texts('h2, h3, h4, figcaption')

describe('where numbers restart', () => {
  it('figures run on through the articles of a book, and sections restart', async () => {
    const source = book(article(figure('a') + section('S')) + article(figure('b') + section('U')))
    expect(await labels(source)).toEqual(['T', 'Figure 1: a', '1. S', 'T', 'Figure 2: b', '1. U'])
  })

  it('figures restart in each article of a set', async () => {
    const source = `<set><title>S</title>${article(figure('a'))}${article(figure('b'))}</set>`
    expect(await labels(source)).toEqual(['T', 'Figure 1: a', 'T', 'Figure 1: b'])
  })

  it("figures run on into an article's appendix", async () => {
    const source = article(`${figure('a')}<appendix><title>X</title>${figure('b')}</appendix>`)
    expect((await labels(source)).filter((label) => label.startsWith('Figure'))).toEqual(['Figure 1: a', 'Figure 2: b'])
  })

  it('the chapters of a part count their figures, when the part is the whole document', async () => {
    const source = `<part><title>P</title>${chapter('c', 'C', figure('a'))}</part>`
    expect(await labels(source)).toEqual(['Chapter 1. C', 'Figure 1.1: a'])
  })

  it('a preface and a part number no sections of their own', async () => {
    const intro = `<partintro>${figure('a')}${section('U')}</partintro>`
    const source = book(`<preface><title>F</title>${section('S')}</preface><part><title>P</title>${intro}</part>`)
    expect(await labels(source)).toEqual(['F', 'S', 'Part I. P', 'Figure 1: a', 'U'])
  })

  it('nor does a manual page', async () => {
    const name = '<refnamediv><refname>ls</refname><refpurpose>list</refpurpose></refnamediv>'
    const source = `<refentry>${name}<refsect1><title>Options</title><para>x</para></refsect1></refentry>`
    expect(await labels(source)).toContain('Options')
  })
})

describe('what gets a number', () => {
  it('a part of a figure does if it has a caption or an id, and so do its own parts', async () => {
    const bare = '<figure><img src="a.png"></figure>'
    const captioned = '<figure><img src="a.png"><figcaption>One</figcaption></figure>'
    const parts = bare + captioned + htmlFigure('two', 'Two', htmlFigure('deep', 'Deep'))
    const out = await convert('a.html', `${htmlFigure('all', 'All', parts)}<a href="#deep"></a>`)
    expect(out.texts('figcaption')).toEqual(['(a) One', '(a) Deep', '(b) Two', 'Figure 1: All'])
    expect(out.texts('a')).toEqual(['Figure 1ba'])
  })

  it('a table with only an id does not', async () => {
    const out = await convert('a.org', '#+name: t\n| a |\n\n#+caption: Heat\n| b |')
    expect(out.texts('caption')).toEqual(['Table 1: Heat'])
  })
})
