import { describe, expect, test } from 'vitest'
import { article, faulty, figure } from './support.ts'

describe('a reference', () => {
  const targets = `${figure('f', 'Jar')}${figure('g', 'Lid', 'label="X7"')}
    <section id="s" xreflabel="the short way"><info><title id="st">Long <emphasis>way</emphasis></title>
    <titleabbrev id="sa">Way</titleabbrev></info></section>`

  test.each([
    ['<xref linkend="f"/>', 'Figure 1, “Jar”'],
    ['<xref linkend="f" xrefstyle="select: labelnumber"/>', '1'],
    ['<xref linkend="f" xrefstyle="select: title"/>', 'Jar'],
    ['<xref linkend="f" xrefstyle="select:label nopage"/>', 'Figure 1'],
    ['<xref linkend="f" xrefstyle="select: label quotedtitle"/>', 'Figure 1: “Jar”'],
    ['<xref linkend="f" xrefstyle="select: nopage"/>', 'Figure 1, “Jar”'],
    ['<xref linkend="f" xrefstyle="template:Fig. %n (%t)"/>', 'Fig. 1 (Jar)'],
    ['<xref linkend="g"/>', 'Figure X7, “Lid”'],
    ['<xref linkend="s"/>', 'the short way'],
    ['<xref linkend="s" endterm="st"/>', 'Long way'],
    ['<link linkend="s" endterm="sa"/>', 'Way'],
    ['<link linkend="f">own words</link>', 'own words'],
    ['<link xlink:href="#f"/>', 'Figure 1, “Jar”'],
  ])('%s reads "%s"', async (source, expected) => {
    expect((await article(`<para>${source}</para>${targets}`)).texts('a[href]')).toEqual([expected])
  })

  test.each(['seletc:label', 'select: lable'])('with the style "%s" is a warning, and reads in full', async (style) => {
    const { stderr, texts } = await faulty(`<para><xref linkend="f" xrefstyle="${style}"/></para>${targets}`)
    expect(stderr).toMatch(new RegExp(`${style}.*unknown-xrefstyle`))
    expect(texts('a')).toEqual(['Figure 1, “Jar”'])
  })
})

test('a link with no words shows its URL', async () => {
  const { texts } = await article(
    '<para><ulink url="https://a.example/"/> <link xlink:href="https://b.example/"> </link></para>',
  )
  expect(texts('a[href]')).toEqual(['https://a.example/', 'https://b.example/'])
})

test('any element can be a link', async () => {
  const { texts } = await article(`<para id="p"><command xlink:href="https://a.example/">a</command>
    <option linkend="p">b</option></para><para xlink:href="#p">c</para>`)
  expect(texts('a[href="https://a.example/"] > code')).toEqual(['a'])
  expect(texts('p > a[href="#p"]')).toEqual(['b', 'c'])
})

test('a link never holds another', async () => {
  const { html, texts } =
    await article(`<para id="p"><ulink url="https://a.example/">mail <email>a@example.org</email><footnote>
    <para>Note.</para></footnote></ulink></para>`)
  expect(texts('#p > a')).toEqual(['mail a@example.org'])
  expect(html).toContain('</a><sup')
})

describe('a glossary', () => {
  const glossary = `<glossary><glossentry id="slip"><glossterm>Slip</glossterm><acronym>SL</acronym>
    <glossdef><para>Wet clay.</para><glossseealso otherterm="engobe"/></glossdef></glossentry>
    <glossentry id="engobe"><glossterm>Engobe</glossterm><glosssee>slip</glosssee></glossentry></glossary>`

  test('links its entries to each other', async () => {
    const { texts, values } = await article(glossary)
    expect(texts('h2, dt, dd > p')).toEqual([
      'Glossary',
      'Slip (SL)',
      'Wet clay.',
      'See also Engobe.',
      'Engobe',
      'See slip.',
    ])
    expect(values('dd a', 'href')).toEqual(['#engobe', '#slip'])
  })

  test('is found by the terms in the text', async () => {
    const terms = `<glossterm>slip</glossterm> <glossterm baseform="Slip">slips</glossterm>
      <glossterm linkend="engobe">coat</glossterm> <glossterm>grog</glossterm>`
    const { texts, values } = await article(`<para id="p">${terms}</para>${glossary}`)
    expect(texts('#p')).toEqual(['slip slips coat grog'])
    expect(values('#p a', 'href')).toEqual(['#slip', '#slip', '#engobe'])
  })
})

test('a bibliography punctuates its entries, and citations find them', async () => {
  const { texts } = await article(`<para id="p"><citation>Lea40</citation> <xref linkend="l"/> <biblioref linkend="m"/>
    <citation>Other</citation></para><bibliography>
    <biblioentry id="l"><abbrev>Lea40</abbrev><title>Why Glaze?</title>
    <author><firstname>Ann</firstname><surname>Leach</surname></author><isbn>0-1</isbn></biblioentry>
    <bibliomixed id="m">Rie, L.: <title>Bowls</title>, 1950</bibliomixed></bibliography>`)
  expect(texts('#l, #m')).toEqual(['[Lea40] Why Glaze? Ann Leach. ISBN 0-1.', '[m] Rie, L.: Bowls, 1950'])
  expect(texts('#p')).toEqual(['[Lea40] [Lea40] [m] [Other]'])
  expect(texts('#p a[href]')).toHaveLength(3)
})

test('an abstract does not interrupt its entry', async () => {
  const { texts } = await article(`<bibliolist><biblioentry><title>Bowls</title>
    <abstract><para>Round.</para></abstract><pubdate>1950</pubdate></biblioentry></bibliolist>`)
  expect(texts('p')).toEqual(['Bowls. 1950.', 'Abstract', 'Round.'])
})
