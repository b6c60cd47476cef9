import { describe, expect, it } from 'vitest'
import { convert } from '../support/site.ts'

describe('ids', () => {
  it("are made for headings and captions, and never take an author's", async () => {
    const out = await convert(
      'a.html',
      '<h2>Clay</h2><h2>Clay</h2><h2>?</h2><p id="clay">x</p><figure><figcaption>A jar</figcaption></figure>',
    )
    expect(out.values('h2, p, figure', 'id')).toEqual(['clay-1', 'clay-2', 'section', 'clay', 'figure-a-jar'])
  })

  it('that repeat are a warning with both places, and the first keeps it', async () => {
    const out = await convert('a.html', '<p id="x">one</p>\n<p id="x">two</p>')
    expect(out.stderr).toMatch(/a\.html:2:1: warning: .*`x`.*a\.html:1:1.*\[duplicate-id\]/)
    expect(out.texts('#x')).toEqual(['one'])
    expect(out.texts('p')).toEqual(['one', 'two'])
  })

  it('in the title stay on the page', async () => {
    const out = await convert('a.html', '<h1 id="top-title">A <span id="word">title</span></h1><p>x</p>')
    expect(out.count('h1')).toBe(0)
    expect(out.count('#top-title, #word')).toBe(2)
  })
})
