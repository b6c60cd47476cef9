import { describe, expect, it } from 'vitest'
import { html, org, read } from '../support.ts'

const src = (header: string, ...lines: string[]) => [`#+begin_src ${header}`, ...lines, '#+end_src'].join('\n')
const shown = async (...lines: string[]) => (await org(lines)).texts('pre')

describe(':exports', () => {
  it.each([
    ['', ['code']],
    [':exports code', ['code']],
    [':exports results', ['results']],
    [':exports both', ['code', 'results']],
    [':exports none', []],
  ])('"%s" shows %j', async (header, expected) => {
    expect(await shown(src(`sh ${header}`, 'code'), '', '#+RESULTS:', ': results')).toEqual(expected)
  })

  it('finds named results anywhere, and takes no others for its own', async () => {
    const lines = [
      '#+name: a',
      src('sh :exports none'),
      '#+RESULTS: b',
      ': of b',
      '* Later',
      '#+RESULTS[1f]: a',
      ': of a',
    ]
    expect(await shown(...lines)).toEqual(['of b'])
  })

  it('is inherited from the file and from subtrees, by language', async () => {
    const lines = [
      '#+property: header-args:python :exports none',
      '#+property: header-args:python+ :session',
      src('python', 'one'),
      src('sh', 'two'),
      '* B\n:PROPERTIES:\n:header-args:python: :exports code\n:END:\n** C',
      src('python', 'three'),
      '#+header: :exports none',
      src('python :exports code', 'four'),
    ]
    expect(await shown(...lines)).toEqual(['two', 'three'])
  })

  it('shows the results of a call, and of a diagram', async () => {
    expect(
      await shown('#+call: f()', '#+RESULTS:', ': called', '', src('dot', 'a -> b'), '#+RESULTS:', ': drawn'),
    ).toEqual(['called', 'drawn'])
  })

  it('passes the name and caption of hidden code on to its results', async () => {
    const { texts } = await org([
      '#+name: plot',
      '#+caption: Heat',
      src('R :exports results'),
      '#+RESULTS:',
      '[[./a.png]]',
      '',
      'cref:plot',
    ])
    expect(texts('#plot figcaption, a.recto-ref')).toEqual(['Figure 1: Heat', 'Figure 1'])
  })

  it('hides a block, with a warning, where only Lisp could tell', async () => {
    const { count, stderr } = await org(src('sh :exports (if draft "none" "code")', 'a'))
    expect(count('pre')).toBe(0)
    expect(stderr).toMatch(/a\.org:1:1.*org-exports/)
  })

  it.each([
    ['src_sh{date} {{{results(=Fri=)}}}', 'Fri'],
    ['src_sh[:exports code]{date} {{{results(=Fri=)}}}', 'date'],
    ['src_sh[:exports both]{date} {{{results(=Fri=)}}}', 'date Fri'],
    ['*a src_sh[:exports none]{date} {{{results(=Fri=)}}} b*', 'a b'],
    ['src_sh{date}', 'date'],
    ['call_f(1) {{{results(1\\,5)}}}', '1,5'],
  ])('holds for %s', async (source, expected) => {
    expect((await org(source)).texts('p')).toEqual([expected])
  })
})

describe('noweb references', () => {
  const parts = [
    '* Parts :noexport:',
    '#+name: two',
    src('sh', 'a', 'b'),
    src('sh :noweb-ref many', 'c'),
    src('sh :noweb-ref many', 'd'),
  ]
  const expanded = async (mode: string, ...lines: string[]) =>
    /<code>(.*)<\/code>/s.exec(await html(src(`sh :noweb ${mode}`, ...lines), ...parts))?.[1]

  it('expand by name and by collection, with their prefix on each line', async () => {
    expect(await expanded('yes', '# <<two>>', '<<many>>')).toBe('# a\n# b\nc\nd')
  })

  it('stay or go as the header says', async () => {
    expect(await expanded('no-export', '<<two>>')).toMatch(/two>>|two&gt;/)
    expect(await expanded('strip-export', '<<two>>', 'x')).toBe('x')
  })

  it('stay where they lead nowhere, or in a circle', async () => {
    expect(await shown('#+name: a', src('sh :noweb yes', '<<a>> <<b>>'))).toEqual(['<<a>> <<b>> <<b>>'])
  })

  it('are refused past the limit', async () => {
    const doubling = Array.from(
      { length: 40 },
      (_, n) => `#+name: n${n}\n${src('sh :noweb yes', `<<n${n + 1}>><<n${n + 1}>>`)}`,
    )
    expect(await org(doubling)).toMatchObject({ status: 1, stderr: expect.stringContaining('limits.nowebExpansion') })
  })
})

describe('lines of code', () => {
  it('are numbered anew with -n, and on with +n', async () => {
    const { values } = await org([
      src('sh -n 20', 'a', 'b'),
      src('sh', 'c'),
      '#+begin_example +n',
      'd',
      '#+end_example',
    ])
    expect(values('pre', 'dataFirstLine')).toEqual(['20', undefined, '22'])
  })

  it('can be linked to, before or after, by number or by label', async () => {
    const { texts, values } = await org([
      '[[(go)]] [[(go)][Line (go)]] [[(end)]]',
      src('sh -n -r', 'a', 'b (ref:go)'),
      src('sh -l "#%s#"', 'c #end#'),
    ])
    expect(texts('p a')).toEqual(['2', 'Line 2', 'end'])
    expect(values('p a', 'href')).toEqual(['#coderef-go', '#coderef-go', '#coderef-end'])
    expect(texts('#coderef-go, #coderef-end')).toEqual(['b', 'c (end)'])
  })
})

it('marks a block with the file that it is tangled to', () => {
  const blocks = ['', ':tangle yes', ':tangle (f)', ':tangle "b c.sh"'].map(
    (header) => `#+begin_src sh ${header}\n#+end_src\n`,
  )
  const { tree } = read(`#+property: header-args :tangle a.sh\n${blocks.join('')}`)
  const names = tree.children[0].children.map((block) => block.data?.recto?.fileName)
  expect(names).toEqual(['a.sh', undefined, undefined, 'b c.sh'])
})
