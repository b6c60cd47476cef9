import { expect, test } from 'vitest'
import { site } from '../../../support/site.ts'
import { docbook } from './support.ts'

test.each([
  'PUBLIC "-//OASIS//DTD DocBook XML V4.1.2//EN" "http://a.example/any.dtd"',
  'PUBLIC "-//OASIS//DTD Simplified DocBook XML V1.1//EN" "any.dtd"',
  'SYSTEM "../tools/docbookx.dtd"',
  '[<!ENTITY % greek PUBLIC "ISO 8879:1986//ENTITIES Greek Letters//EN//XML" "http://a.example/greek.ent"> %greek;]',
])('the DTD %s is not read, and its characters are known', async (doctype) => {
  const { texts } = await docbook(`<!DOCTYPE para ${doctype}><para>&mdash; 5&dollar; &agr; &b.Omega; &hyphen;</para>`)
  expect(texts('p')).toEqual(['— 5$ α Ω -'])
})

test('a manual is put together from entities, and a warning names the file that holds the fault', async () => {
  const { recto } = site({
    'a.xml': `<!DOCTYPE book SYSTEM "docbookx.dtd" [<!ENTITY % names SYSTEM "names.ent"> %names;
      <!ENTITY one SYSTEM "parts/one.xml">]><book><title>B</title>&one;</book>`,
    'names.ent': `<!ENTITY % draft "IGNORE"><![%draft;[ <!ENTITY tool "draft"> ]]>
      <!ENTITY tool "<command>kiln</command>"><!ENTITY tool "the first declaration wins">`,
    'parts/one.xml':
      '<chapter><title>C</title><para id="p">&tool;</para>\n<para><xref linkend="nowhere"/></para></chapter>',
  })
  const { texts, stderr } = await recto('convert a.xml')
  expect(texts('#p code.db-command')).toEqual(['kiln'])
  expect(stderr).toMatch(/one\.xml.*2:7/s)
})

test('a manual is put together with XInclude, and an image is found beside the file that names it', async () => {
  const { recto } = site({
    'a.xml': `<article xmlns:xi="http://www.w3.org/2001/XInclude"><title>T</title><xi:include href="inc/s.xml"/>
      <xi:include href="inc/bits.xml" xpointer="second"/><xi:include href="inc/bits.xml" xpointer="element(/1/1)"/>
      <xi:include href="inc/bits.xml" xpointer="xpointer(//section[@id='s']/para[2]/text())"/>
      <programlisting><xi:include href="inc/code.txt" parse="text"/></programlisting>
      <xi:include href="gone.xml"><xi:fallback><para>spare</para></xi:fallback></xi:include></article>`,
    'inc/s.xml': '<section><title>S</title><graphic fileref="near.png"/></section>',
    'inc/bits.xml': '<section id="s"><para>first</para><para xml:id="second">second</para></section>',
    'inc/code.txt': 'if (a < b) go();',
  })
  const { texts, values, stderr } = await recto('convert a.xml')
  expect(stderr).toBe('')
  expect(texts('p, pre')).toEqual(['second', 'first', 'second', 'if (a < b) go();', 'spare'])
  expect(values('img', 'src')).toEqual(['inc/near.png'])
})
