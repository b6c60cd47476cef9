import { toHtml } from 'hast-util-to-html'
import { describe, expect, test } from 'vitest'
import { Files } from '../../../../src/core/input/files.ts'
import { element, text } from '../../../../src/core/tree/build.ts'
import type { Handlers } from '../../../../src/formats/docbook/read/handler.ts'
import { readDocbook } from '../../../../src/formats/docbook/read/index.ts'
import { settingsFrom } from '../../../../src/project/options.ts'

function read(source: string, handlers: Handlers = {}) {
  const settings = settingsFrom({ handlers }, { cwd: '/manual' })
  const warnings: string[] = []
  const warn = (ruleId: string) => warnings.push(ruleId)
  const reading = readDocbook(source, { path: '/manual/a.xml', files: new Files(settings), settings, warn })
  return { ...reading, warnings, html: toHtml(reading.tree) }
}

describe('a handler', () => {
  test('adds an element, and its result gets the id and the role', () => {
    const { html, warnings } = read('<para xmlns:x="urn:x"><bug id="b" role="open">7</bug><x:flag/></para>', {
      bug: (state, node) => element('a', { href: '/bugs' }, state.all(node)),
      'x:flag': () => text('!'),
    })
    expect(html).toContain('<a href="/bugs" id="b" data-role="open">7</a>!')
    expect(warnings).toEqual([])
  })

  test("may return the source's own texts, with no effect on other documents", () => {
    read('<para><bug>\n  <x/></bug></para>', { bug: (_state, node) => node.children.slice(0, 1) })
    expect(read('<screen><code>a</code>\n  <code>b</code></screen>').html).toContain('</code>\n  <code>b')
  })

  test('may leave out what it likes, with no warning', () => {
    const source =
      '<sidebar><title>Secret</title><para>shown</para><note>secret</note><void><title>x</title></void></sidebar>'
    const { html, warnings } = read(source, {
      sidebar: (state, node) => node.children.slice(1).flatMap((inner) => state.one(inner)),
      note: () => undefined,
      void: (_state, _node, builtIn) => void builtIn(),
    })
    expect(html).toBe('<div class="recto"><p>shown</p></div>')
    expect(warnings).toEqual([])
  })

  test('can make a cell of an element of its own', () => {
    const table = '<informaltable><tgroup cols="1"><tbody><row><tick/></row></tbody></tgroup></informaltable>'
    const { html, warnings } = read(table, { tick: () => element('td', {}, [text('yes')]) })
    expect(html).toContain('<tr><td>yes</td></tr>')
    expect(warnings).toEqual([])
  })

  test('can build on the built-in one, even in a table', () => {
    const table = '<informaltable><tgroup cols="1"><thead><row><entry>a</entry></row></thead></tgroup></informaltable>'
    const { html } = read(table, { entry: (_state, _node, builtIn) => [builtIn() ?? [], element('td')].flat() })
    expect(html).toContain('<th scope="col">a</th><td></td>')
  })

  test('can ask for a title, the ancestors and any element, and can warn', () => {
    const { html, warnings } = read(
      '<article id="a"><sidebar><info><title>S</title></info> <para>x</para> </sidebar></article>',
      {
        sidebar(state, node) {
          if (state.byId('a') === state.ancestors.at(-1)) state.warn('my-rule', 'Move it', node)
          return element('details', {}, [element('summary', {}, state.title(node)), ...state.content(node)])
        },
      },
    )
    expect(html).toContain('<details><summary>S</summary><p>x</p></details>')
    expect(warnings).toEqual(['my-rule'])
  })
})

describe('metadata', () => {
  test('comes from info', () => {
    const { metadata } =
      read(`<book lang="en_GB"><info><title><trademark>Pots</trademark></title><subtitle>A guide</subtitle>
      <author><personname><firstname>Ann</firstname><surname>Leach</surname></personname><email>a@example.org</email></author>
      <author><orgname>The Guild</orgname></author><abstract><para>On\n pots.</para><para>More.</para></abstract>
      <keywordset><keyword>clay</keyword></keywordset><copyright><year>2020</year><holder>Ann</holder></copyright>
      <edition>2</edition><meta name="layout" content="wide.astro"/></info></book>`)
    expect(metadata).toEqual({
      title: 'Pots™',
      subtitle: 'A guide',
      description: 'On pots.',
      author: 'Ann Leach, The Guild',
      authors: ['Ann Leach', 'The Guild'],
      tags: ['clay'],
      lang: 'en-GB',
      layout: 'wide.astro',
      copyright: ['2020 Ann'],
      edition: '2',
      meta: { layout: 'wide.astro' },
    })
  })

  test.each([
    ['2023-12-17', '2023-12-17T00:00:00.000Z'],
    ['2023-12-17T10:00:00+02:00', '2023-12-17T08:00:00.000Z'],
    ['17 December 2023', '2023-12-17T00:00:00.000Z'],
    ['Dec. 1st, 2023', '2023-12-01T00:00:00.000Z'],
    ['2023', '2023-01-01T00:00:00.000Z'],
    ['01/02/2023', undefined],
    ['2023-02-31', undefined],
  ])('reads the date "%s" as %s', (written, expected) => {
    expect(read(`<article><info><pubdate>${written}</pubdate></info></article>`).metadata.date?.toISOString()).toBe(
      expected,
    )
  })
})

test('elements keep their place in the source', () => {
  const [page] = read('<article>\n  <para>a</para></article>').tree.children
  expect(page).toMatchObject({ children: [{ position: { file: '/manual/a.xml', start: { line: 2, column: 3 } } }] })
})
