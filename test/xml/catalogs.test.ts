import path from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Input } from '../../src/xml/input.ts'
import { site } from '../support/site.ts'

const catalog = (entries: string) => `<!DOCTYPE catalog PUBLIC "-//OASIS//DTD XML Catalogs V1.1//EN"
  "http://a.example/catalog.dtd"><catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`

function convert(entries: string, files = {}) {
  return site({
    'recto.json': '{ "catalogs": ["tools/catalog.xml"] }',
    'tools/catalog.xml': catalog(entries),
    'tools/dtd/house.dtd': '<!ENTITY tool "kiln">',
    'tools/dtd/other.dtd': '<!ENTITY tool "wheel">',
    'a.xml': '<!DOCTYPE para PUBLIC "-//House//DTD\n  Pots//EN" "http://a.example/1/house.dtd"><para>&tool;</para>',
    ...files,
  }).recto('convert a.xml --config recto.json')
}

describe('a catalog', () => {
  it('is parsed once for all the documents of a site', async () => {
    const page = '<!DOCTYPE article SYSTEM "http://a.example/house.dtd"><article><title>&tool;</title></article>'
    const { recto, page: built } = site({
      'recto.json': '{ "catalogs": ["tools/catalog.xml"] }',
      'tools/catalog.xml': catalog('<nextCatalog catalog="next.xml"/>'),
      'tools/next.xml': catalog('<systemSuffix systemIdSuffix="/house.dtd" uri="house.dtd"/>'),
      'tools/house.dtd': '<!ENTITY tool "kiln">',
      ...{ 'docs/a.xml': page, 'docs/b.xml': page, 'docs/c.xml': page },
    })
    const opened = vi.spyOn(Input, 'ofFile')
    onTestFinished(() => opened.mockRestore())
    await recto('convert docs --config recto.json --out out')
    const parsed = opened.mock.calls.map(([, file]) => path.basename(file))
    expect(parsed.filter((name) => name.endsWith('.xml')).sort()).toEqual([
      'a.xml',
      'b.xml',
      'c.xml',
      'catalog.xml',
      'next.xml',
    ])
    expect(built('out/c.html').texts('h1')).toEqual(['kiln'])
  })

  it.each([
    '<public publicId="-//House//DTD Pots//EN" uri="dtd/house.dtd"/>',
    '<system systemId="http://a.example/1/house.dtd" uri="dtd/house.dtd"/>',
    '<rewriteSystem systemIdStartString="http://a.example/1/" rewritePrefix="dtd/"/>',
    '<systemSuffix systemIdSuffix="/house.dtd" uri="dtd/house.dtd"/>',
    '<group xml:base="dtd/"><public publicId="-//House//DTD Pots//EN" uri="house.dtd"/></group>',
  ])('finds a DTD with %s', async (entry) => {
    const { texts, stderr } = await convert(entry)
    expect([texts('p'), stderr]).toEqual([['kiln'], ''])
  })

  it('prefers a system id to a public one, and a long prefix to a short one', async () => {
    const { texts } = await convert(`<public publicId="-//House//DTD Pots//EN" uri="dtd/other.dtd"/>
      <rewriteSystem systemIdStartString="http://a.example/" rewritePrefix="nowhere/"/>
      <rewriteSystem systemIdStartString="http://a.example/1/" rewritePrefix="dtd/"/>`)
    expect(texts('p')).toEqual(['kiln'])
  })

  it('leads to others, past one that is missing and one that leads back', async () => {
    const { texts, stderr } = await convert('<nextCatalog catalog="gone.xml"/><nextCatalog catalog="dtd/next.xml"/>', {
      'tools/dtd/next.xml': catalog(
        '<nextCatalog catalog="../catalog.xml"/><public publicId="-//House//DTD Pots//EN" uri="house.dtd"/>',
      ),
    })
    expect([texts('p'), stderr]).toEqual([['kiln'], ''])
  })

  it.each([
    ['<delegatePublic publicIdStartString="-//Other//" catalog="wheel.xml"/>', 'kiln'],
    ['<delegatePublic publicIdStartString="-//House//" catalog="wheel.xml"/>', 'wheel'],
    ['<delegateSystem systemIdStartString="http://b.example/" catalog="wheel.xml"/>', 'kiln'],
    ['<delegateSystem systemIdStartString="http://a.example/" catalog="wheel.xml"/>', undefined],
  ])('asks %s only for its ids, and then no further', async (entry, expected) => {
    const leadingTo = (dtd: string) => catalog(`<public publicId="-//House//DTD Pots//EN" uri="dtd/${dtd}.dtd"/>`)
    const { texts } = await convert(`${entry}<nextCatalog catalog="kiln.xml"/>`, {
      'tools/wheel.xml': leadingTo('other'),
      'tools/kiln.xml': leadingTo('house'),
    })
    expect(texts('p')[0]).toBe(expected)
  })

  it('knows a public id in the form of a URN', async () => {
    const { texts } = await convert('<public publicId="-//House//DTD Pots//EN" uri="dtd/house.dtd"/>', {
      'a.xml': '<!DOCTYPE para SYSTEM "urn:publicid:-:House:DTD+Pots:EN"><para>&tool;</para>',
    })
    expect(texts('p')).toEqual(['kiln'])
  })

  it('finds entities and XIncludes', async () => {
    const { texts } = await convert('<rewriteURI uriStartString="urn:house:" rewritePrefix="parts/"/>', {
      'tools/parts/p.xml': '<para>Shared.</para>',
      'a.xml': `<!DOCTYPE article [<!ENTITY p SYSTEM "urn:house:p.xml">]>
        <article>&p;<xi:include href="urn:house:p.xml"/></article>`,
    })
    expect(texts('p')).toEqual(['Shared.', 'Shared.'])
  })

  it('does not lead outside the root', async () => {
    const { status, stderr } = await convert('<systemSuffix systemIdSuffix="house.dtd" uri="../../house.dtd"/>')
    expect([status, stderr]).toEqual([1, expect.stringContaining('[outside-root]')])
  })

  it('is an error where it is missing', async () => {
    const { status, stderr } = await convert('', { 'recto.json': '{ "catalogs": ["gone.xml"] }' })
    expect([status, stderr]).toEqual([1, expect.stringContaining('There is no file `gone.xml`')])
  })
})
