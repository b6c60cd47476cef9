import { describe, expect, it } from 'vitest'
import { html, org } from '../support.ts'

const inline = async (...lines: string[]) => (await html(...lines)).replace(/^<p>|<\/p>$/g, '')

describe('inline markup', () => {
  it.each([
    ['*a /b/* _c_ +d+', '<strong>a <em>b</em></strong> <u>c</u> <del>d</del>'],
    ['=x *y* --z= ~a\n  b~ 2*3*4', '<code>x *y* --z</code> <code>a b</code> 2*3*4'],
    ['H_{2}O x^2 \\alpha\\to\\nbsp{}b', 'H<sub>2</sub>O x<sup>2</sup> α→\u00a0b'],
    ['a -- b --- c... hy\\-phen', 'a – b — c… hy\u00adphen'],
    ['a\\\\\nb', 'a<br>\nb'],
    ['陶器\n工房\n*窯*\nand\n한국\n어', '陶器工房<strong>窯</strong>\nand\n한국\n어'],
    ['@@html:<kbd>@@Esc@@html:</kbd>@@', '<kbd>Esc</kbd>'],
    ['\\textbf{a} \\LaTeX{} C:\\Users\\newpage', '<strong>a</strong> LaTeX C:\\Users'],
  ])('%j', async (source, expected) => {
    expect((await inline(source)).replace('&#xA0;', '\u00a0')).toBe(expected)
  })

  it.each([
    ['^:{}', 'a_b c_{d}', 'a_b c<sub>d</sub>'],
    ['^:nil', 'a_b c^{d}', 'a_b c^{d}'],
    ['*:nil', '*a* =b=', '*a* <code>b</code>'],
    ['-:nil', 'a--b', 'a--b'],
    ['e:nil', '\\alpha', '\\alpha'],
    ['f:nil', 'a[fn::b]', 'a'],
    ['\\n:t', 'a\nb', 'a<br>\nb'],
    ['tex:nil', 'a $b$', 'a'],
    ['tex:verbatim', '$b$', '$b$'],
    ['::nil |:nil', ': a\n| b |\nc', 'c'],
    ['<:nil', '<2024-03-01 Fri>\n\na', 'a'],
    ["':t", `"It's /'so'/," ="= the '90s`, '“It’s <em>‘so’</em>,” <code>"</code> the ’90s'],
    ["':t\n#+language: de", `"Ton 'und' Glas"`, '„Ton ‚und‘ Glas“'],
  ])('follows the option %j', async (options, source, expected) => {
    expect(await inline(`#+options: ${options}`, source)).toBe(expected)
  })

  it('makes a timestamp a time', async () => {
    const { values, texts } = await org('<2024-03-01 Fri 9:05> [2024-03-01 Fri]--[2024-03-02 Sat]')
    expect(values('time', 'dateTime')).toEqual(['2024-03-01T09:05', '2024-03-01'])
    expect(texts('time')[1]).toBe('[2024-03-01 Fri]–[2024-03-02 Sat]')
  })

  it('drops raw HTML, and keeps the text, where that is turned off', async () => {
    const source = [
      '@@html:<kbd>@@Esc@@html:</kbd>@@',
      '#+begin_export html',
      '<video controls></video>',
      '#+end_export',
    ]
    expect((await org(source)).count('kbd, video')).toBe(2)
    const { count, texts } = await org(source, { rawHtml: false })
    expect([count('kbd, video'), texts('p')]).toEqual([0, ['Esc']])
  })
})

describe('footnotes', () => {
  const notes = (page) => page.texts('.recto-footnotes li').map((note) => note.replace(/ ↩.*/, ''))

  it('come in three forms, numbered as they are called', async () => {
    const page = await org(['a[fn:z] b[fn::Two] c[fn:y] d[fn:y:Three] e[fn:z]', '', '[fn:z] One[fn:z]'])
    expect(page.texts('.recto > p')).toEqual(['a1 b2 c3 d3 e1'])
    expect([notes(page), page.stderr]).toEqual([['One1', 'Two', 'Three'], ''])
  })

  it('warn where one is not defined', async () => {
    const { texts, stderr } = await org('a[fn:gone]')
    expect([texts('.recto-unresolved'), stderr]).toEqual([['[gone]'], expect.stringMatching(/^a\.org:1:2:.*gone/)])
  })
})

describe('math', () => {
  it('is inline or displayed, and spares prices', async () => {
    const { count, texts } = await org('It costs $5 or $6, and $x^2$ or \\(y\\) gives \\[z\\] at *last $$w$$*.')
    expect([count('p math'), count('.recto-equation math'), count('p div, strong div')]).toEqual([3, 1, 0])
    expect(texts('p')[0]).toContain('$5 or $6')
  })

  it('is numbered by a label or a name', async () => {
    const lines = [
      '\\begin{equation}',
      '\\label{eq:e} E',
      '\\end{equation}',
      '#+name: eq:f',
      '\\[ F \\]',
      '',
      'eqref:eq:e \\eqref{eq:f} \\ref{eq:e}',
    ]
    expect((await org(lines)).texts('a.recto-ref')).toEqual(['(1)', '(2)', '1'])
  })

  it('knows the commands that the LaTeX header defines', async () => {
    const header = [
      '\\usepackage{bm} \\newcommand{\\pair}[2]{% two',
      '(#1, #2)}',
      '\\def\\R{r} \\DeclareMathOperator{\\tr}{tr}',
    ]
    const { texts, stderr } = await org([...header.map((line) => `#+latex_header: ${line}`), '$\\tr\\pair{\\R}{b}$'])
    expect([texts('math mi'), stderr]).toEqual([expect.arrayContaining(['tr', 'r', 'b']), ''])
  })

  it('is not what other environments are, which show as their source', async () => {
    const { texts, count } = await org(['\\begin{tikzpicture}', '\\label{pic}', '\\end{tikzpicture}', '[[pic][See]]'])
    expect([texts('pre#pic'), count('a[href="#pic"]')]).toEqual([
      ['\\begin{tikzpicture} \\label{pic} \\end{tikzpicture}'],
      1,
    ])
  })
})
