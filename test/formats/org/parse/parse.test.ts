import { describe, expect, it } from 'vitest'
import * as exported from '../../../../src/formats/org/parse/index.ts'
import { ELEMENTS, OBJECTS } from '../samples.ts'
import { first, nodesOf, shape } from '../support.ts'

describe('parseOrg', () => {
  it('is all that the module exports', () => {
    expect(Object.keys(exported)).toEqual(['parseOrg'])
  })

  it.each(ELEMENTS)('reads the elements of %j', (text, expected) => {
    expect(shape(text)).toBe(expected)
  })

  it.each(OBJECTS)('reads the objects of %j', (text, expected) => {
    expect(shape(text)).toBe(expected ? `paragraph(${expected})` : 'paragraph')
  })

  it('takes a heading apart, with keywords that the file defines further down', () => {
    const headline = first('headline', '** WAIT [#A] COMMENT On *clay* :a:b:', '#+todo: WAIT(w@) | GONE')
    expect(headline).toMatchObject({ level: 2, todoKeyword: 'WAIT', todoType: 'todo', priority: 'A', commented: true })
    expect(headline).toMatchObject({ rawTitle: 'On *clay*', tags: ['a', 'b'] })
    expect(headline.children.map(({ type }) => type)).toEqual(['plain-text', 'bold', 'section'])
  })

  it('reads fifteen stars as an inline task, unless the outline has got so deep', () => {
    const stars = (level: number) => `${'*'.repeat(level)} `
    expect(shape('* A', `${stars(15)}B`, 'b', `${stars(15)}END`, 'a')).toBe('headline(inlinetask(paragraph) paragraph)')
    expect(shape(`${stars(14)}A`, `${stars(15)}B`)).toBe('headline(headline)')
  })

  it('lets markup run over any number of lines', () => {
    expect(shape('*a', 'b', 'c*')).toBe('paragraph(bold)')
  })

  it('gives code without its shared indentation and its quoting commas', () => {
    const block = first('src-block', '#+begin_src make -n 5 -r :exports both', '  a:', '  \tb', '  ,* c', '#+end_src')
    expect(block).toMatchObject({
      language: 'make',
      switches: '-n 5 -r',
      parameters: ':exports both',
      value: 'a:\n\tb\n* c',
    })
  })

  it('keeps affiliated keywords on their element, by their present names', () => {
    expect(first('table', '#+tblname: t', '#+CAPTION[Short]: Long', '| a |').affiliated).toMatchObject([
      { key: 'NAME', value: 't' },
      { key: 'CAPTION', option: 'Short', value: 'Long' },
    ])
  })

  it.each([
    ['[[./a b.png]]', 'file', './a b.png'],
    ['[[file:a.org::*B]]', 'file', 'a.org::*B'],
    ['[[#a]]', 'custom-id', 'a'],
    ['[[(a)]]', 'coderef', 'a'],
    ['[[fig:a\n  b \\[1\\]]]', 'fuzzy', 'fig:a b [1]'],
    ['(see https://a.org/b_(c)).', 'https', '//a.org/b_(c)'],
    ['#+link: w https://w.org/%h\n[[w:a b]]', 'https', '//w.org/a%20b'],
  ])('finds where %j leads', (text, linkType, path) => {
    expect(first('link', text)).toMatchObject({ linkType, path })
  })

  it('gives each node the place of its source', () => {
    const text = '* TODO A /b/\n\n- c\n  d *e*\n\n| f | =g= |\n'
    const sources = nodesOf(exported.parseOrg(text))
      .filter(({ type }) => ['italic', 'item', 'bold', 'verbatim'].includes(type))
      .map(({ position: { start, end } }) => [start.line, start.column, text.slice(start.offset, end.offset)])
    expect(sources).toEqual([
      [1, 10, '/b/'],
      [3, 1, '- c\n  d *e*'],
      [4, 5, '*e*'],
      [6, 7, '=g='],
    ])
  })

  it('takes a byte-order mark and any line ends', () => {
    expect(shape('\ufeff* A\r\n#+begin_src sh\r#+end_src\r\n')).toBe('headline(src-block)')
  })
})
