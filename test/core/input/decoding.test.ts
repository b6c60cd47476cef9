import { describe, expect, it } from 'vitest'
import { article } from '../../support/samples.ts'
import { convert } from '../../support/site.ts'

const SAMPLES = {
  'a.xml': article('\n<para>Thé “vert”</para>\n'),
  'a.org': '* T\nThé “vert”\n',
  'a.html': '<h2>T</h2>\n<p>Thé “vert”</p>\n',
  'a.md': '## T\nThé “vert”\n',
}
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const windows1252 = (text: string) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1')

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  it.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16 LE', utf16(`\ufeff${text}`)],
    ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 and no mark', utf16(text)],
  ])('reads the same with %s', async (_form, saved) => {
    const out = await convert(name, saved)
    expect([out.stdout, out.stderr]).toEqual([(await convert(name, text)).stdout, ''])
  })

  it('is read whatever the case of its extension', async () => {
    expect((await convert(name.toUpperCase(), text)).texts('p')).toEqual(['Thé “vert”'])
  })

  it('in an undeclared code page is read as Windows-1252, with a warning at the first odd byte', async () => {
    const out = await convert(name, windows1252(text))
    expect(out.texts('p')).toEqual(['Thé “vert”'])
    expect(out.stderr).toMatch(/:2:\d+: warning: .*not UTF-8.*\[encoding\]/)
  })
})

describe('a declared encoding', () => {
  it.each([
    ['a.xml', `<?xml version="1.0" encoding="ISO-8859-1"?>${article('<para>Thé</para>')}`],
    ['a.org', '# -*- coding: latin-1 -*-\nThé'],
    ['a.html', '<meta charset="windows-1252"><p>Thé</p>'],
  ])('holds in %s', async (name, text) => {
    const out = await convert(name, Buffer.from(text, 'latin1'))
    expect([out.texts('p'), out.stderr]).toEqual([['Thé'], ''])
  })

  it('that is out of date does not garble UTF-8', async () => {
    const out = await convert('a.xml', `<?xml version="1.0" encoding="ISO-8859-1"?>${article('<para>Thé</para>')}`)
    expect([out.texts('p'), out.stderr]).toEqual([['Thé'], expect.stringMatching(/holds UTF-8/)])
  })

  it('that is unknown is an error that names it', async () => {
    const out = await convert('a.xml', `<?xml version="1.0" encoding="EBCDIC-X"?>${article('')}`)
    expect([out.status, out.stderr]).toEqual([1, expect.stringMatching(/`EBCDIC-X`.*UTF-8/)])
  })
})

it('keeps UTF-8 that has one bad byte, and says where it is', async () => {
  const out = await convert('a.org', Buffer.concat([Buffer.from('Thé\nv'), Buffer.from([0xff])]))
  expect([out.texts('p'), out.stderr]).toEqual([['Thé v\ufffd'], expect.stringMatching(/a\.org:2:2/)])
})

describe('an encoding that is not declared', () => {
  it.each(['Café déjà vu, «CAFÉ»', '«CAFÉ»', 'un «\u00a0café\u00a0»'])(
    'is Windows-1252 for %s, where some bytes are UTF-8 by chance',
    async (words) => {
      expect((await convert('a.org', Buffer.from(words, 'latin1'))).stdout).toContain(words)
    },
  )

  it.each(['<!-- <meta charset="koi8-r"> -->', '<meta name="description" content="On charset=koi8-r">'])(
    'is not what %s mentions',
    async (head) => {
      expect((await convert('a.html', `${head}<p>Thé</p>`)).texts('p')).toEqual(['Thé'])
    },
  )
})
