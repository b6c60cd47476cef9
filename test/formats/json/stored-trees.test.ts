import fs from 'node:fs'
import { describe, expect, it } from 'vitest'
import { book, chapter, docbookFigure, EVERYTHING } from '../../support/samples.ts'
import { convert, roundTrip, site } from '../../support/site.ts'

const fixture = (name: string) => fs.readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8')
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

  // Never write this fixture again: it stands for what users have stored.
  it('of version 1 opens whole', async () => {
    const { recto } = site({ 'a.json': fixture('version-1.json') })
    const out = await recto('convert a.json --standalone --strict')
    expect([out.status, out.texts('title, h2')]).toEqual([0, ['Every shape', 'Before', '1. Shapes']])
    expect(out.texts('figcaption, caption, nav a')).toEqual([
      'Figure 1: Pair',
      '(a) Tall',
      '(b) Round',
      'Figure 1: Two pots',
      'Table 1: Heat',
      'Listing 1: Firing',
    ])
    expect(out.texts('a.recto-ref')).toEqual(['Figure 1', 'Table 1', '1a', '1b', '1', '(2)', '2', 'Before', 'shapes'])
    expect([out.count('mfrac'), out.texts('.recto-footnote-call')]).toEqual([1, ['1', '1']])
    expect(JSON.parse((await recto('convert a.json --to json')).stdout)).toMatchObject({
      dates: ['date'],
      metadata: { date: '2024-05-06T00:00:00.000Z' },
    })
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
