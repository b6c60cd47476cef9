import { expect, onTestFinished, test, vi } from 'vitest'
import { site } from '../../../support/site.ts'
import { article, docbook } from './support.ts'

async function metadataOf(info: string, lang = 'en') {
  const source = `<article lang="${lang}"><info><title>T</title>${info}</info></article>`
  const { stdout } = await site({ 'a.xml': source }).recto('convert a.xml --to json')
  return JSON.stringify(JSON.parse(stdout).metadata)
}

test.each([
  ['2024-5-6', 'en', '2024-05-06T00:00'],
  ['2024-5-6T9:30', 'en', '2024-05-06T09:30'],
  ['2024-05-06 23:30:00 +0200', 'en', '2024-05-06T21:30'],
  ['2024-05-06+09:00', 'en', '2024-05-06T00:00'],
  ['May 2024, 10:30', 'en', '2024-05-01T00:00'],
  ['mardi 4 juin 2024', 'fr', '2024-06-04T00:00'],
  ['6. marraskuuta 2024', 'fi', '2024-11-06T00:00'],
  ['6 May 2024', 'tlh', '2024-05-06T00:00'],
])('the date %s is the same in every time zone', async (written, lang, expected) => {
  onTestFinished(() => void vi.unstubAllEnvs())
  for (const zone of ['Asia/Tokyo', 'America/Los_Angeles']) {
    vi.stubEnv('TZ', zone)
    expect(await metadataOf(`<pubdate>${written}</pubdate>`, lang)).toContain(`${expected}:00.000Z`)
  }
})

test('a `meta` keeps the spelling of its name', async () => {
  expect(await metadataOf('<meta name="heroImage" content="./Kiln.jpg"/>')).toContain('"heroImage":"./Kiln.jpg"')
})

test('an edition that is only a number says what it is', async () => {
  const editions = '<edition>7</edition><edition>Second, revised</edition>'
  const { texts } = await docbook(`<book><bookinfo><title>B</title>${editions}</bookinfo></book>`)
  expect(texts('.db-titlepage p')).toEqual(['Edition 7', 'Second, revised'])
})

test('`manPages` links the manual pages that the site does not have', async () => {
  const cite = (name: string, volume = '') =>
    `<citerefentry><refentrytitle>${name}</refentrytitle>${volume && `<manvolnum>${volume}</manvolnum>`}</citerefentry>`
  const { values } = await article(
    `<para>${cite('chmod', '2')} ${cite('c++ #', '1')} ${cite('kiln', '1')} ${cite('bare')}</para>
    <refentry id="kiln"><refmeta><refentrytitle>kiln</refentrytitle><manvolnum>1</manvolnum></refmeta></refentry>`,
    { manPages: 'https://man.example.org/{volume}/{name}' },
  )
  expect(values('.db-citerefentry a', 'href')).toEqual([
    'https://man.example.org/2/chmod',
    'https://man.example.org/1/c%2B%2B%20%23',
    '#kiln',
  ])
})
