import { describe, expect, it } from 'vitest'
import { site } from '../support/site.ts'
import { outline, parseIn } from '../support/xml.ts'

const PARTS = '<r><s id="x"><p>a</p><p k="v">b</p></s><s><p>c</p>t</s></r>'

function included(attributes: string, files = {}, content = '') {
  const { dir } = site({ 'b.xml': PARTS, 'b.txt': 'one\n<two>\nthree\n', ...files })
  const { tree } = parseIn(dir, 'a.xml', {
    source: `<a><xi:include ${attributes}>${content}</xi:include><own id="own"/></a>`,
  })
  return outline({ type: 'root', children: tree.children[0].children.slice(0, -1) })
}

describe('XInclude', () => {
  it.each([
    ['x', 's[id=x](p(a)p[k=v](b))'],
    ['element(/1/2/1)', 'p(c)'],
    ['element(x/1)', 'p(a)'],
    ['element(gone) element(x/1)', 'p(a)'],
    ['xpointer(/r/s[2]/node())', 'p(c)t'],
    ['xpointer(//p[1])', 'p(a)p(c)'],
    ["xpointer(//*[@k='v'])", 'p[k=v](b)'],
    ["xpointer(id('x')/*[position() > 1]/text())", 'b'],
    ['xmlns(d=urn:d) xpointer(/d:r/d:s[last()]/d:p | //p[@k])', 'p[k=v](b)p(c)'],
  ])('follows the pointer %s', (pointer, expected) => {
    expect(included(`href="b.xml" xpointer="${pointer}"`)).toBe(expected)
  })

  it('takes text, whole or by lines', () => {
    expect(included('href="b.txt" parse="text"')).toBe('one\n<two>\nthree\n')
    expect(included('href="b.txt" parse="text" fragid="line=1,2"')).toBe('<two>\n')
  })

  it('takes a part of its own document', () => {
    expect(included('xpointer="own"')).toBe('own[id=own]()')
  })

  it('gives a file its own DOCTYPE, and its own folder', () => {
    const files = {
      'in/c d.xml': '<!DOCTYPE c [<!ENTITY e "E">]><c>&e;<xi:include href="t.txt" parse="text"/></c>',
      'in/t.txt': 'T',
    }
    expect(included('href="in/c%20d.xml"', files)).toBe('c(ET)')
  })

  it('falls back for a missing file or part, but not for a malformed one', () => {
    const fallback = '<xi:fallback>spare</xi:fallback>'
    expect([included('href="gone.xml"', {}, fallback), included('href="b.xml" xpointer="gone"', {}, fallback)]).toEqual(
      ['spare', 'spare'],
    )
    expect(() => included('href="c.xml"', { 'c.xml': '<c>' }, fallback)).toThrow(/never closed/)
  })

  it.each([
    ['href="b.xml" xpointer="gone"', /Nothing in `b\.xml` matches `gone`/],
    ['href="b.xml" xpointer="xpointer(//p/uncle::s)"', /is not understood/],
    ['href="https://example.org/b.xml"', /never uses the network/],
    ['href="c.xml"', /includes itself: c\.xml → d\.xml → c\.xml/],
  ])('refuses %s', (attributes, message) => {
    expect(() =>
      included(attributes, {
        'c.xml': '<c><xi:include href="d.xml"/></c>',
        'd.xml': '<d><xi:include href="c.xml"/></d>',
      }),
    ).toThrow(message)
  })

  it('refuses files that multiply, and a chain without end', () => {
    const files = (count: number, content) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, n) => [
          `${n}.xml`,
          n === count - 1 ? '<e/>' : content(`<xi:include href="${n + 1}.xml"/>`),
        ]),
      )
    expect(() =>
      included(
        'href="0.xml"',
        files(30, (next) => `<e>${next}${next}</e>`),
      ),
    ).toThrow(/limits\.includes/)
    expect(() =>
      included(
        'href="0.xml"',
        files(400, (next) => next),
      ),
    ).toThrow(/limits\.nesting/)
  })
})

describe('with a memory', () => {
  it('only what changed is parsed again, and the tree is that of a fresh parse', () => {
    const { dir, write } = site({
      'a.xml': '<!DOCTYPE a SYSTEM "a.dtd"><a>&one;&two;<xi:include href="three.xml"/></a>',
      'a.dtd': '<!ENTITY one SYSTEM "one.xml"><!ENTITY two SYSTEM "two.xml"><!ENTITY v "1">',
      'one.xml': '<one>&v;</one>',
      'two.xml': '<two/>',
      'three.xml': '<three/>',
    })
    const memory = new Map()
    const again = () => {
      const [remembered, fresh] = [parseIn(dir, 'a.xml', { memory }), parseIn(dir, 'a.xml')]
      expect([remembered.tree, remembered.files.included]).toEqual([fresh.tree, fresh.files.included])
      return remembered.tree.children[0]
    }
    const before = again()
    write('two.xml', '<two>changed</two>')
    expect(again().children[0]).toBe(before.children[0])
    write('a.dtd', '<!ENTITY one SYSTEM "one.xml"><!ENTITY two SYSTEM "two.xml"><!ENTITY v "2">')
    write('three.xml', '<three>3</three>')
    expect(outline(again())).toBe('a(one(2)two(changed)three(3))')
  })
})
