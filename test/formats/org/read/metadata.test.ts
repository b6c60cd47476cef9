import { describe, expect, it } from 'vitest'
import { orgAmong, read } from '../support.ts'

const metadata = (...lines: string[]) => read(lines.join('\n')).metadata

describe('metadata', () => {
  it('comes from keywords, as plain text', () => {
    const lines = [
      '#+title: On *clay*[fn::note]',
      '#+title: and snake_case',
      '#+subtitle: \\alpha',
      '#+description: See [[https://a.org][this]].',
    ]
    expect(metadata(...lines, '#+filetags: :a:b:', '#+language: pt_BR', '#+layout: ./Post.astro')).toEqual({
      title: 'On clay and snake_case',
      subtitle: 'α',
      description: 'See this.',
      tags: ['a', 'b'],
      lang: 'pt-BR',
      layout: './Post.astro',
    })
  })

  it('holds any other keyword, but for those that instruct Org', () => {
    const lines = [
      '#+HERO_IMAGE: a.png',
      '#+constructor: a',
      '#+__proto__: a',
      '#+draft: t',
      '#+options: ^:nil',
      '#+latex_header: a',
    ]
    expect(metadata(...lines)).toEqual({ hero_image: 'a.png', constructor: 'a', draft: true })
  })

  it.each([
    ['<2024-03-01 Fri>', '2024-03-01T00:00:00Z'],
    ['[2024-03-01 Fr. 9:05]', '2024-03-01T09:05:00Z'],
    ['2024-03-01', '2024-03-01T00:00:00Z'],
    ['2024-03-01T09:05:30', '2024-03-01T09:05:30Z'],
    ['2024-03-01T09:05:30+02:00', '2024-03-01T07:05:30Z'],
  ])('has a real date for %s', (written, expected) => {
    expect(metadata(`#+date: ${written}`)).toEqual({ date: new Date(expected) })
  })

  it.each(['Spring 2024', '2024-02-30'])('keeps the date %s as text', (written) => {
    expect(metadata(`#+date: ${written}`)).toEqual({ dateText: written })
  })

  it.each([
    ['Ann Lee, Bo Chen', ['Ann Lee', 'Bo Chen']],
    ['Ann \\and Bo', ['Ann', 'Bo']],
    ['Lee, Ann', ['Lee, Ann']],
  ])('finds the authors in %s', (written, authors) => {
    expect(metadata(`#+author: ${written}`).authors).toEqual(authors)
  })

  it('takes #+TAGS for tags only where it does not define those of headings', () => {
    expect([metadata('#+tags: clay, glaze').tags, metadata('#+tags: work(w)').tags]).toEqual([
      ['clay', 'glaze'],
      undefined,
    ])
  })

  it('keeps the spelling of a keyword in mixed case too', () => {
    expect(metadata('#+pubDate: 2024-03-01')).toEqual({ pubdate: '2024-03-01', pubDate: '2024-03-01' })
  })

  it("follows ox-hugo's rules only in a file that is meant for it", () => {
    const lines = ['#+filetags: raw_clay', '#+hugo_draft: false', '#+keywords: a b', '#+aliases: /a']
    const [plain, forHugo] = [metadata(...lines), metadata('#+hugo_base_dir: ..', ...lines)]
    expect(plain).toMatchObject({ tags: ['raw_clay'], keywords: 'a b', aliases: '/a' })
    expect(forHugo).toMatchObject({ tags: ['raw-clay'], keywords: ['a', 'b'], aliases: ['/a'] })
    expect(metadata(...lines, '#+hugo_tags: x').tags).toEqual(['raw_clay'])
  })

  it("has `#+downloaded`, unless it is org-download's note", () => {
    expect(metadata('#+downloaded: 2030').downloaded).toBe('2030')
    expect(metadata('#+DOWNLOADED: screenshot @ 2030-01-02 10:00:00')).toEqual({})
  })

  it('has the last change as a date, and the aliases of a note as a list', () => {
    const lines = [
      ':PROPERTIES:',
      ':ROAM_ALIASES: "Raw clay" mud',
      ':END:',
      '#+modified: [2024-03-01 Fri]',
      '#+aliases: /a /b/',
    ]
    const date = new Date('2024-03-01')
    expect(metadata(...lines)).toEqual({
      lastmod: date,
      modified: date,
      roam_aliases: ['Raw clay', 'mud'],
      aliases: '/a /b/',
    })
  })

  it('leaves out what the options turn off', () => {
    expect(metadata('#+options: author:nil date:nil', '#+author: Ann', '#+date: 2024-03-01')).toEqual({})
  })

  it('gives the page its title, subtitle and language', async () => {
    const { texts } = await orgAmong(
      { 'a.org': '#+title: On /clay/\n#+subtitle: Notes\n#+language: de' },
      '--standalone',
    )
    expect(texts('h1 > em, .recto[lang=de] > .recto-subtitle')).toEqual(['clay', 'Notes'])
  })
})
