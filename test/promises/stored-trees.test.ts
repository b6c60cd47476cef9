import fs from 'node:fs'
import { describe, expect, it } from 'vitest'
import { site } from '../support/site.ts'

const fixture = (name: string) => fs.readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')

describe('a stored tree', () => {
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
})
