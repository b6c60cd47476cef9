import { describe, expect, it } from 'vitest'
import { PNG, site } from '../../../support/site.ts'
import { html, org, orgAmong } from '../support.ts'

const drawer = (...properties: string[]) => [':PROPERTIES:', ...properties, ':END:'].join('\n')

describe('links inside a document', () => {
  const document = [
    `#+options: num:t\n* Clay\n${drawer(':CUSTOM_ID: clay')}\n** Slip\n1. mix\n2. <<sieve it>>sieve`,
    `* Aside\n${drawer(':UNNUMBERED: t')}\n* Fire\n<<sec:fire>>`,
    ...['a', 'b', 'c'].map((name) => `#+name: fig:${name}_1\n#+caption: Pot ${name}\n[[./a.png]]\n`),
  ]

  it.each([
    ['[[#clay]]', '1'],
    ['[[#clay][own]]', 'own'],
    ['[[*Slip]] [[slip]] [[file:::*Slip]]', '1.1 1.1 1.1'],
    ['[[sieve\n it]]', '2'],
    ['[[*Aside]]', 'Aside'],
    ['[[sec:fire]] nameref:sec:fire', '2 Fire'],
    ['[[fig:b_1]] ref:fig:b_1 [[ref:fig:b_1]] [cite/na:@fig:b_1] [-@fig:b_1]', '2 2 2 2 2'],
    ['Cref:fig:b_1 autoref:fig:b_1 [@fig:b_1] \\cref{fig:b_1}', 'Figure 2 Figure 2 Figure 2 Figure 2'],
    ['[cite:@fig:c_1;@fig:a_1] [@fig:a_1; @fig:b_1; @fig:c_1]', 'Figures 1 and 3 Figures 1–3'],
    ['cref:fig:a_1,fig:b_1. crefrange:fig:a_1,fig:c_1', 'Figures 1 and 2. Figure 1–3'],
    ['Pot~\\ref{fig:b_1}', 'Pot 2'],
    ['[cite:see @fig:a_1 above]', 'see Figure 1 above'],
  ])('%j reads "%s"', async (source, expected) => {
    const { texts, stderr } = await org([source, ...document])
    expect([texts('.recto > p'), stderr]).toEqual([[expected], ''])
  })

  it('go to the first of a name that repeats, with no warning', async () => {
    const { texts, stderr } = await org([
      '[[a][x]] [[*B][y]]',
      '#+name: a',
      ': one',
      '#+name: a',
      ': two',
      '* B',
      '* B',
      '<<a>>',
    ])
    expect([texts('#a'), stderr]).toEqual([['one'], ''])
  })

  it('are made of every mention of a radio target', async () => {
    const { texts, values } = await org('Wet Ball\nclay, not ball clays or =ball clay=. <<<ball clay>>> <<<ball>>>')
    expect(texts('a')).toEqual(['Ball clay', 'ball'])
    expect(values('a', 'href')).toEqual(['#ball-clay', '#ball'])
  })

  it('warn with place and suggestion where they lead nowhere, unless the file allows that', async () => {
    const lines = ['#+name: fig:kiln', ': a', 'See [[fig:klin]] [[gone][it]].']
    expect((await org(lines)).stderr).toMatch(/a\.org:3:5.*fig:klin.*fig:kiln/)
    expect((await org(['#+options: broken-links:t', '[[gone][it]]'])).stderr).toBe('')
  })
})

describe('citations', () => {
  it.each([
    ['[cite:@lee20;@bo19]', 'lee20; bo19'],
    ['[cite/t:see;@lee20 p. /7/;and more]', 'see lee20 p. 7 and more'],
    ['citep:lee20,bo19', 'lee20; bo19'],
    ['[[cite:see &lee20 p. 7;&bo19]]', 'see lee20 p. 7; bo19'],
    ['\\cite{lee20}', 'lee20'],
  ])('%j stays readable, with no warning', async (source, expected) => {
    const { texts, stderr } = await org(source)
    expect([texts('p'), texts('cite')[0], stderr]).toEqual([[expected], 'lee20', ''])
  })

  it('are broken references where the key has the prefix of a kind', async () => {
    expect((await org('[cite:@fig:gone]')).stderr).toContain('fig:gone')
  })
})

describe('links across files', () => {
  it.each([
    ['[[id:6f1c-file][x]]', '../a.html', 'x'],
    ['[[id:6f1c-head]]', '../a.html#deep', 'Deep'],
    ['[[denote:20240301T090500][x]]', '../a.html', 'x'],
    ['[[file:../a.org::*Deep][x]]', '../a.html#deep', 'x'],
    ['[[file:../a.org::#deep][x]]', '../a.html#deep', 'x'],
    ['[[file:../a.org::my mark][x]]', '../a.html#my-mark', 'x'],
    ['[[file:../a.org::12][x]]', '../a.html', 'x'],
    ['[[file:../a.org::/De+p/][x]]', '../a.html', 'x'],
    ['[[../a.org]]', '../a.html', 'Pots'],
    ['[[file:../a.html#deep][x]]', '../a.html#deep', 'x'],
    ['[[b.org][x]]', 'b.html', 'x'],
  ])('%s leads to %s', async (source, href, text) => {
    const { recto, page } = site({
      'in/a.org': `${drawer(':ID: 6f1c-file')}\n#+title: Pots\n#+identifier: 20240301T090500\n* Deep\n${drawer(':ID: 6f1c-head', ':CUSTOM_ID: deep')}\n<<my mark>>`,
      'in/sub/b.org': '',
      'in/sub/c.org': source,
    })
    expect((await recto('convert in --out out')).stderr).toBe('')
    expect(page('out/sub/c.html').texts(`main a[href="${href}"]`)).toEqual([text])
  })

  it('publish linked files and attachments', async () => {
    const { recto, page, exists } = site({
      'in/a.org': `[[file:a #1.pdf::3][x]]\n* A\n${drawer(':ID: 6f1c')}\n** B\n[[attachment:pot.jpg]]\n* C\n${drawer(':DIR: files')}\nattachment:b.zip`,
      'in/a #1.pdf': '',
      'in/data/6f/1c/pot.jpg': PNG,
      'in/files/b.zip': '',
    })
    expect((await recto('convert in --out out')).stderr).toBe('')
    expect(page('out/a.html').values('main p a', 'href')).toEqual(['a%20%231.pdf#page=3', 'files/b.zip'])
    expect([exists('out/a #1.pdf'), exists('out/data/6f/1c/pot.jpg')]).toEqual([true, true])
  })
})

describe('other links', () => {
  it.each([
    ['https://a.org/b_c.', '<a href="https://a.org/b_c">https://a.org/b_c</a>.'],
    ['[[https://a.org][https://a.org/b_c--d]]', '<a href="https://a.org">https://a.org/b_c--d</a>'],
    ['https://a.org/b.svg?v=1', '<img src="https://a.org/b.svg?v=1" alt="">'],
    ['[[/posts/a#b][x]]', '<a href="/posts/a#b">x</a>'],
    ['[[tel:+4912][x]] doi:10.1/a', '<a href="tel:+4912">x</a> <a href="https://doi.org/10.1/a">doi:10.1/a</a>'],
    ['[[elisp:(beep)][Beep]] [[info:kiln#Links]]', 'Beep info:kiln#Links'],
    ['#+link: w https://w.org/%s/all\n[[w:Clay][x]]', '<a href="https://w.org/Clay/all">x</a>'],
  ])('%j', async (source, expected) => {
    expect(await html(source)).toBe(`<p>${expected}</p>`)
  })

  it('never run a script', async () => {
    expect(await html('[[javascript:alert(1)][x]]')).not.toContain('alert')
  })

  it('can be of types from the options', async () => {
    const config = `export default { linkTypes: { bug: 'https://b.org/%s', here: (path) => (path === 'top' ? '*Top' : undefined) } }`
    const { texts, values } = await orgAmong(
      { 'a.org': '* Top\nbug:12 [[here:top][up]] [[here:x][no]]', 'c.mjs': config },
      '--config',
      'c.mjs',
    )
    expect([texts('p'), values('p a', 'href')]).toEqual([['bug:12 up no'], ['https://b.org/12', '#top']])
  })
})

it.each([
  ['https://example.org/ab- now', 'a', 'href', 'https://example.org/ab-'],
  ['[[https://example.org/][file:https://example.org/a.svg]]', 'a > img', 'src', 'https://example.org/a.svg'],
  [
    '[[info:org#Tag Hierarchy]]',
    'a',
    'href',
    'https://www.gnu.org/software/emacs/manual/html_mono/org.html#Tag-Hierarchy',
  ],
  ['[[info:make#a-b]]', 'a', 'href', 'https://www.gnu.org/software/make/manual/make.html#a_002db'],
  ['#+name: fig:a\n#+caption: A\n#+DOWNLOADED: x\n[[./a.png]]\n\n[[fig:a]]', 'figure ~ p > a', 'href', '#fig:a'],
  ['#+name: here\n#+kiln: x\n\n[[here][there]]', 'a', 'href', '#here'],
])('%j leads where it is meant to', async (source, selector, property, url) => {
  const { values, stderr } = await org(source)
  expect([values(selector, property), stderr]).toEqual([[url], ''])
})

it('keeps the search of a link by id', async () => {
  const { recto, page } = site({
    'in/a.org': '#+identifier: 2030\n* One\n:PROPERTIES:\n:ID: a-1\n:END:\n** Two',
    'in/b.org': '[[id:a-1::*Two]] [[denote:2030::*Two]]\n* Two',
  })
  await recto('convert in --out out')
  expect(page('out/b.html').values('main p a', 'href')).toEqual(['a.html#two', 'a.html#two'])
})

it('reads a bare link to Markdown as the title of its page, or else as its path', async () => {
  const folder = site({ 'a.org': '[[file:b.md]] [[./c.md]]', 'b.md': '# Glazes', 'c.md': '# Kilns' })
  await folder.recto('convert a.org b.md --out out')
  expect(folder.page('out/a.html').texts('main p a')).toEqual(['Glazes', './c.md'])
  expect((await folder.recto('convert a.org --to docbook')).stdout).toContain('<link xlink:href="c.md">./c.md</link>')
})
