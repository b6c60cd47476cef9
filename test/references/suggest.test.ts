import { expect, it } from 'vitest'
import { Suggester } from '../../src/references/suggest.ts'

it('a key is suggested though many longer ones begin and end like the slip', () => {
  const crowd = Array.from({ length: 100 }, (_, index) => [
    `os.path.name${index}`,
    `name${index}.depth`,
    `name${index}.length`,
  ])
  expect(new Suggester(['os.path', ...crowd.flat()]).nearest('os.pth')).toBe('os.path')
})
