import { describe, expect, test } from 'vitest'
import { article, docbook, image } from './support.ts'

const PLAIN = { highlight: false }

describe('a listing', () => {
  test('keeps its white space and its markup, but not the blank lines at its ends', async () => {
    const { html } = await article('<screen>\n\n  a  <replaceable>b\n  c</replaceable>\n   </screen>')
    expect(html).toContain('<code>  a  <var class="db-replaceable">b\n  c</var></code>')
  })

  test('keeps its markup under highlighting', async () => {
    const { texts } = await article(
      '<programlisting language="sh">echo <replaceable>name</replaceable></programlisting>',
    )
    expect(texts('pre var')).toEqual(['name'])
  })

  test('numbers its lines on from the last', async () => {
    const { values } = await article(`<screen linenumbering="numbered" startinglinenumber="7">a\nb</screen>
      <screen linenumbering="numbered" continuation="continues">c</screen>`)
    expect(values('pre', 'dataFirstLine')).toEqual(['7', '9'])
  })
})

test('an address keeps its lines and loses its indentation', async () => {
  const { html } = await article('<address>\n   1 Kiln Lane\n   Stoke\n</address>')
  expect(html).toContain('>1 Kiln Lane<br>Stoke</p>')
})

describe('callouts', () => {
  const list = (...ids: string[]) =>
    `<calloutlist>${ids.map((id) => `<callout arearefs="${id}"><para>x</para></callout>`).join('')}</calloutlist>`

  test('link both ways', async () => {
    const { texts, values } = await article(
      `<programlisting language="sh">fire <co id="a"/>\ncool <co id="b"/> <coref linkend="a"/></programlisting>${list('b', 'a')}`,
    )
    const [toB, toA] = values('.db-callout', 'id').map((id) => `#${id}`)
    expect(texts('pre a')).toEqual(['1', '2', '1'])
    expect(values('pre a', 'href')).toEqual([toA, toB, toA])
    expect(texts('dt a')).toEqual(['2', '1'])
    expect(values('dt a', 'href')).toEqual(['#b', '#a'])
  })

  test('are also what a reference to one looks like, unless it has words', async () => {
    const { texts } = await article('<screen><co id="a"/> <xref linkend="a"/> <link linkend="a">it</link></screen>')
    expect(texts('.recto-callout')).toEqual(['1', '1'])
  })

  test('count from 1 in each listing, and a reference reads as the number', async () => {
    const { texts } = await article(
      '<para><xref linkend="b"/></para><screen><co id="a"/></screen><screen><co id="b"/></screen>',
    )
    expect(texts('p a, pre .recto-callout')).toEqual(['1', '1', '1'])
  })

  test('are placed by line and column', async () => {
    const areas = `<area id="a" coords="1"/><areaset id="s"><area id="b" coords="2 3"/><area id="c" coords="9 1"/></areaset>`
    const { texts } = await article(
      `<programlistingco><areaspec>${areas}</areaspec><programlisting>one\nt<emphasis>wo</emphasis></programlisting>${list('a', 's')}</programlistingco>`,
      PLAIN,
    )
    expect(texts('pre')).toEqual(['one 1 tw2o 2'])
    expect(texts('pre a[href], dt a')).toEqual(['1', '2', '2', '1', '2'])
  })

  test('are placed on a picture', async () => {
    const areaspec = '<areaspec><area id="a" coords="1000,2000 3000,4000"/></areaspec>'
    const { count } = await article(
      `<mediaobject><imageobjectco>${areaspec}${image('a.png')}${list('a')}</imageobjectco></mediaobject>`,
    )
    expect(count('img + [style*="left:20%;bottom:30%"] > a#a[href]')).toBe(1)
  })
})

describe('a manual page', () => {
  const page = (name: string, body = '') => `<refentry id="${name}">
    <refmeta><refentrytitle>${name}</refentrytitle><manvolnum>1</manvolnum></refmeta>
    <refnamediv><refname>${name}</refname><refname>re${name}</refname><refpurpose>fire pots</refpurpose></refnamediv>${body}</refentry>`
  const cite = (name: string, volume: number) =>
    `<citerefentry> <refentrytitle>${name}</refentrytitle> <manvolnum>${volume}</manvolnum> </citerefentry>`

  test('has its name and its synopsis', async () => {
    const { texts } = await docbook(
      page(
        'kiln',
        `<refsynopsisdiv><cmdsynopsis id="syn"><command>kiln</command> <arg choice="opt">-v</arg>
        <group choice="req"><arg choice="plain">on</arg><arg choice="plain">off</arg></group>
        <arg choice="plain" rep="repeat"><replaceable>pot</replaceable></arg></cmdsynopsis></refsynopsisdiv>`,
      ),
    )
    expect(texts('h2, p')).toEqual(['Name', 'kiln, rekiln — fire pots', 'Synopsis', 'kiln [-v] { on | off } pot...'])
  })

  test('is found by any of its names, in its own volume', async () => {
    const { texts } = await article(
      `<para id="p">${cite('rekiln', 1)}, ${cite('kiln', 5)}, <xref linkend="kiln"/></para>${page('kiln')}`,
    )
    expect(texts('#p')).toEqual(['rekiln(1), kiln(5), kiln(1)'])
    expect(texts('#p a[href="#kiln"]')).toEqual(['rekiln(1)', 'kiln(1)'])
  })
})

test.each([
  [
    `<funcsynopsis><funcprototype><funcdef>int <function>fire</function></funcdef><paramdef>int <parameter>cone</parameter></paramdef>
    <paramdef>void (*<parameter>done</parameter>)<funcparams>int</funcparams></paramdef><varargs/></funcprototype></funcsynopsis>`,
    'int fire(int cone, void (*done)(int), ...);',
  ],
  [
    `<classsynopsis><ooclass><modifier>public</modifier><classname>Kiln</classname></ooclass><ooclass><classname>Oven</classname></ooclass>
    <oointerface><interfacename>Hot</interfacename></oointerface>
    <fieldsynopsis><type>int</type><varname>cone</varname><initializer>6</initializer></fieldsynopsis>
    <methodsynopsis><void/><methodname>fire</methodname><void/><exceptionname>Crack</exceptionname></methodsynopsis></classsynopsis>`,
    'public class Kiln extends Oven implements Hot { int cone = 6; void fire() throws Crack; }',
  ],
  [
    `<methodsynopsis><type class="union"><type>int</type><type>false</type></type><methodname>cool</methodname>
    <methodparam choice="opt"><type>int</type><parameter>hours</parameter></methodparam></methodsynopsis>`,
    'int|false cool([int hours]);',
  ],
  [
    '<enumsynopsis><enumname>Clay</enumname><enumitem><enumidentifier>RED</enumidentifier><enumvalue>1</enumvalue></enumitem></enumsynopsis>',
    'enum Clay { RED = 1, }',
  ],
])('a synopsis is written as code: %#', async (source, expected) => {
  expect((await article(source)).texts('pre')).toEqual([expected])
})

test('a comment among the members of a class reads as one', async () => {
  const note = (words: string) => `<classsynopsisinfo role="comment">${words}</classsynopsisinfo>`
  const { texts } = await article(
    `<classsynopsis><ooclass><classname>Kiln</classname></ooclass>${note('Methods')}${note('// none')}</classsynopsis>`,
  )
  expect(texts('pre')).toEqual(['class Kiln { /* Methods */ // none }'])
})
