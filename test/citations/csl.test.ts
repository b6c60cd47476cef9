import Module from 'node:module'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { englishLocale } from '../../src/citations/styles/csl-locale.ts'
import { cite, style } from './support.ts'

const NAMES = '<names variable="author"><name form="short" and="text"/></names>'
const YEAR = '<date variable="issued"><date-part name="year"/></date>'
const PLACE = '<group delimiter=" "><label variable="locator" form="short"/><text variable="locator"/></group>'
const ENTRY = `<group delimiter=". ">${NAMES}<text variable="title" font-style="italic"/></group>`
const BY_AUTHOR = style(
  'class="in-text"',
  'author-date',
  `<layout prefix="&lt;" suffix="&gt;" delimiter="; "><group delimiter=", ">${NAMES}${YEAR}${PLACE}</group></layout>`,
  ENTRY,
)
const BY_NUMBER = style(
  'class="in-text"',
  'numeric',
  '<layout delimiter=","><text variable="citation-number" prefix="{" suffix="}"/></layout>',
  ENTRY,
)
const IN_NOTES = style(
  'class="note"',
  'note',
  `<layout suffix="."><choose><if position="ibid"><text term="ibid"/></if><else>${ENTRY}</else></choose></layout>`,
)

const styled = (source: string, csl: string, files = {}) =>
  cite('a.md', source, { csl: 's.csl' }, { 's.csl': csl, ...files })

describe('a CSL style', () => {
  it('words the citations and the entries, with their links and the author’s markup', async () => {
    const { texts, values, stderr } = await styled('[*see* @lee20, pp. 3-4; @bo19] and @bo19', BY_AUTHOR)
    expect([texts('p'), texts('em'), stderr]).toEqual([
      [
        '<see Lee, 2020, pp. 3–4; Bo and van Dam, 2019> and Bo and van Dam <2019>',
        'Lee. Ash in Korean glazes.',
        'Bo and van Dam. Kilns.',
      ],
      ['see'],
      '',
    ])
    expect(values('a', 'href')).toEqual(['#ref-lee20', '#ref-bo19', '#ref-bo19', 'https://doi.org/10.1000/ash_1'])
  })

  it('numbers each document from 1, and links the numbers', async () => {
    for (const [first, second] of [
      ['lee20', 'bo19'],
      ['bo19', 'lee20'],
    ]) {
      const { texts, values } = await styled(`[@${first}; @${second}]`, BY_NUMBER)
      expect([texts('p')[0], values('.recto-citation a', 'href')]).toEqual([
        '{1},{2}',
        [`#ref-${first}`, `#ref-${second}`],
      ])
    }
  })

  it('makes footnotes', async () => {
    const { texts, count } = await styled('Ash [@bo19]. More [@bo19], too.', IN_NOTES)
    expect([texts('p')[0], texts('li .recto-citation'), count('.recto-bibliography, .recto-citation a')]).toEqual([
      'Ash.1 More,2 too.',
      ['Bo and van Dam. Kilns.', 'Ibid.'],
      0,
    ])
  })

  it('takes its words from a locale beside it', async () => {
    const locale = englishLocale().replace('en-US', 'de-DE').replace('>and<', '>und<')
    const { texts } = await styled('---\nlang: de\n---\n[@bo19]', BY_AUTHOR, { 'locales-de-DE.xml': locale })
    expect(texts('.recto-citation')).toEqual(['<Bo und van Dam, 2019>'])
  })

  it('may follow another', async () => {
    const follower =
      '<style><info><link href="http://example.org/styles/base" rel="independent-parent"/></info></style>'
    expect((await styled('[@bo19]', follower, { 'base.csl': BY_NUMBER })).texts('.recto-citation')).toEqual(['{1}'])
    expect((await styled('[@bo19]', follower)).stderr).toContain('`base.csl`')
  })

  it('keeps fields as text', async () => {
    const bib = '@book{a, author={<b onclick=x>}, title={<img src=x>}, url={javascript:x}}'
    expect((await styled('[@a]', BY_AUTHOR, { 'r.bib': bib })).count('img, [onclick], [href^=javascript]')).toBe(0)
  })

  it('that is none gives way to a built-in one', async () => {
    const { texts, stderr } = await styled('[@lee20]', '<html>Not found</html>')
    expect([texts('.recto-citation'), stderr]).toEqual([
      ['(Lee 2020)'],
      expect.stringMatching(/s\.csl.*\[citation-style]/),
    ])
  })

  it('without citeproc says what to install', async () => {
    const { require } = Module.prototype
    const spy = vi.spyOn(Module.prototype, 'require').mockImplementation(function (name) {
      return require.call(this, name === 'citeproc' ? 'citeproc-is-not-installed' : name)
    })
    onTestFinished(() => spy.mockRestore())
    const { texts, stderr } = await styled('[@lee20]', BY_NUMBER)
    expect([texts('.recto-citation'), stderr]).toEqual([['[1]'], expect.stringContaining('`npm install citeproc`')])
  })
})
