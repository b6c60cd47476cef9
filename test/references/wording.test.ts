import { describe, expect, it } from 'vitest'
import { article, book, chapter, docbookFigure, orgFigure } from '../support/samples.ts'
import { convert } from '../support/site.ts'

const figures = ['a', 'b', 'c', 'd', 'e'].map((name) => orgFigure(`fig:${name}`, name.toUpperCase())).join('')
const table = '#+name: tbl:t\n#+caption: T\n| 1 |\n\n'

describe('several targets at once', () => {
  it.each([
    ['[cite:@fig:c;@fig:a]', 'Figures 1 and 3'],
    ['[cite:@fig:a;@fig:b;@fig:c]', 'Figures 1–3'],
    ['[cite:@fig:e;@fig:a;@fig:b;@fig:c;@fig:a]', 'Figures 1–3 and 5'],
    ['[cite:@fig:a;@fig:c;@fig:e]', 'Figures 1, 3, and 5'],
    ['[@fig:a; @tbl:t]', 'Figure 1 and Table 1'],
    ['[-@fig:b]', '2'],
    ['[cite/na:@fig:a;@fig:b]', '1 and 2'],
    ['cref:fig:a,fig:b', 'Figures 1 and 2'],
    ['[cite:@fig:a;@smith]', 'Figure 1 and smith'],
  ])('%s reads %s', async (source, expected) => {
    const out = await convert('a.org', `${figures}${table}- ${source}`)
    expect([out.texts('li'), out.stderr]).toEqual([[expected], ''])
  })

  it('link each part', async () => {
    const out = await convert('a.org', `${figures}cref:fig:a,fig:b,fig:c,fig:e`)
    expect(out.values('a.recto-ref', 'href')).toEqual(['#fig:a', '#fig:c', '#fig:e'])
  })
})

describe('languages', () => {
  it.each([
    ['en', 'Chapter 1. T', 'Figure 1.1: Jar', 'Figure 1.1, “Jar”'],
    ['de-AT', 'Kapitel 1. T', 'Abbildung 1.1: Jar', 'Abbildung 1.1, „Jar“'],
    ['fr', 'Chapitre 1. T', 'Figure 1.1 : Jar', 'Figure 1.1, « Jar »'],
    ['es', 'Capítulo 1. T', 'Figura 1.1: Jar', 'Figura 1.1, «Jar»'],
    ['it', 'Capitolo 1. T', 'Figura 1.1: Jar', 'Figura 1.1, «Jar»'],
    ['pt_BR', 'Capítulo 1. T', 'Figura 1.1: Jar', 'Figura 1.1, “Jar”'],
    ['nl', 'Hoofdstuk 1. T', 'Figuur 1.1: Jar', 'Figuur 1.1, ‘Jar’'],
    ['ru', 'Глава 1. T', 'Рисунок 1.1. Jar', 'Рисунок 1.1, «Jar»'],
    ['pl', 'Rozdział 1. T', 'Rysunek 1.1. Jar', 'Rysunek 1.1, „Jar”'],
    ['ja', '第1章 T', '図1.1：Jar', '図1.1「Jar」'],
    ['zh', '第 1 章 T', '图 1.1：Jar', '图 1.1“Jar”'],
    ['zh-TW', '第 1 章 T', '圖 1.1：Jar', '圖 1.1「Jar」'],
    ['ko', '제1장 T', '그림 1.1. Jar', '그림 1.1 “Jar”'],
    ['not a tag', 'Chapter 1. T', 'Figure 1.1: Jar', 'Figure 1.1, “Jar”'],
  ])('%s has its words, punctuation and order', async (lang, ...expected) => {
    const source = book(chapter('c', 'T', `${docbookFigure('f', 'Jar')}<para><xref linkend="f"/></para>`))
    const out = await convert('a.xml', source.replace('<book>', `<book lang="${lang}">`))
    expect(out.texts('h2, figcaption, a.recto-ref')).toEqual(expected)
  })

  it("follow the element's language, and a reference that of its sentence", async () => {
    const out = await convert(
      'a.xml',
      article(
        `<section lang="de"><title>S</title>${docbookFigure('f', 'Krug')}</section><para><xref linkend="f" xrefstyle="select: label"/></para>`,
      ),
    )
    expect(out.texts('figcaption, a.recto-ref')).toEqual(['Abbildung 1: Krug', 'Figure 1'])
  })

  it('join lists their own way', async () => {
    const out = await convert('a.org', `#+language: de\n${figures}- cref:fig:a,fig:c,fig:e`)
    expect([out.values('.recto', 'lang'), out.texts('li')]).toEqual([['de'], ['Abbildungen 1, 3 und 5']])
  })

  it('come through options too', async () => {
    const languages = {
      hu: { reference: '{number}. {name}', caption: '{label}.', kinds: { figure: { name: 'ábra' } } },
    }
    const out = await convert('a.org', `${figures}- cref:fig:a,fig:c`, { lang: 'hu', languages })
    expect([out.texts('figcaption')[0], out.texts('li')]).toEqual(['1. ábra. A', ['1 és 3. ábra']])
  })
})

describe('a title in a reference', () => {
  it('has its markup, but no id, link or footnote', async () => {
    const title =
      '<emphasis id="e">Big</emphasis> <ulink url="https://example.org">jar</ulink><footnote><para>n</para></footnote>'
    const out = await convert('a.xml', article(`${docbookFigure('f', title)}<para id="p"><xref linkend="f"/></para>`))
    expect([out.texts('#p'), out.count('#p a'), out.count('#p em'), out.count('#e')]).toEqual([
      ['Figure 1, “Big jar”'],
      1,
      1,
      1,
    ])
  })

  it('may hold a reference, even to itself', async () => {
    const out = await convert(
      'a.xml',
      article(`${docbookFigure('f', 'Jar')}${docbookFigure('g', 'Like <xref linkend="f" xrefstyle="select: label"/>')}
      ${docbookFigure('h', 'See <xref linkend="h"/>')}<para id="p"><xref linkend="g"/></para>`),
    )
    expect([out.status, out.texts('#p')]).toEqual([0, ['Figure 2, “Like Figure 1”']])
  })

  it('is that of the section around a bare anchor', async () => {
    const out = await convert(
      'a.xml',
      article('<section><title>Slip</title><para id="p">x</para></section><para><xref linkend="p"/></para>'),
    )
    expect(out.texts('a[href="#p"]')).toEqual(['the section called “Slip”'])
  })
})
