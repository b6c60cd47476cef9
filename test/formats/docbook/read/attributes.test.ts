import { describe, expect, test } from 'vitest'
import { article, docbook, figure, image } from './support.ts'

describe('a role', () => {
  test('stays on its own element', async () => {
    const { count, texts } = await docbook(`<article xmlns="http://docbook.org/ns/docbook"><title>Kiln</title>
      <section xml:id="fire" role="outer"><title>Firing</title><para role="lead">Heat slowly.</para><para>Wait.</para>
      <section role="inner wide"><title>Cooling</title><para role="tail" xml:id="p">Keep it shut.</para>
      <section><title>Opening</title><para>Gloves.</para></section></section></section></article>`)
    expect(texts('section.outer[data-role=outer] > h2#fire')).toEqual(['Firing'])
    expect(texts('section.outer > section.inner.wide[data-role="inner wide"] > h3')).toEqual(['Cooling'])
    expect(texts('section.inner > section > h4')).toEqual(['Opening'])
    expect(texts('p.lead, p#p.tail')).toEqual(['Heat slowly.', 'Keep it shut.'])
    expect([count('.outer'), count('.inner'), count('[data-role]'), count('[role]')]).toEqual([1, 1, 4, 0])
  })

  test.each([
    ['ul.a > li.b', '<itemizedlist role="a"><listitem role="b"><para>x</para></listitem></itemizedlist>'],
    ['q.a, span.a.b', '<para><quote role="a">x</quote></para>'],
    ['span.a.b', '<para><phrase role="a b">x</phrase></para>'],
    ['code.a', '<para><literal role="a">x</literal></para>'],
    ['.recto-admonition.recto-note.a', '<note role="a"><para>x</para></note>'],
    ['pre.a', '<programlisting role="a">x</programlisting>'],
    ['figure.a', figure('f', 'F', 'role="a"')],
    ['h2 > span.a', '<section><title role="a">x</title></section>'],
    [
      'table.a.g tr.b > td.c',
      '<informaltable role="a"><tgroup role="g" cols="1"><tbody><row role="b"><entry role="c"/></row></tbody></tgroup></informaltable>',
    ],
  ])('lands on %s', async (selector, body) => {
    const { count } = await article(body)
    expect([count(selector), count('.a')]).toEqual([1, 1])
  })

  test('of emphasis is used up if it chooses the tag', async () => {
    const roles = ['', 'strong', 'bf', 'underline', 'strikethrough', 'rare', 'bold rare']
    const { count, texts } = await article(
      `<para>${roles.map((role, index) => `<emphasis role="${role}">${index}</emphasis>`).join(' ')}</para>`,
    )
    expect(['em', 'strong', 'u', 's'].map((tag) => texts(tag).join())).toEqual(['0,5', '1,2,6', '3', '4'])
    expect(texts('.rare[data-role=rare]')).toEqual(['5', '6'])
    expect(count('.strong, .bold, .bf, p span')).toBe(0)
  })

  test('becomes what the roles option says', async () => {
    const roles = { tip: { class: 'green', attributes: { 'data-tone': 'calm' } }, key: { tag: 'kbd' }, secret: false }
    const { count, texts } = await article('<para role="tip secret">x <phrase role="key">Esc</phrase></para>', {
      roles,
    })
    expect(texts('p.green[data-tone=calm] kbd')).toEqual(['Esc'])
    expect(count('.secret')).toBe(0)
  })
})

describe('an id', () => {
  test('survives where two elements become one', async () => {
    const { count } = await article(
      '<informaltable id="t"><tgroup id="g" cols="1"><tbody><row><entry>x</entry></row></tbody></tgroup></informaltable>',
    )
    expect(count('table#t td > span#g')).toBe(1)
  })

  test('survives on what is not shown', async () => {
    const { count, html } = await article(`<para>a<remark id="r">secret</remark></para>
      <mediaobject>${image('print.pdf', 'id="print"')}${image('web.png')}</mediaobject>`)
    expect(count('#r, #print')).toBe(2)
    expect(html).not.toMatch(/secret|print\.pdf/)
  })

  test('between the items of a list moves into one, as a list holds only items', async () => {
    const { count } = await article('<itemizedlist><anchor id="a"/><listitem><para>x</para></listitem></itemizedlist>')
    expect(count('ul > li > #a')).toBe(1)
  })
})

test('a language and a direction are written as HTML wants them', async () => {
  const { count } = await article('<para lang="pt_BR">a <phrase dir="rlo" revisionflag="added">b</phrase></para>')
  expect(count('p[lang=pt-BR] > span[dir=rtl][data-revisionflag=added]')).toBe(1)
})

describe('profiling', () => {
  test('comes before numbering and before ids are checked', async () => {
    const body = figure('f', 'Win', 'os="windows"') + figure('f', 'Unix', 'os="mac;linux"')
    const { texts } = await article(body, { profile: { os: ['linux'] } })
    expect(texts('figcaption')).toEqual(['Figure 1: Unix'])
  })

  test('asks every attribute to match, and leaves alone those that it does not name', async () => {
    const body = `<para>a <phrase os="bsd" arch="arm">b</phrase> <phrase os="bsd" arch="x86">c</phrase>
      <phrase vendor="other">d</phrase></para>`
    const { html } = await article(body, { profile: { os: 'linux;bsd', arch: 'x86' } })
    expect(html).toContain('<p>a <span>c</span> <span>d</span></p>')
  })
})
