import path from 'node:path'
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

  it.each([
    ['text/x-python; charset=utf-8', '<c/>'],
    ['text/xml', 'c()'],
    ['image/svg+xml', 'c()'],
  ])('reads the media type %s', (type, expected) => {
    expect(included(`href="c.xml" parse="${type}"`, { 'c.xml': '<c/>' })).toBe(expected)
  })

  it.each([
    ['set-xml-id="y"', 'c[k=old][xml:id=y](d[id=d]())'],
    ['set-xml-id=""', 'c[k=old](d[id=d]())'],
    ['xmlns:l="http://www.w3.org/2001/XInclude/local-attributes" l:k="new" other="1"', 'c[id=c][k=new](d[id=d]())'],
    ['xmlns:e="urn:e" e:k="1" fragid="d"', 'd[id=d][e:k=1]()'],
  ])('hands on %s', (attributes, expected) => {
    expect(included(`href="c.xml" ${attributes}`, { 'c.xml': '<c id="c" k="old"><d id="d"/></c>' })).toBe(expected)
  })

  it('lets a part keep its language and its base', () => {
    const files = {
      'in/c.xml':
        '<c lang="de" xml:base="deep/er/"><d xml:base=".."><e id="e"><xi:include href="t.txt" parse="text"/></e></d></c>',
      'in/deep/t.txt': 'T',
    }
    expect(included('href="in/c.xml" xpointer="e"', files)).toBe('e[id=e][xml:lang=de](T)')
    expect(included('href="in/c.xml" xpointer="e" xml:lang="de"', files)).toBe('e[id=e](T)')
  })

  it.each([
    ['', 'whole whole whole'],
    ['xpointer="c"', 'whole whole whole'],
    ['xpointer="xpointer(/)"', 'whole whole whole'],
    ['xpointer="xpointer(/c/*)"', 'whole whole whole'],
    ['xpointer="element(/1/1)"', 'part part part'],
    ['xpointer="xpointer(/c/d)"', 'part whole part'],
    ['xpointer="xpointer(/c/e)"', 'part part whole'],
    ['xpointer="xpointer(/c/e/*)"', 'part part part'],
    ['parse="text"', 'part'],
  ])('notes how much of each file %j takes', (attributes, expected) => {
    const { dir } = site({
      'c.xml': '<!DOCTYPE c [<!ENTITY d SYSTEM "d.xml">]><c id="c"> <title/> &d; <xi:include href="e.xml"/></c>',
      'd.xml': '<d/>',
      'e.xml': '<e><f/>text</e>',
    })
    const { files } = parseIn(dir, 'a.xml', { source: `<a><xi:include href="c.xml" ${attributes}/></a>` })
    expect(['c', 'd', 'e'].flatMap((name) => files.included.get(path.join(dir, `${name}.xml`)) ?? []).join(' ')).toBe(
      expected,
    )
  })

  it('lets two files take parts of each other, and follows no include that a part does not hold', () => {
    const files = {
      'c.xml': '<c><p id="p"><xi:include href="d.xml" xpointer="q"/></p><r id="r"/><xi:include href="gone.xml"/></c>',
      'd.xml': '<d><q id="q"><xi:include href="c.xml" xpointer="r"/></q><xi:include href="c.xml" xpointer="p"/></d>',
    }
    expect(included('href="c.xml" xpointer="p"', files)).toBe('p[id=p](q[id=q](r[id=r]()))')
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

describe('an include that would give nothing', () => {
  const check = (include: string) =>
    site({ 'a.xml': `<screen>${include}</screen>`, 'b.xml': PARTS, 'b.txt': 'one\ntwo\n' }).recto('check a.xml')

  it.each(['line=5,9', 'line=2,1', 'char=3'])('is noted for %s', async (range) => {
    const { stderr } = await check(`<xi:include href="b.txt" parse="text" fragid="${range}"/>`)
    expect(stderr).toContain(`a.xml:1:9: note: \`${range}\` picks nothing of \`b.txt\``)
  })

  it('is reported for a pointer in `href`, which no fallback hides', async () => {
    const { stderr } = await check('<xi:include href="b.xml#x"><xi:fallback/></xi:include>')
    expect(stderr).toMatch(/a\.xml:1:9: warning: .*`href="b\.xml" xpointer="x"`/)
  })
})
