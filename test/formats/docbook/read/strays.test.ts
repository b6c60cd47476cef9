import { describe, expect, test } from 'vitest'
import { BUILT_INS } from '../../../../src/formats/docbook/read/handlers/index.ts'
import { convert, site } from '../../../support/site.ts'
import { article, faulty, image } from './support.ts'

/** What the manual says is not shown, whatever it holds. */
const NOT_SHOWN = `remark titleabbrev refmiscinfo alt screeninfo extendedlink modespec meta itermset
  keywordset keyword subjectset subject subjectterm`.split(/\s+/)

const STRAYS: Record<string, (word: string) => string> = {
  text: (word) => ` ${word} `,
  'a phrase': (word) => `<emphasis>${word}</emphasis>`,
  'a paragraph': (word) => `<para>${word}</para>`,
  'a list item': (word) => `<listitem><para>${word}</para></listitem>`,
  'a row': (word) => `<row><entry>${word}</entry></row>`,
  'an unknown element': (word) => `<kiln>${word}</kiln>`,
  'a second title': (word) => `<title>First</title><title>${word}</title>`,
}

/** The elements whose handlers look at their relatives, each where it belongs. */
const BOOK = `<book><bookinfo><title>B</title><authorgroup><author><personname><firstname>A</firstname></personname>
</author></authorgroup><copyright><year>2020</year></copyright><revhistory><revision><date>2020</date>
<revremark>r</revremark></revision></revhistory></bookinfo><toc></toc><lot></lot>
<chapter><title>C</title><para id="p">a<indexterm><primary>b</primary></indexterm><xref linkend="p"></xref>
<footnote id="f"><para>c</para></footnote><footnoteref linkend="f"></footnoteref><anchor id="a"></anchor>
<menuchoice><shortcut><keycap>k</keycap></shortcut><guimenu>m</guimenu></menuchoice>
<inlinemediaobject><imageobject><imagedata fileref="a.png"></imagedata></imageobject></inlinemediaobject></para>
<table><title>T</title><tgroup cols="2"><colspec colname="a"></colspec><spanspec spanname="s" namest="a" nameend="a">
</spanspec><thead><colspec colname="a"></colspec><row><entry>h</entry></row></thead><tbody><row><entry>c</entry>
<entrytbl cols="1"><tbody><row><entry>d</entry></row></tbody></entrytbl></row></tbody></tgroup></table>
<table><caption>H</caption><colgroup><col></col></colgroup><thead><tr><th>h</th></tr></thead><tr><td>c</td></tr></table>
<segmentedlist><segtitle>s</segtitle><seglistitem><seg>t</seg></seglistitem></segmentedlist>
<variablelist><varlistentry><term>t</term><listitem><para>d</para></listitem></varlistentry></variablelist>
<programlistingco><areaspec><area id="r" coords="1"></area><areaset id="s" coords="1"><area coords="1"></area>
</areaset></areaspec><programlisting>x<co id="co"></co></programlisting><calloutlist><callout arearefs="r s">
<para>c</para></callout></calloutlist></programlistingco>
<mediaobject><imageobjectco><areaspec><area id="i" coords="1 1"></area></areaspec><imageobject>
<imagedata fileref="a.png"></imagedata></imageobject></imageobjectco><caption><para>c</para></caption></mediaobject>
<equation><title>E</title><alt role="tex">x</alt></equation>
<cmdsynopsis><command>c</command><sbr></sbr><group><arg>a</arg></group></cmdsynopsis>
<classsynopsis><ooclass><classname>K</classname></ooclass><methodsynopsis><methodname>m</methodname><void></void>
</methodsynopsis><methodsynopsis><methodname>n</methodname><methodparam><parameter>p</parameter></methodparam>
</methodsynopsis></classsynopsis>
<qandaset><qandaentry><question><label>l</label><para>q</para></question></qandaentry></qandaset>
<productionset><production id="rule"><lhs>l</lhs><rhs>r</rhs></production><productionrecap linkend="rule">
</productionrecap></productionset></chapter>
<refentry><refmeta><refentrytitle>r</refentrytitle></refmeta><refnamediv><refname>r</refname>
<refpurpose>p</refpurpose></refnamediv></refentry>
<glossary><glossentry><glossterm>g</glossterm><glossdef><para>d</para></glossdef></glossentry></glossary>
<bibliography><biblioentry><abbrev>A</abbrev><title>W</title></biblioentry></bibliography><index></index></book>`

describe.each(Object.entries(STRAYS))('%s is shown', (_, stray) => {
  const lost = (words: string[], shown: string) => words.filter((word) => !shown.includes(word))

  test('in every element', async () => {
    const names = [...BUILT_INS.keys()].filter((name) => !NOT_SHOWN.includes(name))
    expect(names.length).toBeGreaterThan(400)
    const { texts, status } = await faulty(names.map((name) => `<${name}>${stray(`(${name})`)}</${name}>`).join(''))
    const words = names.map((name) => `(${name})`)
    expect(lost(words, texts('body').join())).toEqual([])
    expect(status).toBe(0)
  })

  test('before and after the content of every element of a book', async () => {
    const words: string[] = []
    const source = BOOK.replace(/<(\/?)(\w+)[^>]*>/g, (tag, isEnd, name, offset) => {
      if (NOT_SHOWN.includes(name)) return tag
      words.push(`(${name} ${offset})`)
      return isEnd ? stray(words.at(-1) ?? '') + tag : tag + stray(words.at(-1) ?? '')
    })
    const { texts } = await site({ 'a.xml': source }).recto('convert a.xml --standalone')
    expect(lost(words, texts('body').join())).toEqual([])
  })
})

test('the book gives no message as it stands', async () => {
  expect((await convert('a.xml', BOOK)).stderr).toBe('')
})

test('the warning names the place, once for each kind of slip', async () => {
  const entry = '<glossentry><glossterm>slip</glossterm>\n  <para>umber</para></glossentry>'
  const { stderr, texts } = await faulty(`<glosslist>${entry}${entry}</glosslist>`)
  expect(stderr).toMatch(/a\.xml:2:3.*`<para>` has no place here in `<glossentry>`.*misplaced-content/)
  expect(stderr.match(/misplaced-content/g)).toHaveLength(1)
  expect(texts('dd')).toEqual(['umber', 'umber'])
})

test('what strays in a table follows it, and the table keeps its id and its number', async () => {
  const { texts, values } = await faulty(`<table id="t"><title>Cones</title><tgroup cols="1">one
    <tbody><row>two<entry>cell</entry></row></tbody></tgroup></table>`)
  expect(texts('table ~ p')).toEqual(['two one'])
  expect(values('table', 'id')).toEqual(['t'])
  expect(texts('caption')[0]).toMatch(/^Table\s1.*Cones$/)
})

test('what strays in a stray of the root is shown too', async () => {
  expect((await convert('a.xml', '<tgroup><row>ochre</row></tgroup>')).texts('body')).toEqual(['ochre'])
})

test('what strays in a footnote call follows it', async () => {
  const { texts } = await faulty(
    '<para id="p">a<footnote id="f"><para>n</para></footnote><footnoteref linkend="f">b</footnoteref></para>',
  )
  expect(texts('#p')).toEqual(['a11 b'])
})

test('remarks, anchors and index terms may stand anywhere', async () => {
  const aside = '<remark>hush</remark><indexterm><primary>hush</primary></indexterm>'
  const { html, count } = await article(`<informaltable><tgroup cols="1"><tbody>${aside}<anchor id="a"/>
    <row>${aside}<entry>c</entry></row></tbody></tgroup></informaltable>`)
  expect(html).not.toContain('hush')
  expect([count('#a'), count('td')]).toEqual([1, 1])
})

test('the caption of a formula in TeX is shown', async () => {
  const { texts } = await article('<equation><alt role="tex">x</alt><caption><para>Heat</para></caption></equation>')
  expect(texts('.db-caption')).toEqual(['Heat'])
})

test('a CALS group may hold HTML rows, with their spans', async () => {
  const { texts, values } = await article(`<informaltable><tgroup cols="2"><tbody>
    <tr><th rowspan="2">a</th><td>b</td></tr><tr><td>c</td></tr><tr><td colspan="2">d</td></tr>
    </tbody></tgroup></informaltable>`)
  expect(texts('td')).toEqual(['b', 'c', 'd'])
  expect(values('th', 'rowSpan').map(Number)).toEqual([2])
  expect(values('td[colspan]', 'colSpan').map(Number)).toEqual([2])
})

test('a title in the `info` of any element is shown', async () => {
  const replaced = ['toc', 'lot', ...NOT_SHOWN]
  const names = [...BUILT_INS.keys()].filter((name) => !replaced.includes(name))
  const { texts } = await faulty(
    names.map((name) => `<${name}><info><title>(${name})</title></info></${name}>`).join(''),
  )
  const shown = texts('body').join()
  expect(names.filter((name) => shown.split(`(${name})`).length === 1)).toEqual([])
})

test('a title in `info` is shown beside the own title of its parent, unless that says the same', async () => {
  const section = (title: string) =>
    `<sect1><sect1info><title>${title}</title></sect1info><title>Gas kilns</title></sect1>`
  const { texts } = await article(section('Gas kilns') + section('Firing with propane'))
  expect(texts('.db-subtitle')).toEqual(['Firing with propane'])
})

test('the titles that describe a picture or a collection of manual pages are metadata', async () => {
  const { html } =
    await article(`<mediaobject><objectinfo><title>hush</title></objectinfo>${image('a.png')}</mediaobject>
    <refentry><refentryinfo><title>hush</title></refentryinfo><refnamediv><refname>r</refname></refnamediv></refentry>`)
  expect(html).not.toContain('hush')
})

test('DocBook inside a drawing is shown', async () => {
  const { texts } = await article(`<svg:svg><svg:foreignObject><para>Flue</para></svg:foreignObject></svg:svg>`)
  expect(texts('p')).toContain('Flue')
})
