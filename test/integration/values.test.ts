import { expect, it } from 'vitest'
import { typed } from '../../integration/collections/values.ts'

it.each([
  ['true', true],
  ['nil', false],
  ['-2.5', -2.5],
  ['1.10', '1.10'],
  ['007', '007'],
  ['2024-05-06', new Date('2024-05-06')],
  ['<2024-05-06 Mon 12:30>', new Date('2024-05-06T12:30Z')],
  ['[clay, 6]', ['clay', 6]],
  ['{ order: 2, tags: [a] }', { order: 2, tags: ['a'] }],
  ['[[file:./kiln.png]]', './kiln.png'],
  ['"42"', '42'],
  ['[draft] notes [old]', '[draft] notes [old]'],
  ['{*broken}', '{*broken}'],
  ['Clay: a history', 'Clay: a history'],
])('the keyword value %s has the type that front matter would give it', (written, value) => {
  expect(typed({ key: written })).toEqual({ key: value })
})

it('a date in words is there as text', () => {
  expect(typed({ dateText: 'Jul 10 2022' }).date).toBe('Jul 10 2022')
})

it('a title stays text, and dotted keys join one object', () => {
  const data = typed({ title: '1984', 'a.b': '1', a: '{ c: 2 }', 'a.__proto__.x': '1', meta: { 'd.e': 't' } })
  expect(data).toMatchObject({ title: '1984', a: { b: 1, c: 2 }, d: { e: true } })
  expect(data.a.x).toBeUndefined()
})
