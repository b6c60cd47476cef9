import { describe, expect, it } from 'vitest'
import { site } from '../support/site.ts'
import { outline, parseIn } from '../support/xml.ts'

const take = (pointer: string, href = '') => `<xi:include href="${href}" xpointer="${pointer}"/>`
const parse = (source: string, files = {}, options = {}) => parseIn(site(files).dir, 'a.xml', { source, ...options })
const read = (source: string, files = {}) => outline(parse(source, files).tree)
const many = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, n) => item(n)).join('')

describe('XPath', () => {
  const files = {
    'b.xml': `<r xmlns="urn:d" xmlns:o="urn:o"><s xml:id="s"><h>Own</h><p>1</p><h>Lent</h><p k="v">2</p><o:p>3</o:p><?p?></s></r>`,
  }

  it.each([
    ["xmlns(d=urn:d) xpointer(id('s')/d:p[preceding-sibling::d:h[1][text()='Own']])", 'p(1)'],
    ['xmlns(d=urn:d) xpointer(//d:p[not(@k)]/.)', 'p(1)'],
    ['xmlns(q=urn:o) xpointer(//q:p)', 'o:p(3)'],
    ['xpointer(//p/text())', '123'],
    ["xpointer(//*[@k='v']/preceding::*[last()])", 'h(Own)'],
    ["xpointer(//*[. = '^)' or . = 'Own'])", 'h(Own)'],
    ["xpointer(//*[namespace::o = 'urn:o'][. = 1 + 2])", 'o:p(3)'],
    ["xpointer(//processing-instruction('p'))", '?p'],
    ['unknown(a) xpointer(//none) element(s/2)', 'p(1)'],
  ])('follows %s', (pointer, expected) => {
    expect(read(`<a>${take(pointer, 'b.xml')}</a>`, files)).toBe(`a(${expected})`)
  })

  it.each([
    ['xpointer(//p[@k=)', 'it ends too early'],
    ['xpointer(//p]])', '`]` is out of place'],
    ['xpointer(//p[matches(.)])', 'no function `matches()`'],
    ['xpointer(//p[contains(.)])', 'too few arguments'],
    ['xpointer(count(//p))', 'a number where nodes are needed'],
    ['xpointer(//@k)', 'selects an attribute'],
    ['xpointer(//p', 'do not pair up'],
    ['element(/one)', 'neither an id nor a sequence'],
    ['xmlns(d=urn:other) xpointer(//d:p)', 'Nothing in `b.xml` matches'],
    [`xpointer(${'('.repeat(5000)}/${')'.repeat(5000)})`, 'too long'],
  ])('says what is wrong with a pointer (%#)', (pointer, fault) => {
    expect(() => parse(`<a>${take(pointer, 'b.xml')}</a>`, files)).toThrow(fault)
  })

  it('knows the ids that a DTD declares', () => {
    const files = { 'b.xml': '<!DOCTYPE r [<!ATTLIST p key ID #IMPLIED>]><r><q key="k"/><p key="k"/></r>' }
    expect(read(`<a>${take('k', 'b.xml')}${take("xpointer(id('k'))", 'b.xml')}</a>`, files)).toBe(
      'a(p[key=k]()p[key=k]())',
    )
  })
})

describe('a pointer into its own document', () => {
  it('sees it as it is written', () => {
    const source = `<a><s id="s"><p>own</p>${take('xpointer(/a/q/p)')}</s><q><p>far</p></q><t>${take("xpointer(id('s')/p)")}</t></a>`
    expect(read(source)).toContain('t(p(own))')
  })

  it('selects what others include, wherever they stand', () => {
    const source = `<a><one>${take('xpointer(/a/two/p)')}</one><two>${take('xpointer(/a/three//p)')}</two>
      <three><xi:include href="b.xml"/></three><four>${take('far')}</four></a>`
    expect(read(source, { 'b.xml': '<b><p id="far"/></b>' }).replace(/\s/g, '')).toBe(
      'a(one(p[id=far]())two(p[id=far]())three(b(p[id=far]()))four(p[id=far]()))',
    )
  })

  it('finds it although another include copies the pointer itself', () => {
    const source = `<a><s id="s">${take('xpointer(//p)')}</s>${take('s')}<xi:include href="b.xml"/></a>`
    expect(read(source, { 'b.xml': '<p/>' })).toBe('a(s[id=s](p())s[id=s](p())p())')
  })

  it('is a warning if its XPath finds nothing, for each of many', () => {
    const { warnings } = parse(`<a>${many(60, (n) => take(`xpointer(//none${n})`))}</a>`)
    expect(warnings).toEqual(Array(60).fill('bad-pointer'))
  })

  it('cannot hold itself', () => {
    expect(() => parse(`<a><s id="s">${take('s')}</s></a>`)).toThrow('a.xml#s → a.xml#s')
  })

  it('gives elements of its own, as readers tell them apart by identity', () => {
    const [first, second] = parse(`<a><s id="s"><p/></s>${take('s')}</a>`).tree.children[0].children
    expect(second.children[0]).not.toBe(first.children[0])
  })
})

describe('the cost of pointers', () => {
  const snippets = `<r>${many(1000, (n) => `<p id="p${n}">Words to share.</p>`)}</r>`

  it.each([
    ['an id', (n: number) => take(`p${n}`, 'b.xml')],
    ['a path from an id', (n: number) => take(`xpointer(id('p${n}')/.)`, 'b.xml')],
    ['a search by attribute', (n: number) => take(`xpointer(//*[@id='p${n}'])`, './b.xml')],
    ['a text fragment', (n: number) => `<p><xi:include href="b.xml" parse="text" fragid="char=${n},${n + 9}"/></p>`],
  ])('is one reading of the file and no walk for %s', (_kind, include) => {
    const limits = { includes: 1, includeExpansion: 400_000 }
    const { tree } = parse(`<a>${many(1000, include)}</a>`, { 'b.xml': snippets }, { limits })
    expect(tree.children[0].children).toHaveLength(1000)
  })

  it.each([
    ['text', 'word '.repeat(2000)],
    ['attributes', `<q k="${'word '.repeat(2000)}"/>`],
    ['nothing', ''],
  ])('counts when a document multiplies %s', (_what, seed) => {
    const doubling = many(40, (n) => `<p id="p${n + 1}">${take(`xpointer(id('p${n}')/node())`).repeat(2)}</p>`)
    const limits = { includeExpansion: 500_000 }
    expect(() => parse(`<a><p id="p0">${seed}</p>${doubling}</a>`, {}, { limits })).toThrow('limits.includeExpansion')
  })

  it('is not counted twice for a large part', () => {
    const files = { 'b.xml': snippets }
    const limits = { includeExpansion: snippets.length }
    expect(parse(`<a>${take('xpointer(/r/*)', 'b.xml')}</a>`, files, { limits }).warnings).toEqual([])
  })

  it('counts a walk through the whole document as dearer than one from the index', () => {
    const files = { 'b.xml': `<r>${'<p/>'.repeat(1000)}<q/></r>` }
    const search = (path: string) => () =>
      parse(`<a>${take(`xpointer(/r[${path}]/q)`, 'b.xml')}</a>`, files, { limits: { includeExpansion: 5000 } })
    expect(search('//p')).not.toThrow()
    expect(search('.//*')).toThrow('The search of pointers goes past')
  })

  it('counts when a search multiplies', () => {
    const source = `<a>${take('xpointer(//*[//*[//*[//*]]])', 'b.xml')}</a>`
    const limits = { includeExpansion: 500_000 }
    expect(() => parse(source, { 'b.xml': snippets }, { limits })).toThrow('The search of pointers goes past')
  })
})
