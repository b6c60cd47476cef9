import { describe, expect, test } from 'vitest'
import { PNG, site } from '../../../support/site.ts'
import { article, faulty, image } from './support.ts'

describe('a media object', () => {
  test.each([
    [image('print.pdf', 'role="fo"') + image('web.png', 'role="html"')],
    [image('print.eps') + image('web.png')],
    [image('large.png', 'role="fo"') + image('web.png')],
    [image('any.png') + image('web.png', 'outputformat="html"')],
    ['<imageobject><imagedata fileref="print.tif"/><imagedata fileref="web.png"/></imageobject>'],
  ])('shows the picture for the web: %s', async (objects) => {
    expect((await article(`<mediaobject>${objects}</mediaobject>`)).values('img', 'src')).toEqual(['web.png'])
  })

  test('has alternative text, and a long description', async () => {
    const { values, texts } = await article(`<mediaobject>${image('a.png')}
      <textobject><literallayout>(_)</literallayout></textobject><textobject><phrase>A\n jar</phrase></textobject></mediaobject>`)
    expect(values('img', 'alt')).toEqual(['A jar'])
    expect(texts('details > pre')).toEqual(['(_)'])
  })

  test.each([
    ['width="300"', 'width="300"'],
    ['width="80%"', 'style="width:80%"'],
    ['width="80%" contentwidth="4in"', 'style="width:4in"'],
    ['scale="50"', 'style="zoom:50%"'],
    ['depth="2cm" width="1;color:red"', 'style="height:2cm"'],
  ])('with %s has %s', async (size, expected) => {
    expect((await article(`<graphic fileref="a.png" ${size}/>`)).html).toContain(`src="a.png" ${expected}`)
  })

  test('plays a video', async () => {
    const { count } =
      await article(`<mediaobject><alt>Throwing</alt><videoobject><videodata fileref="https://a.example/a.webm">
      <multimediaparam name="loop" value="true"/></videodata></videoobject></mediaobject>`)
    expect(count('video[controls][loop][aria-label=Throwing]')).toBe(1)
  })

  test('holds a drawing', async () => {
    const svg =
      '<s:svg xmlns:s="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><s:circle r="1" stroke-width="2"/></s:svg>'
    const { html } = await article(
      `<mediaobject><imageobject><imagedata>${svg}</imagedata></imageobject></mediaobject>`,
    )
    expect(html).toContain('<svg viewBox="0 0 2 2"><circle r="1" stroke-width="2">')
  })

  test('finds a file by an entity, and one with signs of a URL in its name', async () => {
    const { recto } = site({
      'a.xml': `<!DOCTYPE article [<!NOTATION PNG SYSTEM "png"><!ENTITY jar SYSTEM "jar.png" NDATA PNG>]>
        <article><graphic entityref="jar"/><graphic fileref="no #1 50%.gif"/><graphic fileref="b%20c.gif"/></article>`,
      'no #1 50%.gif': PNG,
      'b c.gif': PNG,
    })
    const { values, stderr } = await recto('convert a.xml')
    expect(stderr).toBe('')
    expect(values('img', 'src')).toEqual(['jar.png', 'no%20%231%2050%25.gif', 'b%20c.gif'])
  })
})

describe('captioned media objects', () => {
  const captioned = (caption: string) =>
    `<mediaobject>${image('a.png')}<caption><para>${caption}</para></caption></mediaobject>`

  test('are subfigures where a figure has several, as are the figures of a group', async () => {
    const { texts } = await article(`<figure><title>Hands</title>${captioned('Left')}${captioned('Right')}</figure>
      <formalgroup><title>Wheels</title><figure><title>Kick</title><graphic fileref="a.png"/></figure></formalgroup>`)
    expect(texts('figcaption')).toEqual(['(a) Left', '(b) Right', 'Figure 1: Hands', '(a) Kick', 'Figure 2: Wheels'])
  })

  test('get no number or letter alone', async () => {
    const { texts } = await article(
      `${captioned('Loose')}<figure><title>Hand</title><screenshot>${captioned('Left')}</screenshot></figure>`,
    )
    expect(texts('.db-caption, figcaption')).toEqual(['Loose', 'Left', 'Figure 1: Hand'])
  })
})

describe('a text file', () => {
  test('is included in either of the old ways', async () => {
    const { recto } = site({
      'a.xml': `<article><screen><textobject><textdata fileref="a.txt"/></textobject></screen>
        <screen><inlinegraphic format="linespecific" fileref="a.txt"/></screen></article>`,
      'a.txt': 'a < b\n',
    })
    expect((await recto('convert a.xml')).texts('pre')).toEqual(['a < b', 'a < b'])
  })

  test('that is missing is a warning', async () => {
    const { status, stderr } = await faulty('<screen><textobject><textdata fileref="gone.txt"/></textobject></screen>')
    expect([status, stderr]).toEqual([0, expect.stringContaining('gone.txt')])
  })
})

test.each([
  '<mathphrase role="tex">x^2</mathphrase>',
  '<alt role="tex">\\[x^2\\]</alt><graphic fileref="a.png"/>',
  '<alt><![CDATA[x^2]]></alt><mathphrase><![CDATA[x^2]]></mathphrase>',
  '<m:math xmlns:m="http://www.w3.org/1998/Math/MathML"><m:msup><m:mi>x</m:mi><m:mn>2</m:mn></m:msup></m:math>',
])('an equation is MathML: %s', async (formula) => {
  const { texts, count } = await article(`<equation><title>Area</title>${formula}</equation>`)
  expect(texts('.recto-equation math[display=block] msup')).toEqual(['x2'])
  expect(count('img')).toBe(0)
})

test('an inline image takes a description in paragraphs as its alternative text', async () => {
  const { values } = await article(`<para><inlinemediaobject><imageobject><imagedata fileref="a.png"/></imageobject>
    <textobject><para>Locked icon</para></textobject></inlinemediaobject></para>`)
  expect(values('img', 'alt')).toEqual(['Locked icon'])
})
