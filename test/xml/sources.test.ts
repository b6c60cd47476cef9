import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { site } from '../support/site.ts'
import { outline, parseIn } from '../support/xml.ts'

const article = (content: string, doctype = '') =>
  `${doctype}<article xmlns:t="http://docbook.org/ns/transclusion"><title>T</title>${content}</article>`
const convert = (files, options = {}, flags = '') =>
  site({ ...files, 'c.json': JSON.stringify(options) }).recto(`convert a.xml --config c.json ${flags}`.trim())
const rules = (stderr: string) => stderr.match(/(?:error|warning)(?=:)|(?<=\[)[a-z-]+(?=\]$)/gm)?.join(' ')

describe('what is missing', () => {
  const files = {
    'a.xml': article(
      '<xi:include href="one.xml"/>&two;<para>Rest &three; &three;.</para><xi:include href="b.xml" xpointer="four"/>',
      '<!DOCTYPE article [<!ENTITY two SYSTEM "two.xml">]>',
    ),
    'b.xml': '<para/>',
  }

  it('is all reported in one run', async () => {
    const { status, stderr } = await convert(files)
    expect([status, stderr.match(/one\.xml|two\.xml|&three;|`four`/g).sort()]).toEqual([
      1,
      ['&three;', '`four`', 'one.xml', 'two.xml'],
    ])
  })

  it('can be done without', async () => {
    const lowered = { 'missing-file': 'warn', 'undefined-entity': 'warn', 'bad-pointer': 'off' }
    const { status, texts } = await convert(files, { rules: lowered })
    expect([status, texts('p')]).toEqual([0, ['Rest &three; &three;.']])
  })

  it('is named as the root, if the root is an include', async () => {
    const { stderr } = await convert({ 'a.xml': '<xi:include href="gone.xml"/>' })
    expect(rules(stderr)).toBe('error missing-file error bad-include')
  })
})

describe('a fallback', () => {
  const spare = (attributes: string) =>
    article(`<xi:include href="b.xml" ${attributes}><xi:fallback><para>spare</para></xi:fallback></xi:include>`)

  it.each([
    ['<para><xi:include href="gone.xml"/></para>', 'missing-file'],
    ['<para><xi:include xpointer="gone"/></para>', 'bad-pointer'],
    ['<!DOCTYPE para [<!ENTITY e SYSTEM "gone.xml">]><para>&e;</para>', 'missing-file'],
  ])('does not hide the fault in %s', async (inner, rule) => {
    const { status, stderr } = await convert({ 'a.xml': spare(''), 'b.xml': inner })
    expect([status, rules(stderr)]).toEqual([1, `error ${rule}`])
  })

  it.each([
    ['xpointer="xpointer(//para[)"', 'bad-pointer'],
    ['xpointer="element(gone) range(1)"', 'bad-pointer'],
    ['parse="image/png"', 'bad-include'],
  ])('is used with a warning for %s', async (attributes, rule) => {
    const { texts, stderr } = await convert({ 'a.xml': spare(attributes), 'b.xml': '<para/>' })
    expect([texts('p'), rules(stderr)]).toEqual([['spare'], `warning ${rule}`])
  })
})

describe('entities', () => {
  it.each([
    ['"-//OASIS//DTD DocBook XML V4.5//EN" "docbookx.dtd"', 'own ✓ €'],
    ['"-//OASIS//DTD DocBook XML 5.0//EN" "docbook.dtd"', 'own own own'],
    ['"-//OASIS//ELEMENTS DocBook Information Pool V4.5//EN" "dbpoolx.mod"', 'own own own'],
    ['"ISO 8879:1986//ENTITIES Publishing//EN//XML" "isopub.ent"', 'own ✓ own'],
  ])('that are declared after %s yield only to those that it has', async (ids, expected) => {
    const own = ['Tab', 'check', 'euro'].map((name) => `<!ENTITY ${name} "own">`).join('')
    const doctype = `<!DOCTYPE article [<!ENTITY % base PUBLIC ${ids}>%base;${own}]>`
    const { texts } = await convert({ 'a.xml': article('<para>&Tab; &check; &euro;</para>', doctype) })
    expect(texts('p')).toEqual([expected])
  })

  it('of the options win, in every file, and stand in for a file', async () => {
    const entities = { firm: '<emphasis>R&D</emphasis> < 3', '%beta': 'INCLUDE', '%made': '' }
    const doctype = `<!DOCTYPE article [<!ENTITY % made SYSTEM "made.ent">%made;<!ENTITY firm "own">
      <!ENTITY % beta "IGNORE"><![%beta;[<!ENTITY stage "beta">]]>]>`
    const files = {
      'a.xml': article('<para>&stage;</para><xi:include href="b.xml"/>', doctype),
      'b.xml': '<para>&firm;</para>',
    }
    const { texts, stderr } = await convert(files, { entities })
    expect([texts('p'), texts('em'), stderr]).toEqual([['beta', 'R&D < 3'], ['R&D'], ''])
  })

  it("of an includer serve the files below it, after their own and before HTML's", async () => {
    const part = (name: string) =>
      `<!DOCTYPE para [<!ENTITY tool "${name}">]><para><xi:include href="bits.xml" xpointer="bit"/></para>`
    const { texts, stderr } = await convert({
      'a.xml': article(
        '<xi:include href="b.xml"/><xi:include href="c.xml"/>',
        '<!DOCTYPE article [<!ENTITY tool "far"><!ENTITY Tab "key">]>',
      ),
      'b.xml': part('kiln'),
      'c.xml': part('wheel'),
      'bits.xml': '<para><phrase id="bit">&tool; &Tab;</phrase></para>',
    })
    expect([texts('p'), stderr]).toEqual([['kiln key', 'wheel key'], ''])
  })

  it('of an includer are not remembered past their change', () => {
    const { dir } = site({ 'b.xml': '<b>&v;</b>' })
    const memory = new Map()
    const read = (value: string) => {
      const source = `<!DOCTYPE a [<!ENTITY v "${value}">]><a><xi:include href="b.xml"/></a>`
      return outline(parseIn(dir, 'a.xml', { source, memory }).tree)
    }
    expect([read('1'), read('2')]).toEqual(['a(b(1))', 'a(b(2))'])
  })

  it('that name images belong to the file that declares them', async () => {
    const shot = (declaration: string) =>
      `<!DOCTYPE para [${declaration}]><para><inlinegraphic entityref="shot"/></para>`
    const { values } = await convert({
      'a.xml': article('<xi:include href="in/one.xml"/><xi:include href="two.xml"/>'),
      'in/one.xml': shot('<!ENTITY shot SYSTEM "one.png" NDATA PNG>'),
      'two.xml': shot('<!ENTITY % art SYSTEM "art/all.ent">%art;'),
      'art/all.ent': '<!ENTITY shot SYSTEM "file:two.png" NDATA PNG>',
    })
    expect(values('img', 'src')).toEqual(['in/one.png', 'art/two.png'])
  })

  it.each(['file://', 'file:', 'FILE://localhost'])('may be named by a URL that begins with %s', (start) => {
    const { dir } = site({ 'b c.xml': '<b/>' })
    const url = start + pathToFileURL(path.join(dir, 'b c.xml')).pathname
    const source = `<!DOCTYPE a [<!ENTITY b SYSTEM "${url}">]><a>&b;<xi:include href="${url}"/></a>`
    expect(outline(parseIn(dir, 'a.xml', { source }).tree)).toBe('a(b()b())')
  })
})

it('an undeclared prefix fails `strict` only where it costs a link', async () => {
  const run = (name: string) => convert({ 'a.xml': article(`<para ${name}="u">x</para>`) }, {}, '--strict')
  const [link, other] = [await run('xl:href'), await run('its:translate')]
  expect([link.status, other.status]).toEqual([1, 0])
  expect(other.stderr).toContain('`xmlns:its`')
})

describe('transclusion', () => {
  const module =
    '<section id="s"><title>S</title><para><link linkend="s">in</link><link xlink:href="#top">out</link></para></section>'
  const twice = (first: string, second = first) =>
    `<xi:include href="b.xml" ${first}/><xi:include href="b.xml" ${second}/>`
  const suffix = (text: string, scope = 'near') => `t:idfixup="suffix" t:suffix="${text}" t:linkscope="${scope}"`
  const TOP = '<para id="top">Top.</para>'

  it.each([
    [twice(suffix('1'), suffix('2')), '#s1 #top #s2 #top'],
    [twice(suffix('1'), suffix('2', 'global')), '#s1 #top #s1 #top'],
    [twice('', suffix('2', 'user')), '#s #top #s #top'],
    [twice('t:idfixup="auto"'), '#s #top #s---2 #top'],
    [twice('t:idfixup="auto"', ''), '#s---2 #top #s #top'],
    [
      `<section ${suffix('1')}><title>O</title>${twice(suffix('2'), 't:idfixup="none"')}</section>`,
      '#s12 #top #s #top',
    ],
    [`<para id="top1">x</para><xi:include href="b.xml" ${suffix('1', 'local')}/>`, '#s1 #top1'],
  ])('gives the links of %s', async (content, expected) => {
    const { values, stderr } = await convert({ 'a.xml': article(TOP + content), 'b.xml': module })
    expect([values('p a', 'href').join(' '), stderr]).toEqual([expected, ''])
  })

  it.each(['t:idfixup="prefix"', 't:idfixup="suffix"'])('warns of %s', async (attributes) => {
    const { stderr } = await convert({ 'a.xml': article(`<para ${attributes}>x</para>`) })
    expect(rules(stderr)).toBe('warning bad-include')
  })
})
