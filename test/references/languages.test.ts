import { describe, expect, it } from 'vitest'
import { LANGUAGES } from '../../src/references/languages/index.ts'
import { article, book, chapter, docbookFigure } from '../support/samples.ts'
import { convert, site } from '../support/site.ts'

const inLanguage = (lang: string, body: string) => book(body).replace('<book', `<book lang="${lang}"`)

describe('languages', () => {
  it('are at least 35, each with words of its own', () => {
    const languages = new Set(Object.values(LANGUAGES))
    const wordings = new Set([...languages].map(({ words, kinds }) => JSON.stringify([words, kinds])))
    expect([languages.size >= 35, wordings.size]).toEqual([true, languages.size])
  })

  it.each([
    ['sv', ['Kapitel 1.', 'Figur 1.1:']],
    ['hu', ['1. fejezet.', '1.1. ábra.']],
    ['no', ['Kapittel 1.', 'Figur 1.1:']],
    ['sr@latin', ['Poglavlje 1.', 'Slika 1.1.']],
    ['uk_UA.UTF-8', ['Розділ 1.', 'Рисунок 1.1.']],
  ])('label a book in %s', async (lang, labels) => {
    const out = await convert('a.xml', inLanguage(lang, chapter('c', 'C', docbookFigure('f', 'F'))))
    expect([out.texts('.recto-label'), out.stderr]).toEqual([labels, ''])
  })

  it('need no wording where nothing is labelled', async () => {
    expect(
      (await convert('a.xml', article('<para><foreignphrase lang="la">ollam</foreignphrase></para>'))).stderr,
    ).toBe('')
  })
})

describe('direction', () => {
  it.each([
    ['a.org', '#+language: fa\nx', undefined],
    ['a.md', '---\nlang: he-IL\n---\nx', undefined],
    ['a.html', '<html lang="ur"><p>x', undefined],
    ['a.xml', article('<para>x</para>'), { lang: 'pa-Arab' }],
  ])('follows from the language of %s', async (name, source, options) => {
    expect((await convert(name, source, options)).values('[dir]', 'dir')).toEqual(['rtl'])
  })

  it('reaches every page, turns back for another language, and yields to the author', async () => {
    const chapters = `${chapter('a', 'A', '<para lang="en">x</para>')}<chapter id="b" lang="en"><title>B</title></chapter><chapter id="c" dir="ltr"><title>C</title></chapter>`
    const { recto, page } = site({ 'a.xml': inLanguage('ar', chapters) })
    await recto('convert a.xml --out out')
    const directions = (name: string) => page(`out/a/${name}.html`).values('html, .recto, .recto p[dir]', 'dir')
    expect(['a', 'b', 'c'].map(directions)).toEqual([
      ['rtl', 'rtl', 'ltr'],
      ['ltr', 'ltr'],
      ['ltr', 'ltr'],
    ])
  })

  it('is not written for a script that runs left to right', async () => {
    expect((await convert('a.org', '#+language: ks-Deva\nx')).count('[dir]')).toBe(0)
  })
})
