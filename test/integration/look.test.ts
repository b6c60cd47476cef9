import { describe, expect, it } from 'vitest'
import { book, chapter } from '../support/samples.ts'
import { site } from '../support/site.ts'

const part = (id: string, content: string) => `<part id="${id}"><title>${id}</title>${content}</part>`

describe("the command's whole pages", () => {
  it('give a long page two levels of contents, and a short one none', async () => {
    const { recto } = site({ 'long.org': '* One\n** Sub\n*** Deep\n* Two', 'short.org': '* One\n* Two' })
    const out = await recto('convert long.org --standalone')
    expect(out.values('.recto-page-contents a', 'href')).toEqual(['#one', '#sub', '#two'])
    expect([out.texts('.recto-page-contents ul ul a'), out.count('script')]).toEqual([['Sub'], 0])
    expect((await recto('convert short.org --standalone')).count('nav')).toBe(0)
  })

  it("show a book's pages, with only the current branch open", async () => {
    const { recto, page } = site({
      'b.xml': book(part('A', chapter('a', 'Clay')) + part('B', chapter('fire', 'Fire'))),
    })
    await recto('convert b.xml --out site')
    const out = page('site/b/fire.html')
    expect(out.texts('.recto-book-nav a')).toEqual(['B', 'Part I. A', 'Part II. B', 'Chapter 2. Fire'])
    expect(out.texts('.recto-book-nav [aria-current=page]')).toEqual(['Chapter 2. Fire'])
  })

  it('show every file of a book of many', async () => {
    const { recto, page } = site({
      ...Object.fromEntries(['x', 'y', 'z'].map((name) => [`in/${name}.org`, `#+title: ${name}`])),
      'c.json': JSON.stringify({ books: [{ chapters: ['in/z.org', 'in/y.org', 'in/x.org'] }] }),
    })
    await recto('convert in --out site --config c.json')
    expect(page('site/y.html').texts('.recto-book-nav a')).toEqual(['Chapter 1. z', 'Chapter 2. y', 'Chapter 3. x'])
  })
})
