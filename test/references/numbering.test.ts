import { describe, expect, it } from 'vitest'
import { article, book, chapter, docbookFigure, htmlFigure, orgFigure } from '../support/samples.ts'
import { convert, site } from '../support/site.ts'

const sections =
  '<section><title>A</title><section><title>B</title><section><title>C</title></section></section></section>'

describe('numbering', () => {
  const potteryBook = book(`
    ${chapter(
      'c1',
      'Clay',
      `<para><xref linkend="f2"/> <xref linkend="c2"/> <xref linkend="ap"/> <xref linkend="t"/> <xref linkend="s"/></para>
      ${docbookFigure('f1', 'One')}<sect1 id="s"><title>Wedging</title><para>x</para></sect1>`,
    )}
    <chapter role="unnumbered" id="u"><title>Interlude</title><para>x</para></chapter>
    ${chapter('c2', 'Fire', `<informalfigure><graphic fileref="a.png"/></informalfigure>${docbookFigure('f2', 'Two')}`)}
    <appendix id="ap"><title>Cones</title><table id="t"><title>Heat</title><tgroup cols="1"><tbody><row><entry>1</entry></row></tbody></tgroup></table></appendix>`)

  it('restarts in each chapter of a book, and skips what is unnumbered', async () => {
    const out = await convert('a.xml', potteryBook)
    expect(out.texts('h2')).toEqual(['Chapter 1. Clay', 'Interlude', 'Chapter 2. Fire', 'Appendix A. Cones'])
    expect(out.texts('figcaption, caption')).toEqual(['Figure 1.1: One', 'Figure 2.1: Two', 'Table A.1: Heat'])
    expect(out.texts('a.recto-ref')).toEqual([
      'Figure 2.1, “Two”',
      'Chapter 2, Fire',
      'Appendix A, Cones',
      'Table A.1, “Heat”',
      'the section called “Wedging”',
    ])
  })

  it('holds across the pages of a book', async () => {
    const { recto, page } = site({ 'a.xml': potteryBook })
    await recto('convert a.xml --out out')
    expect(page('out/a/c1.html').texts('main a[href="c2.html#f2"]')).toEqual(['Figure 2.1, “Two”'])
    expect(page('out/a/c2.html').count('main #f2')).toBe(1)
  })

  it('restarts in each book of a set', async () => {
    const out = await convert(
      'a.xml',
      `<set><title>S</title>${book(chapter('a', 'A'))}${book(chapter('b', 'B'))}</set>`,
    )
    expect(out.texts('h3')).toEqual(['Chapter 1. A', 'Chapter 1. B'])
  })

  it('joins name and number by a no-break space', async () => {
    expect((await convert('a.html', htmlFigure('f', 'Jar'))).html).toContain('Figure\u00a01:')
  })

  it.each([
    [true, ['Chapter 1. T', '1.1. A', '1.1.1. B', '1.1.1.1. C']],
    [2, ['Chapter 1. T', '1.1. A', '1.1.1. B', 'C']],
    [false, ['Chapter 1. T', 'A', 'B', 'C']],
  ])('reaches the sections that `numberSections: %s` asks for', async (numberSections, headings) => {
    const out = await convert('a.xml', book(chapter('c', 'T', sections)), { numberSections })
    expect(out.texts('h2, h3, h4, h5')).toEqual(headings)
  })

  it('gives no number below an unnumbered section, and uses none up', async () => {
    const out = await convert('a.xml', article(sections.replace('<section>', '<section label="">') + sections), {
      numberSections: 2,
    })
    expect(out.texts('h2, h3')).toEqual(['A', 'B', '1. A', '1.1. B'])
  })

  it("builds on an author's label", async () => {
    const out = await convert(
      'a.xml',
      book(`<chapter label="X"><title>T</title>${docbookFigure('f', 'Jar')}</chapter>${chapter('c', 'U')}`),
    )
    expect(out.texts('.recto-label')).toEqual(['Chapter X.', 'Figure X.1:', 'Chapter 2.'])
  })

  it.each([
    [
      'a.html',
      `${htmlFigure('fig:m', 'A press.', htmlFigure('l', 'L') + htmlFigure('r', 'R'))}<p><a href="#fig:m"></a></p>`,
    ],
    ['a.xml', potteryBook.replace('id="f1"', 'id="f1" label="Z"')],
  ])('twice equals numbering once, from %s', async (name, source) => {
    const { recto, write } = site({ [name]: source })
    const once = (await recto(`convert ${name} --strict`)).stdout
    write('again.html', once)
    expect((await recto('convert again.html --strict')).stdout).toBe(once)
  })
})

describe('kinds', () => {
  const theorem = (type: string, name: string, caption = '') =>
    `#+name: ${name}\n${caption}#+begin_${type}\nAll pots are round.\n#+end_${type}\n\n`

  it('take templates, and new keys add kinds', async () => {
    const kinds = { figure: { name: 'Fig.', caption: '{name} {number} —' }, theorem: { name: 'Theorem' } }
    const out = await convert('a.org', `${orgFigure('f', 'Jar')}${theorem('theorem', 'thm')}cref:f and cref:thm`, {
      kinds,
    })
    expect(out.texts('figcaption, #thm .recto-title')).toEqual(['Fig. 1 — Jar', 'Theorem 1'])
    expect(out.texts('a.recto-ref')).toEqual(['Fig. 1', 'Theorem 1'])
  })

  it('may share a counter, and put the title inside the template', async () => {
    const kinds = { theorem: { caption: '{name} {number} ({title}).' }, lemma: { counter: 'theorem' } }
    const out = await convert(
      'a.org',
      `${theorem('theorem', 'a', '#+caption: Roundness\n')}${theorem('lemma', 'b')}${theorem('theorem', 'c')}nameref:a`,
      { kinds },
    )
    expect(out.texts('.recto-title')).toEqual(['Theorem 1 (Roundness).', 'Lemma 2', 'Theorem 3'])
    expect(out.texts('a.recto-ref')).toEqual(['Roundness'])
  })

  it('are matched by DocBook role and by class', async () => {
    const kinds = { supplement: { name: 'Figure', numberPrefix: 'S', match: ['extra'] } }
    const docbook = await convert(
      'a.xml',
      article(docbookFigure('a', 'A') + docbookFigure('b', 'B').replace('id=', 'role="extra" id=')),
      { kinds },
    )
    const org = await convert('a.org', `${orgFigure('a', 'A')}#+attr_html: :class extra\n${orgFigure('b', 'B')}`, {
      kinds,
    })
    for (const out of [docbook, org])
      expect(out.texts('.recto-figure figcaption')).toEqual(['Figure 1: A', 'Figure S1: B'])
  })

  it.each([
    ['Roman', 'IV'],
    ['roman', 'iv'],
    ['Alpha', 'D'],
    ['alpha', 'd'],
  ])('count in %s', async (numerals, fourth) => {
    const out = await convert('a.html', ['a', 'b', 'c', 'd'].map((id) => htmlFigure(id, id)).join(''), {
      kinds: { figure: { numerals } },
    })
    expect(out.texts('#d .recto-label')).toEqual([`Figure ${fourth}:`])
  })

  it('can read as pandoc-crossref does', async () => {
    const figure = {
      name: 'fig.',
      caption: 'Figure {number}:',
      subCaption: '{number}',
      subNumber: '{parent} ({number})',
      collectSubcaptions: true,
    }
    const out = await convert(
      'a.html',
      `${htmlFigure('f', 'Both', htmlFigure('l', 'Left') + htmlFigure('r', 'Right'))}<a href="#l"></a>`,
      { kinds: { figure } },
    )
    expect(out.texts('figcaption')).toEqual(['a', 'b', 'Figure 1: Both. a — Left, b — Right'])
    expect(out.texts('a.recto-ref')).toEqual(['fig. 1 (a)'])
    expect(out.values('img', 'alt')).toEqual(['Left', 'Right'])
  })
})
