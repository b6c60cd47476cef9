import { describe, expect, it } from 'vitest'
import { htmlFigure } from '../support/samples.ts'
import { convert } from '../support/site.ts'

describe('a wrapper', () => {
  it('dissolves into its one child: classes and styles join, and the child wins the rest', async () => {
    const out = await convert(
      'a.html',
      '<div wrapper="1" id="outer" class="x" lang="es" style="color:red"><p id="inner" class="y" lang="de" style="margin:0">uno</p></div>',
    )
    expect(out.texts('p#inner.x.y[lang=de][style="color:red;margin:0"]')).toEqual(['uno'])
    expect(out.count('#outer')).toBe(1)
    expect(out.count('[wrapper], [data-wrapper]')).toBe(0)
  })

  it('passes on roles and data, across white space and from spans', async () => {
    const out = await convert(
      'a.html',
      `<div data-wrapper="1" role="steps" data-k="v">\n<ul><li>dos</li></ul>\n</div>
      <p><span data-wrapper="1" role="rare"><em>tres</em></span></p>`,
    )
    expect(out.count('ul.steps[data-role=steps][data-k=v]:not([role])')).toBe(1)
    expect(out.texts('em.rare')).toEqual(['tres'])
  })

  it('stays, without its marker, around several children or text', async () => {
    const out = await convert(
      'a.html',
      '<div data-wrapper="1" class="many"><p>a</p><p>b</p></div><p><span wrapper="1" class="s">c <em>d</em></span></p>',
    )
    expect(out.count('div.many > p')).toBe(2)
    expect(out.texts('span.s')).toEqual(['c d'])
    expect(out.count('[wrapper], [data-wrapper]')).toBe(0)
  })

  it('dissolves through other wrappers, and keeps every id', async () => {
    const out = await convert(
      'a.html',
      '<div wrapper="1" class="o" id="o"><div wrapper="1" class="i" id="i"><blockquote id="q">c</blockquote></div></div>',
    )
    expect(out.texts('blockquote#q.o.i')).toEqual(['c'])
    expect(out.count('#o, #i')).toBe(2)
  })

  it('lends its id to references, which read as references to the child', async () => {
    const out = await convert(
      'a.html',
      `<div wrapper="1" id="outer">${htmlFigure('inner', 'Jar')}</div><p><a href="#outer"></a></p>`,
    )
    expect(out.texts('a.recto-ref')).toEqual(['Figure 1'])
  })
})
