import { describe, expect, it } from 'vitest'
import { convert } from '../support/site.ts'

/** What a reference to a list item with this number reads. */
async function numeral(type: string, value: number) {
  const out = await convert(
    'a.html',
    `<ol type="${type}"><li id="a" value="${value}">x</li></ol><p><a href="#a"></a></p>`,
  )
  return out.texts('p a')[0]
}

describe('numerals', () => {
  it.each([
    ['i', 4, 'iv'],
    ['i', 40, 'xl'],
    ['i', 499, 'cdxcix'],
    ['i', 1666, 'mdclxvi'],
    ['I', 3999, 'MMMCMXCIX'],
    ['I', 4000, '4000'],
    ['i', 0, '0'],
    ['a', 1, 'a'],
    ['a', 26, 'z'],
    ['a', 27, 'aa'],
    ['A', 4000, 'EWV'],
    ['a', -1, '-1'],
  ])('of the type %s write %i as %s', async (type, value, expected) => {
    expect(await numeral(type, value)).toBe(expected)
  })
})
