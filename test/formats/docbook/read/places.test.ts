import { expect, test } from 'vitest'
import { site } from '../../../support/site.ts'
import { article, faulty } from './support.ts'

test('a repeated id on a section names the file and the line of both', async () => {
  const chapter = '<chapter><title>C</title>\n<section id="drying"><title>A</title></section></chapter>'
  const { stderr } = await site({
    'a.xml': '<book><title>B</title><xi:include href="one.xml"/><xi:include href="two.xml"/></book>',
    'one.xml': chapter,
    'two.xml': chapter,
  }).recto('check a.xml')
  expect(stderr).toMatch(/two\.xml:2:1.*already used at one\.xml:2:1.*duplicate-id/)
})

test.each([
  '<calloutlist><callout arearefs="gone"><para>a</para></callout></calloutlist>',
  '<productionset><productionrecap linkend="gone"/></productionset>',
  '<para><constraint linkend="gone"/></para>',
  '<cmdsynopsis><arg><synopfragmentref linkend="gone">a</synopfragmentref></arg></cmdsynopsis>',
  '<index><indexentry><primaryie linkends="gone">a</primaryie></indexentry></index>',
  '<glosslist><glossentry><glossterm>a</glossterm><glosssee otherterm="gone"/></glossentry></glosslist>',
  '<graphic fileref="missing.png"/>',
  '<informaltable id="a"><tgroup id="b" cols="1"/></informaltable><para id="b">a</para>',
  '<screenco><areaspec><areaset id="b" coords="1"><area/></areaset></areaspec><screen>a</screen></screenco><para id="b"/>',
])('the message about %s has its line', async (body) => {
  const { stderr } = await faulty(`\n\n${body}`)
  expect(stderr).toMatch(/^a\.xml:3:\d+/)
  expect(stderr).not.toMatch(/already used,/)
})

test.each([0, 1, 2])('the id of a part of an index term stays at the term, with %i indexes', async (indexes) => {
  const { count, texts } = await article(`<para id="p">a<indexterm><primary id="ash">ash</primary></indexterm></para>
    <para><xref linkend="ash"/></para>${'<index/>'.repeat(indexes)}`)
  expect([count('#ash'), count('#p #ash')]).toEqual([1, 1])
  expect(texts('a[href="#ash"]')).toEqual(['ash'])
})
