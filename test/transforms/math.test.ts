import { describe, expect, it } from 'vitest'
import { convert } from '../support/site.ts'

const environment = (name: string, body: string) => `\\begin{${name}}\n${body}\n\\end{${name}}\n\n`

describe('math', () => {
  it('is MathML, numbered only where the environment or an id asks for it', async () => {
    const out = await convert(
      'a.org',
      `$a$ \\[ b \\]\n\n${environment('equation*', 'c')}${environment('equation', 'd')}#+name: e\n${environment('equation*', 'e')}`,
    )
    expect(out.count('math')).toBe(5)
    expect(out.texts('.recto-equation .recto-label')).toEqual(['(1)', '(2)'])
  })

  it('numbers each row of an alignment, but for those that decline', async () => {
    const rows =
      'a &= \\begin{cases} 1 \\\\ 2 \\end{cases} \\label{eq:a} \\\\\nb &= 2 \\nonumber \\\\\nc &= 3 \\label{eq:c} \\\\\nd &= 4 \\tag{X}\\label{eq:d}'
    const out = await convert(
      'a.org',
      `${environment('align', rows)}${environment('equation', 'e')}eqref:eq:a eqref:eq:c eqref:eq:d`,
    )
    expect(out.stderr).toBe('')
    expect(out.texts('.recto-label')).toEqual(['(1)', '(2)', '(X)', '(3)'])
    expect(out.texts('a.recto-ref')).toEqual(['(1)', '(2)', '(X)'])
    expect(out.count('[id="eq:c"]')).toBe(1)
  })

  it.each(['gather', 'multline', 'eqnarray', 'flalign', 'displaymath'])('knows the environment %s', async (name) => {
    const out = await convert('a.org', environment(name, name === 'eqnarray' ? 'a &=& b' : 'a = b % why\n'))
    expect([out.stderr, out.count('math')]).toEqual(['', 1])
    expect(out.texts('.recto-label')).toEqual(name === 'displaymath' ? [] : ['(1)'])
  })

  it('letters the rows of subequations', async () => {
    const rows = environment('align', 'a &= 1 \\\\ b &= 2 \\label{eq:b}').trim()
    const source = environment('subequations', `\\label{eq:all}\n${rows}`) + environment('equation', 'c')
    const out = await convert('a.org', `${source}eqref:eq:all eqref:eq:b`)
    expect(out.texts('.recto-label')).toEqual(['(1a)', '(1b)', '(2)'])
    expect(out.texts('a.recto-ref')).toEqual(['(1)', '(1b)'])
  })

  it.each([
    ['\\SI{2e3}{\\kilo\\newton\\per\\meter\\squared}', '2×103kN/m²'],
    ['\\si{\\radian\\per\\s}', 'rad/s'],
    ['\\qty{2.5}{\\percent}', '2.5%'],
    ['\\mbox{if}', 'if'],
  ])('knows %s', async (tex, expected) => {
    expect((await convert('a.org', `\\(${tex}\\)`)).texts('math')).toEqual([expected])
  })

  it('writes the number of a reference inside a formula', async () => {
    const out = await convert(
      'a.org',
      `${environment('equation', 'a \\label{eq:a}')}\\(b \\overset{\\eqref{eq:a}}{=} c\\)`,
    )
    expect(out.texts('p mtext')).toEqual(['(1)'])
  })

  it('uses the definitions of the preamble and of earlier formulas', async () => {
    const header =
      '#+latex_header: \\newcommand{\\half}[1]{\\frac{#1}{2}}\n#+latex_header: \\DeclareMathOperator{\\rank}{rank}\n'
    const out = await convert('a.org', `${header}\\(\\newcommand{\\R}{\\mathbb{R}}\\) \\(\\half{x} \\rank \\R\\)`)
    expect([out.stderr, out.count('mfrac')]).toEqual(['', 1])
    expect(out.html).toMatch(/rank.*ℝ/)
  })

  it.each([
    ['\\newcommand{\\f}[2][2]{#2_{#1}}', '\\f{x} \\f[1]{y}', 'x2y1'],
    ['\\newcommand*\\f[1][]{a#1}', '\\f \\f[b]', 'aab'],
    ['\\newcommand{\\f}{a}\\providecommand{\\f}{b}\\providecommand{\\g}{c}', '\\f\\g', 'ac'],
    ['\\providecommand{\\alpha}{a}\\providecommand{\\R}{b}\\renewcommand{\\beta}{c}', '\\alpha\\R\\beta', 'αbc'],
    ['\\let\\old\\phi \\renewcommand{\\phi}{\\old x}', '\\phi', 'ϕx'],
    ['\\DeclareRobustCommand{\\f}[1]{#1#1} % \\def\\f{b}', '\\f a', 'aa'],
    ['\\DeclarePairedDelimiter{\\f}{\\lfloor}{\\rfloor}', '\\f{a}\\f*{b}\\f[\\big]{c}', '⌊a⌋⌊b⌋⌊c⌋'],
    ['\\NewDocumentCommand{\\f}{O{a} m}{#1#2}', '\\f{b}\\f[c]{d}', 'abcd'],
    ['\\def\\f#1,#2.{#2#1}', '\\f a,b.', 'ba'],
  ])('knows the definition %s', async (definition, tex, expected) => {
    const out = await convert('a.org', `#+latex_header: ${definition}\n\\(${tex}\\)`)
    expect([out.texts('math'), out.stderr]).toEqual([[expected], ''])
  })

  it('takes definitions from what is exported to LaTeX', async () => {
    const out = await convert(
      'a.org',
      '#+latex: \\def\\a{x}\n#+begin_export latex\n\\newcommand\n{\\b}{y}\n#+end_export\n@@latex:\\def\\c{z}@@ $\\a\\b\\c$',
    )
    expect(out.texts('math')).toEqual(['xyz'])
  })

  it('knows the commands that authors use in their definitions and between rows', async () => {
    const rows = environment('align', 'a&=\\h\\\\\n\\intertext{so}\nb&=1')
    const out = await convert('a.org', `#+latex: \\def\\h{\\protect\\nicefrac{1}{2}\\xspace}\n${rows}`)
    expect([out.stderr, out.count('mtr'), out.texts('.recto-label')]).toEqual(['', 3, ['(1)', '(2)']])
  })

  it('finds an environment inside a line, and a formula before a zero-width space', async () => {
    const out = await convert('a.org', 'So \\begin{equation}x\\end{equation} is $k$\u200b-fold.')
    expect([out.texts('math'), out.texts('.recto-label')]).toEqual([['x', 'k'], ['(1)']])
  })

  it.each([
    ['many numbered rows', environment('align', 'a&=1\\\\\n'.repeat(400))],
    [
      'columns that a command names',
      '\\[\\def\\n{9999}\\def\\b#1{\\begin{#1}}\\b{alignedat}{\\n\\n}a\\end{alignedat}\\]',
    ],
    ['more columns than it fills', '\\begin{alignat}{99999999}\na\n\\end{alignat}'],
  ])('sets an alignment with %s', async (_, source) => {
    const out = await convert('a.org', source)
    expect([out.count('math'), out.stderr]).toEqual([1, ''])
  })

  it.each([
    ["F^'", 'its syntax is not understood'],
    ['\\def\\a#1{\\a{#1#1}}\\a x', 'its commands expand without end'],
    ['\\def\\a{\\a}\\a', 'its commands expand without end'],
  ])('says in its own words what is wrong with %s', async (tex, cause) => {
    expect((await convert('a.org', `\\(${tex}\\)`)).stderr).toContain(`A formula is shown as TeX: ${cause}.`)
  })

  it('keeps TeX that it cannot read, with a warning', async () => {
    const out = await convert('a.org', 'x\n\\(\\frob{<b>}\\)')
    expect(out.texts('.recto-math-error')).toEqual(['\\frob{<b>}'])
    expect(out.stderr).toMatch(/a\.org:2:1: warning: .*\\frob.*\[bad-tex\]/)
  })
})
