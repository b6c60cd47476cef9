import path from 'node:path'
import { expect, it } from 'vitest'
import { codeFrame } from '../../integration/site/errors.ts'
import { warning } from '../../src/core/messages/message.ts'
import { site } from '../support/site.ts'

it.each([
  ['UTF-8', Buffer.from('é\nü b\nlast')],
  ['a byte-order mark and Windows line ends', Buffer.from('\ufeffé\r\nü b\r\nlast')],
  ['UTF-16', Buffer.from('\ufeffé\nü b\nlast', 'utf16le')],
  ['Windows-1252', Buffer.from('é\nü b\nlast', 'latin1')],
])('a message shows its line of a file in %s', (_, bytes) => {
  const file = path.join(site({ 'a.org': bytes }).dir, 'a.org')
  const frameAt = (line: number, column = 1) => codeFrame(warning('rule', 'Reason', { file, start: { line, column } }))
  expect([frameAt(1), frameAt(2, 3), frameAt(3), frameAt(4)]).toEqual([
    '> 1 | é\n    | ^',
    '> 2 | ü b\n    |   ^',
    '> 3 | last\n    | ^',
    undefined,
  ])
})
