import { describe, expect, it } from 'vitest'
import { roundTrip } from '../../support/site.ts'
import { checkTextStaysText } from './write-support.ts'

describe('text in Markdown output', () => {
  it('is not read back as attributes or as a caption', async () => {
    const { after } = await roundTrip(
      'a.html',
      `<h2>Sets such as {.c}</h2><h2>B {#i onclick="mark()"}</h2>
       <table><thead><tr><th>h</th></tr></thead><tbody><tr><td>c</td></tr></tbody></table><p>Table: see above.</p>`,
      'markdown',
    )
    expect([after.texts('h2'), after.count('[onclick], caption')]).toEqual([
      ['Sets such as {.c}', 'B {#i onclick="mark()"}'],
      0,
    ])
  })

  it.each([
    String.raw`\(a$ <b onclick=x>y</b> $c\)`,
    String.raw`\(\text{if $x$}\) and \(y\)2`,
    String.raw`\[a $$ <b onclick=x>y</b>\]`,
    '\\begin{equation}\na\n<div onclick=x>\n\\end{equation}',
    '#+begin_src {onclick=x}\ny\n#+end_src',
  ])('does not get out of a formula or a fence: %s', async (source) => {
    const { before, after } = await roundTrip('a.org', source, 'markdown')
    const shape = ({ count }) => ['.recto-math', 'pre', 'td', 'b, [onclick]'].map(count)
    expect(shape(after)).toEqual(shape(before))
  })

  it('keeps a bar of a formula inside its cell', async () => {
    const source = '<table><tr><th>h</th></tr><tr><td>\n\n$|x|$ y\n\n</td></tr></table>'
    const { after } = await roundTrip('a.md', source, 'markdown')
    expect([after.count('td math'), after.texts('td')]).toEqual([1, [expect.stringMatching(/x.* y$/)]])
  })

  it.each([false, true])('stays text, whatever it is and wherever it stands (wrapperDivs: %s)', (wrapperDivs) =>
    checkTextStaysText('markdown', { wrapperDivs }),
  )
})
