import { describe, expect, test } from 'vitest'
import { convert, site } from '../../../support/site.ts'
import { article, docbook, figure } from './support.ts'

const chapter = (id: string, body = '') => `<chapter id="${id}"><title>${id}</title>${body}</chapter>`

test('chapters count on across parts', async () => {
  const { texts } = await docbook(`<book><title>B</title><part><title>P</title>${chapter('A')}</part>
    <part id="q"><title>Q</title>${chapter('B', '<para><xref linkend="q"/></para>')}</part></book>`)
  expect(texts('h3#B')).toEqual(['Chapter 2. B'])
  expect(texts('p a.recto-ref')).toEqual(['Part II, “Q”'])
})

test('a book numbers by chapter, and skips what is unnumbered', async () => {
  const { texts } =
    await docbook(`<book><title>B</title><preface><para>x</para></preface>${chapter('Clay', figure('a', 'One'))}
    <chapter label=""><title>Interlude</title></chapter>
    ${chapter('Fire', `<informalfigure><graphic fileref="a.png"/></informalfigure>${figure('b', 'Two')}`)}
    <appendix><info><title>Cones</title></info></appendix></book>`)
  expect(texts('h2')).toEqual(['Preface', 'Chapter 1. Clay', 'Interlude', 'Chapter 2. Fire', 'Appendix A. Cones'])
  expect(texts('figcaption')).toEqual(['Figure 1.1: One', 'Figure 2.1: Two'])
})

test('instructions name the pages, and keep sections on them', async () => {
  const section = (id: string) => `<sect1 id="${id}"><title>S</title></sect1>`
  const { recto, exists } = site({
    'a.xml': `<book><title>B</title>${chapter('a', `<?dbhtml dir="one" filename="start.html"?>${section('s')}`)}
      ${chapter('b', `<?dbhtml stop-chunking?>${section('t')}`)}</book>`,
    'c.json': '{"split": "section"}',
  })
  await recto('convert a.xml --out out --config c.json')
  expect(['one/start', 'one/s', 'b', 't'].map((name) => exists(`out/a/${name}.html`))).toEqual([
    true,
    true,
    true,
    false,
  ])
})

test('a bridgehead skips no level, and can be referred to', async () => {
  const { texts } = await article(`<section><title>S</title><bridgehead id="b" renderas="sect5">Aside</bridgehead>
    <bridgehead renderas="sect1">Big</bridgehead><para><xref linkend="b"/></para></section>`)
  expect(texts('h3[data-renderas=sect5], h2.db-bridgehead, a')).toEqual(['Aside', 'Big', 'Aside'])
})

test('a title page shows who wrote the document, and on what terms', async () => {
  const { texts } = await docbook(`<book><bookinfo><legalnotice><para>Share it.</para></legalnotice><title>B</title>
    <copyright><year>2020</year><year>2021</year><holder>Ann</holder></copyright><keywordset><keyword>clay</keyword></keywordset>
    <authorgroup><author><firstname>Ann</firstname><surname>Leach</surname><affiliation><orgname>Pots</orgname></affiliation></author>
    <corpauthor>The Guild</corpauthor></authorgroup><abstract><para>On pots.</para></abstract></bookinfo></book>`)
  expect(texts('.db-titlepage p')).toEqual([
    'Ann Leach, Pots',
    'The Guild',
    '© 2020, 2021 Ann',
    'Abstract',
    'On pots.',
    'Share it.',
  ])
})

test("Asciidoctor's instructions number the sections and break lines", async () => {
  const { texts, count } = await docbook(
    '<?asciidoc-numbered?><article><title>T</title><section><title>S</title><simpara>a<?asciidoc-br?>b</simpara></section></article>',
  )
  expect([texts('h2'), count('p > br')]).toEqual([['1. S'], 1])
})

describe('the root', () => {
  test('may be any DocBook element', async () => {
    expect((await docbook('<para id="p">a</para>')).texts('.recto > p#p')).toEqual(['a'])
  })

  test.each(['<rss/>', '<article xmlns="urn:other"/>'])('must not be %s', async (source) => {
    const { status, stderr } = await convert('a.xml', source)
    expect([status, stderr]).toEqual([1, expect.stringMatching(/<(rss|article)>.*DocBook.*not-docbook/)])
  })
})
