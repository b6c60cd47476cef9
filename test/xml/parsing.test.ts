import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { site } from '../support/site.ts'
import { damagedDocuments, outline, parseIn } from '../support/xml.ts'

const parse = (source: string, files = {}, options = {}) => parseIn(site(files).dir, 'a.xml', { source, ...options })
const read = (source: string, files = {}) => outline(parse(source, files).tree)

function faultIn(source: string, files = {}, options = {}) {
  try {
    parse(source, files, options)
  } catch ({ file, line, column, ruleId, reason }) {
    return `${path.basename(file)}:${line}:${column} ${ruleId} ${reason}`
  }
}

describe('XML', () => {
  it.each([
    [
      'joins text across references, CDATA and comments',
      '<a>x&lt;&#65;&#x1F600;<![CDATA[&<]]><!-- c -->]y</a>',
      'a(x<A😀&<]y)',
    ],
    ['keeps instructions', '<?p v?><a><?q?></a>', '?pa(?q)'],
    ['folds white space in attributes, but not a reference to it', '<a b="1\n2&#10;3"/>', 'a[b=1 2\n3]()'],
    ['takes either quote, and space around the equals sign', `<a b = '"' c="'"/>`, `a[b="][c=']()`],
    [
      'keeps the spaces of a CDATA attribute, and adds none that has no default',
      '<!DOCTYPE a [<!ATTLIST a b CDATA #IMPLIED c CDATA #IMPLIED>]><a b=" 1  2 "/>',
      'a[b= 1  2 ]()',
    ],
    ['expands a built-in entity in an attribute once', '<a b="&amp;lt;&lt;"/>', 'a[b=&lt;<]()'],
    ['takes any name for an attribute', '<a __proto__="1" constructor="2"/>', 'a[__proto__=1][constructor=2]()'],
    [
      'expands entities with markup, late',
      '<!DOCTYPE a [<!ENTITY e "<b>&f;</b>"><!ENTITY f "1"><!ENTITY f "2">]><a c="&f;">&e;</a>',
      'a[c=1](b(1))',
    ],
    [
      'expands character references in entities early',
      '<!DOCTYPE a [<!ENTITY e "&#60;b/>&#38;#60;">]><a>&e;</a>',
      'a(b()<)',
    ],
    [
      'applies attribute defaults and types',
      '<!DOCTYPE a [<!ATTLIST a b CDATA "1" c NMTOKENS #IMPLIED d (x|y) #FIXED "x">]><a c=" p  q "/>',
      'a[c=p q][b=1][d=x]()',
    ],
    [
      'lets a written attribute win over its default, even an empty one',
      '<!DOCTYPE a [<!ATTLIST a b CDATA "1" c CDATA "1">]><a b="2" c=""/>',
      'a[b=2][c=]()',
    ],
    [
      "gives XLink's attributes their usual prefix",
      '<a xmlns:l="http://www.w3.org/1999/xlink" l:href="u"/>',
      'a[xlink:href=u]()',
    ],
  ])('%s', (_behaviour, source, expected) => {
    expect(read(source)).toBe(expected)
  })

  it('reads external subsets, parameter entities and conditional sections, each file from its own folder', () => {
    const files = {
      'dtd/main.dtd': '<!ENTITY % draft "IGNORE"><!ENTITY % word "sound"><!ENTITY % more SYSTEM "more.ent">%more;',
      'dtd/more.ent': `<![%draft;[<!ENTITY e "draft"><![INCLUDE[ ]]>]]><![ INCLUDE [<!ENTITY e "%word;">]]><!ENTITY part SYSTEM "part.xml">`,
      'dtd/part.xml': '<?xml encoding="UTF-8"?><b/>&e;',
    }
    expect(read('<!DOCTYPE a SYSTEM "dtd/main.dtd"><a>&part;</a>', files)).toBe('a(b()sound)')
    expect(read('<!DOCTYPE a SYSTEM "dtd/main.dtd" [<!ENTITY % draft "INCLUDE">]><a>&e;</a>', files)).toBe('a(draft)')
  })

  it('knows namespaces by scope', () => {
    const [a] = parse('<a xmlns="u" xmlns:p="v"><p:b/><c xmlns=""/></a>').tree.children
    expect([a, ...a.children].map(({ localName, namespace }) => [localName, namespace])).toEqual([
      ['a', 'u'],
      ['b', 'v'],
      ['c', undefined],
    ])
  })

  it('places each node in the file that holds it, and an internal entity at its reference', () => {
    const [a] = parse('<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml"><!ENTITY i "<c/>">]>\n<a>&e;&i;</a>', {
      'e.xml': '\n  <b\n/>',
    }).tree.children
    const places = [a, ...a.children].map(
      ({ position: { file, start } }) => `${path.basename(file)}:${start.line}:${start.column}`,
    )
    expect(places).toEqual(['a.xml:2:1', 'e.xml:1:1', 'e.xml:2:3', 'a.xml:2:7'])
  })

  it('goes on without a DTD that is remote, until an entity is missing', () => {
    const doctype = '<!DOCTYPE a SYSTEM "https://example.org/a.dtd">'
    expect(parse(`${doctype}<a/>`).warnings).toEqual(['remote-include'])
    expect(faultIn(`${doctype}<a>&e;</a>`)).toMatch(/undefined-entity .*`&e;`.*example\.org/)
  })
})

describe('a fault names its place, its cause and the fix', () => {
  it.each([
    ['<a>\n<b></a>', /^a\.xml:2:4 malformed-xml `<\/a>` does not close `<b>` of line 2/],
    ['<a>\n<b>', /`<b>` of line 2 is never closed/],
    ['<a>R & D</a>', /^a\.xml:1:6 .*`&amp;`/],
    ['<a>1 < 2</a>', /^a\.xml:1:6 .*`&lt;`/],
    ['<a b=1/>', /quotes/],
    ['<a b="1 < 2"/>', /cannot hold `<`/],
    ['<a b="R & D"/>', /`&amp;`/],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml">]><a b="&e;"/>', /is a file, which an attribute cannot hold/],
    ['<a b="1" b="2"/>', /given twice/],
    ['<a/><b/>', /after the end of the root/],
    ['\n<?xml version="1.0"?><a/>', /very first thing/],
    ['<a>\x0c</a>', /U\+000C/],
    ['<a><!-- -- --></a>', /cannot hold `--`/],
    ['<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&e;">]><a>&e;</a>', /include-cycle .*&e; → &f; → &e;/],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "gone.xml">]><a>&e;</a>', /^a\.xml:1:48 missing-file .*gone\.xml/],
  ])('in %j', (source, expected) => {
    expect(faultIn(source)).toMatch(expected)
  })

  it('whatever the damage', () => {
    const { dir } = site()
    const property = fc.property(damagedDocuments(fc), (source) => {
      try {
        return parseIn(dir, 'a.xml', { source }).tree.children.some(({ type }) => type === 'element')
      } catch (error) {
        return error.fatal === true && error.line > 0 && error.column > 0
      }
    })
    fc.assert(property, { seed: 8, numRuns: 3000 })
  })
})

describe('limits', () => {
  const chain = Array.from({ length: 5000 }, (_, index) => `<!ENTITY e${index} "&e${index + 1};">`).join('')
  const doubling = Array.from({ length: 40 }, (_, index) => `<!ENTITY % p${index + 1} "%p${index};%p${index};">`).join(
    '',
  )

  it.each([
    ['elements', '<a>'.repeat(100_000), 'nesting'],
    ['entities', `<!DOCTYPE a [${chain}]><a>&e0;</a>`, 'nesting'],
    ['entities in an attribute', `<!DOCTYPE a [${chain}]><a b="&e0;"/>`, 'nesting'],
    [
      'includes of a missing file',
      `<a>${'<xi:include href="gone.xml"><xi:fallback/></xi:include>'.repeat(101)}</a>`,
      'includes',
    ],
    [
      'entities that double in an attribute',
      `<!DOCTYPE a [<!ENTITY p0 "0123456789">${doubling.replaceAll('% ', '').replaceAll('%', '&')}]><a b="&p40;"/>`,
      'entityExpansion',
    ],
    ['parameter entities', `<!DOCTYPE a [<!ENTITY % p0 "0123456789">${doubling}]><a/>`, 'entityExpansion'],
  ])('refuse runaway %s', (_what, source, limit) => {
    expect(faultIn(source, {}, { limits: { includes: 100 } })).toContain(`\`limits.${limit}\``)
  })
})

it.each([
  '<!ELEMENT a (b, c | d)>',
  '<!ATTLIST a b CDATA>',
  '<!ATTLIST a b (x, y) #IMPLIED>',
  '<!ENTITY % p SYSTEM "p.ent" NDATA n>',
  '<!ENTITY p PUBLIC "Müller" "p.ent">',
])('%s is an error that `rules` can lower', async (declaration) => {
  const { recto } = site({
    'a.xml': `<!DOCTYPE para [${declaration}<!ENTITY tool "kiln">]><para>&tool;</para>`,
    'c.json': '{ "rules": { "malformed-xml": "warn" } }',
  })
  expect((await recto('convert a.xml')).status).toBe(1)
  expect((await recto('convert a.xml --config c.json')).texts('p')).toEqual(['kiln'])
})
