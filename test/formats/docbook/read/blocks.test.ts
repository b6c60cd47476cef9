import { describe, expect, test } from 'vitest'
import { article } from './support.ts'

describe('a paragraph', () => {
  test('that holds a list is valid HTML and keeps its id once', async () => {
    const { count, texts } = await article(
      '<para id="p" role="r">before <itemizedlist><listitem><para>item</para></listitem></itemizedlist> after</para>',
    )
    expect(texts('div#p.r > p')).toEqual(['before', 'after'])
    expect([count('div#p > ul'), count('.r'), count('p:empty')]).toEqual([1, 1, 0])
  })

  test('loses the white space that a browser would not show', async () => {
    const { html } = await article('\n <para>\n  a <!-- note -->\n  b\u00a0\n </para>\n <para/>\n <para>c</para>\n')
    expect(html).toMatch(/<p>a b(\u00a0|&#xA0;)<\/p><p>c<\/p>/)
  })

  test('with a title runs it in', async () => {
    const { texts } = await article(`<formalpara id="f"><title>Glaze</title><para>Dip it.</para></formalpara>
      <formalpara><title>Why?</title><para><xref linkend="f"/></para></formalpara>`)
    expect(texts('p')).toEqual(['Glaze. Dip it.', 'Why? Glaze'])
  })
})

test('an admonition has its own title, or that of its type', async () => {
  const { texts } = await article(
    '<tip><para>a</para></tip><warning><info><title>Hot</title></info><para>b</para></warning>',
  )
  expect(texts('.recto-admonition > .recto-title')).toEqual(['Tip', 'Hot'])
})

test('an attribution follows its quotation', async () => {
  const { texts } = await article(
    '<blockquote><attribution>A potter</attribution><para>Centre first.</para></blockquote>',
  )
  expect(texts('blockquote > p')).toEqual(['Centre first.', '— A potter'])
})

test('a footnote goes to the foot of the page, and can be called again', async () => {
  const { texts } = await article(
    `<para id="p">a<footnote id="n"><para>Note.</para></footnote> b<footnoteref linkend="n"/></para>`,
  )
  expect(texts('#p')).toEqual(['a1 b1'])
  expect(texts('.recto-footnotes li')).toEqual([expect.stringContaining('Note.')])
})

describe('lists', () => {
  const items = (count: number) => '<listitem><para>x</para></listitem>'.repeat(count)

  test('number their steps and items, and references follow', async () => {
    const { count, texts } = await article(`
      <procedure><step><para>a</para></step>
      <step id="s"><para>b</para><substeps><step id="ss"><para>c</para></step></substeps></step></procedure>
      <variablelist><varlistentry id="v"><term>cone</term>${items(1)}</varlistentry></variablelist>
      <orderedlist>${items(1)}<listitem id="i"><para>f</para></listitem></orderedlist>
      <para><xref linkend="s"/> <xref linkend="ss"/> <xref linkend="v"/> <xref linkend="i"/></para>`)
    expect(count('ol > li#s ol > li#ss')).toBe(1)
    expect(texts('a.recto-ref')).toEqual(['Step 2', 'Step 2.a', 'cone', '2'])
  })

  test('start where they are told, and continue', async () => {
    const { values } = await article(`<orderedlist startingnumber="5" numeration="upperroman">${items(2)}</orderedlist>
      <orderedlist continuation="continues"><listitem><orderedlist>${items(1)}</orderedlist></listitem></orderedlist>`)
    expect(values('ol', 'start')).toEqual([5, 7, undefined])
    expect(values('ol', 'type')).toEqual(['I', undefined, 'a'])
  })

  test('keep a title and an introduction before their items', async () => {
    const { texts } = await article(
      `<itemizedlist id="l"><title>Tools</title><para>Bring:</para>${items(1)}</itemizedlist>`,
    )
    expect(texts('div#l > *')).toEqual(['Tools', 'Bring:', 'x'])
  })

  test('can stand in a sentence', async () => {
    const members = '<member>a</member> <member>b</member> <member>c</member>'
    const { texts } = await article(
      `<para>Use <simplelist type="inline"><?dbchoice choice="or"?>${members}</simplelist>.</para>`,
    )
    expect(texts('p')).toEqual(['Use a, b, or c.'])
  })

  test('of segments are tables', async () => {
    const { texts } = await article(`<segmentedlist><segtitle>Cone</segtitle><segtitle>Heat</segtitle>
      <seglistitem><seg>6</seg><seg>1222</seg></seglistitem></segmentedlist>`)
    expect(texts('thead th, tbody td')).toEqual(['Cone', 'Heat', '6', '1222'])
  })
})

describe('questions', () => {
  const entry = (id: string) =>
    `<qandaentry id="${id}"><question><para>Why ${id}?</para></question><answer><para>So.</para></answer></qandaentry>`

  test('are numbered within their divisions, and a reference reads as the question', async () => {
    const { texts } =
      await article(`<qandaset><qandadiv><title>Clay</title>${entry('a')}${entry('b')}</qandadiv></qandaset>
      <para><xref linkend="b"/></para>`)
    expect(texts('.db-qandaset p')).toEqual(['1. Clay', '1.1. Why a?', 'So.', '1.2. Why b?', 'So.'])
    expect(texts('a.recto-ref')).toEqual(['Why b?'])
  })

  test('are listed first where there are many', async () => {
    const { values, texts } = await article(
      `<qandaset><para>Intro.</para>${[...'abcde'].map(entry).join('')}</qandaset>`,
    )
    expect(values('p + ul.db-questions a', 'href')).toEqual(['#a', '#b', '#c', '#d', '#e'])
    expect(texts('li')[0]).toBe('Why a?')
  })

  test('can be labelled with words', async () => {
    const { texts } = await article(`<qandaset defaultlabel="qanda">${entry('a')}</qandaset>`)
    expect(texts('p')).toEqual(['Q: Why a?', 'A: So.'])
  })
})
