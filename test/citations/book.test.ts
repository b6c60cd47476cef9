import { describe, expect, it } from 'vitest'
import { site } from '../support/site.ts'
import { watching } from '../support/watching.ts'
import { BIB, style } from './support.ts'

const books = [{ chapters: ['a.org', 'b.org', 'c.org'] }]
const CHAPTERS = { 'a.org': '[cite:@lee20]', 'b.org': '[cite:@cho21] [cite:@lee20]', 'r.bib': BIB }
const BY_NUMBER = style(
  'class="in-text"',
  'numeric',
  '<layout prefix="[" suffix="]"><text variable="citation-number"/></layout>',
  '<text variable="title"/>',
)

async function book(files: object, options: object) {
  const config = JSON.stringify({ books, ...options })
  const { recto, page } = site({ ...CHAPTERS, 's.csl': BY_NUMBER, 'c.json': config, ...files })
  const { stderr } = await recto('convert . --out out --config c.json')
  expect(stderr).toBe('')
  return ['a', 'b', 'c'].map((name) => page(`out/${name}.html`))
}

describe('a book of many files', () => {
  it.each(['numeric', 's.csl'])('has one list, one bibliography and one series of numbers: %s', async (csl) => {
    const pages = await book({ 'c.org': '#+bibliography: r.bib\n#+print_bibliography:' }, { csl })
    expect(pages.map(({ texts }) => texts('.recto-citation'))).toEqual([['[1]'], ['[2]', '[1]'], []])
    expect(pages[1].values('.recto-citation a', 'href')).toEqual(['c.html#ref-cho21', 'c.html#ref-lee20'])
    expect(pages.map(({ values }) => values('.recto-work', 'id'))).toEqual([[], [], ['ref-lee20', 'ref-cho21']])
  })

  it('ends with the list where no file asks for it', async () => {
    const pages = await book({ 'c.org': 'The end.' }, { bibliography: 'r.bib' })
    expect(pages.map(({ count }) => count('.recto-work'))).toEqual([0, 0, 2])
  })

  it('leaves its own list to an earlier file that asks for one', async () => {
    const files = { 'a.org': '[cite:@bo19]\n#+print_bibliography:', 'c.org': '#+print_bibliography:' }
    const pages = await book(files, { bibliography: 'r.bib' })
    expect(pages.map(({ values }) => values('.recto-work', 'id'))).toEqual([
      ['ref-bo19'],
      [],
      ['ref-cho21', 'ref-lee20'],
    ])
  })

  it('follows a new citation in every file, and other changes only in their own', async () => {
    const { dir, write } = site({ ...CHAPTERS, 'c.org': 'The end.' })
    const options = { books, bibliography: 'r.bib', csl: 'numeric' }
    const { build, rendered } = watching(dir, options)
    await build()
    write('a.org', '[cite:@bo19] [cite:@lee20]')
    expect(await build(['a.org'])).toEqual(await watching(dir, options).build())
    write('a.org', 'See [cite:@bo19] [cite:@lee20]')
    await build(['a.org'])
    expect(rendered).toEqual(['a'])
  })
})
