import { describe, expect, it } from 'vitest'
import { book, chapter, docbookFigure, EVERYTHING } from '../../support/samples.ts'
import { convert, roundTrip, site } from '../../support/site.ts'

const stored = (tree: object) =>
  JSON.stringify({ format: 'recto', version: 1, metadata: {}, dates: [], tree: { type: 'root', children: [tree] } })
const container = (child: object) => ({
  type: 'element',
  tagName: 'div',
  properties: { className: ['recto'] },
  children: [child],
})
const span = (fields: object) =>
  stored(container({ type: 'element', tagName: 'span', properties: {}, children: [], ...fields }))

describe('JSON', () => {
  it('is a lossless stop on the way, and has no path of the machine', async () => {
    const { before, after, written } = await roundTrip('a.org', EVERYTHING, 'json')
    expect([after.stdout, after.stderr]).toEqual([before.stdout, ''])
    expect(new Set(written.match(/"file":"[^"]*"/g))).toEqual(new Set(['"file":"a.org"']))
  })

  it('gives a site the same pages', async () => {
    const { recto, read } = site({
      'in/a.org': '#+title: Kept\n[[file:b.xml][B]] cref:f',
      'in/b.xml': book(chapter('c', 'C', docbookFigure('f', 'F'))),
    })
    for (const call of ['in --out direct', 'in --to json --out json', 'json --from json --out again'])
      expect((await recto(`convert ${call}`)).stderr).toBe('')
    for (const name of ['a.html', 'b.html', 'b/c.html']) expect(read(`again/${name}`)).toBe(read(`direct/${name}`))
  })

  it.each([
    ['{\n"a" 1}', /a\.json:2:\d+: .*not JSON/],
    ['[]', /"format": "recto"/],
    ['{"format": "recto", "version": 99}', /version 99 is unknown/],
    [stored({ type: 'text', value: 'x' }), /one `div\.recto`/],
    [span({ children: 'x' }), /At `tree\.children\.0\.children\.0\.children`/],
    [span({ tagName: 'a onclick=x' }), /tagName/],
    [span({ properties: { 'a"b': 1 } }), /properties/],
    [span({ data: { recto: { reference: { to: 3 } } } }), /reference\.to/],
    [span({ data: { recto: { title: [null] } } }), /title\.0/],
  ])('that is not ours gets a clear error: %s', async (source, message) => {
    expect(await convert('a.json', source)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
  })
})
