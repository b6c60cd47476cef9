import { describe, expect, it } from 'vitest'
import { html, org } from '../support.ts'

const drawer = (...properties: string[]) => [':PROPERTIES:', ...properties, ':END:'].join('\n')

describe('headings', () => {
  it('make sections on every level, and skip none', async () => {
    const { texts, count } = await org(['#+options: H:1', '** A', '**** B', '***** C', '** D'])
    expect(texts('section > h2, section > section > h3, section > section > section > h4')).toEqual([
      'A',
      'B',
      'C',
      'D',
    ])
    expect(count('nav, .recto-label')).toBe(0)
  })

  it('take their id and classes from properties', async () => {
    const { count } = await org([
      '* A',
      drawer(':CUSTOM_ID: a.b', ':HTML_CONTAINER_CLASS: wide', ':HTML_HEADLINE_CLASS: loud'),
    ])
    expect(count('section.wide > h2.loud[id="a.b"]')).toBe(1)
  })

  it('show keyword, priority, cookie and tags, which are no part of their id or of references', async () => {
    const { texts } = await org(['#+options: pri:t', '* DONE [#A] Fire [1/2] :a:b:', '[[*Fire]]'])
    expect(texts('h2#fire > span')).toEqual(['DONE', '[A]', '[1/2]', 'a b'])
    expect(texts('h2, a.recto-ref')).toEqual(['DONE [A] Fire [1/2] a b', 'Fire'])
    expect((await org(['#+options: todo:nil tags:nil stat:nil', '* DONE [#A] Fire [1/2] :a:'])).texts('h2')).toEqual([
      'Fire',
    ])
  })

  it.each([
    ['num:t', ['1. A', '1.1. B', 'C', 'D', '2. E']],
    ['num:1', ['1. A', 'B', 'C', 'D', '2. E']],
    ['num:t H:1', ['1. A', 'B', 'C', 'D', '2. E']],
    ['num:nil', ['A', 'B', 'C', 'D', 'E']],
  ])('are numbered as %s says', async (options, expected) => {
    const { texts } = await org(
      [`#+options: ${options}`, '* A', '** B', '* C', drawer(':UNNUMBERED: t'), '** D', '* E'],
      { numberSections: true },
    )
    expect(texts('h2, h3')).toEqual(expected)
  })

  it('go where they are tagged ignore, or hold only footnotes', async () => {
    const { texts } = await org(['* A :ignore:', 'a[fn:1]', '** B', '* Footnotes', '[fn:1] b'])
    expect(texts('h2, h3, .recto > p')).toEqual(['a1', 'B'])
  })

  it('show planning, clocks and properties on request', async () => {
    const lines = [
      '* A',
      'SCHEDULED: <2024-03-01 Fri>',
      drawer(':CONE: 6', ':COST: 9'),
      'CLOCK: [2024-03-01 Fri 10:00]',
    ]
    expect(await html(...lines)).toBe('<section><h2 id="a">A</h2></section>')
    const { texts } = await org(['#+options: p:t c:t prop:("cone")', ...lines])
    expect(texts('p, dt, dd')).toEqual(['SCHEDULED: <2024-03-01 Fri>', 'CONE', '6', 'CLOCK: [2024-03-01 Fri 10:00]'])
  })

  it('are not what an inline task is', async () => {
    const { texts } = await org(['* A', `${'*'.repeat(15)} TODO Check`, 'Soon.', `${'*'.repeat(15)} END`, 'After.'])
    expect(texts('.recto-inlinetask > p, section > p')).toEqual(['TODO Check', 'Soon.', 'After.'])
  })
})

describe('generated lists', () => {
  const outline = [
    '* A',
    drawer(':ALT_TITLE: Short', ':CUSTOM_ID: a'),
    '** B',
    '*** C',
    '* D',
    drawer(':UNNUMBERED: notoc'),
  ]

  it.each([
    ['#+options: toc:t', ['Short', 'B', 'C']],
    ['#+options: toc:2', ['Short', 'B']],
    ['#+options: toc:t H:1', ['Short']],
    ['#+toc: headlines 1', ['Short']],
    ['#+toc: headlines 1 :target #a', ['B']],
  ])('hold the headings that %s asks for', async (line, expected) => {
    expect((await org([line, ...outline])).texts('nav a')).toEqual(expected)
  })

  it('can be local to a section', async () => {
    expect((await org(['* A', '#+toc: headlines 1 local', '** B', '* C'])).texts('nav a')).toEqual(['B'])
  })

  it('list figures by their short captions, with no ids or links inside', async () => {
    const figure = (caption: string) => `#+caption${caption}\n[[./a.png]]\n`
    const { texts, count } = await org([
      '#+toc: figures',
      figure('[Short]: Long'),
      figure(': Other <<mark>> [[https://example.org][site]]'),
    ])
    expect(texts('nav a')).toEqual(['Figure 1: Short', 'Figure 2: Other site'])
    expect(count('#mark')).toBe(1)
  })
})
