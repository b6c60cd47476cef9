import { describe, expect, it } from 'vitest'
import { article, book, chapter, docbookFigure, EVERYTHING, orgFigure } from '../../../support/samples.ts'
import { roundTrip, site } from '../../../support/site.ts'

describe('DocBook output', () => {
  it('keeps "unnumbered" and other classes in role, each once', async () => {
    const source =
      '<h2 id="pre" class="unnumbered intro" data-role="intro">Before</h2><p class="lead">x</p><h2 id="one">One</h2><p>y</p>'
    const { written, after } = await roundTrip('a.html', source, 'docbook', { numberSections: true })
    expect(written).toMatch(/<section xml:id="pre" role="intro unnumbered">.*<para role="lead">/s)
    expect(after.texts('h2')).toEqual(['Before', '1. One'])
  })

  it('keeps figures and references alive, with no number baked in', async () => {
    const { written, after } = await roundTrip(
      'a.org',
      `* Intro\n:PROPERTIES:\n:UNNUMBERED: t\n:END:\n${orgFigure('fig:jar', 'Jar')}See cref:fig:jar.`,
      'docbook',
    )
    expect(written).toMatch(
      /role="unnumbered".*<figure xml:id="fig-jar">\s*<title>Jar<\/title>.*<xref xrefstyle="select: label" linkend="fig-jar"\/>/s,
    )
    expect(written).not.toMatch(/Figure/)
    expect(after.texts('figcaption, a.recto-ref')).toEqual(['Figure 1: Jar', 'Figure 1'])
  })

  it('reads back with the same labels, references, notes and formulas', async () => {
    const { before, after, stderr } = await roundTrip('a.org', EVERYTHING, 'docbook')
    for (const selector of [
      '.recto-label',
      'a.recto-ref',
      '.recto-footnote-call',
      'math',
      '.recto-warning',
      'td',
      'dt',
      '.ticks',
    ]) {
      expect(after.texts(selector), selector).toEqual(before.texts(selector))
    }
    expect([after.stderr, stderr]).toEqual([
      '',
      expect.stringMatching(/^a\.org:9:1: warning: .*generated list.*\[not-written\]\n$/),
    ])
  })

  it('keeps the divisions, ids, roles and spans of DocBook', async () => {
    const table = `<table id="t" role="wide"><title>T</title><tgroup cols="2"><colspec colname="a"/><colspec colname="b"/><tbody>
      <row><entry morerows="1">tall</entry><entry>x</entry></row><row><entry role="e">y</entry></row><row><entry namest="a" nameend="b">wide</entry></row></tbody></tgroup></table>`
    const steps =
      '<procedure><step><para>a</para><substeps><step id="s"><para>b</para></step></substeps></step></procedure>'
    const source = book(
      `<part id="p"><title>P</title>${chapter(
        'c',
        'C',
        `${docbookFigure('f', 'F')}${table}${steps}
      <para role="r"><filename>f</filename> <xref linkend="s"/> <xref linkend="t" xrefstyle="template:No. %n"/></para>`,
      )}</part>`,
    )
    const { before, after } = await roundTrip('a.xml', source, 'docbook')
    for (const selector of [
      'h2#p, h3#c',
      '.recto-label',
      'table#t.wide .e',
      '[rowspan="2"], [colspan="2"]',
      'p.r',
      'code.db-filename',
    ]) {
      expect([after.texts(selector), before.count(selector) > 0], selector).toEqual([before.texts(selector), true])
    }
  })

  it('links the files of a site by olink, and copies their images', async () => {
    const { recto, page, exists } = site({ 'in/a.org': 'cref:fig:x', 'in/b.xml': article(docbookFigure('fig:x', 'X')) })
    await recto('convert in --to docbook --out db')
    expect((await recto('convert db --out out')).stderr).toBe('')
    expect([page('out/a.html').texts('a[href="b.html#fig-x"]'), exists('db/a.png')]).toEqual([['Figure 1'], true])
  })
})
