import { describe, expect, it } from 'vitest'
import { book, chapter } from '../support/samples.ts'
import { convert, site } from '../support/site.ts'

describe('footnotes', () => {
  it('go to the foot, linked both ways, and a second call shares the number', async () => {
    const out = await convert('a.org', 'One[fn:a] two[fn::Inline.] three[fn:a].\n\n[fn:a] Named.\n')
    expect(out.texts('.recto-footnote-call')).toEqual(['1', '2', '1'])
    expect(out.texts('.recto-footnotes li').map((note) => note.split(' ')[0])).toEqual(['Named.', 'Inline.'])
    for (const href of out.values('a', 'href')) expect(out.count(`[id="${href.slice(1)}"]`)).toBe(1)
  })

  it('restart on each page, and a page that calls the note of another repeats it', async () => {
    const note = (id: string) => `<footnote id="${id}"><para>Note ${id}.</para></footnote>`
    const { recto, page } = site({
      'a.xml': book(
        chapter('a', 'A', `<para>x${note('m')}${note('n')}</para>`) +
          chapter('b', 'B', '<para>y<footnoteref linkend="n"/></para>'),
      ),
    })
    expect((await recto('convert a.xml --out out --strict')).status).toBe(0)
    expect(page('out/a/b.html').texts('.recto-footnote-call')).toEqual(['1'])
    expect(page('out/a/b.html').texts('.recto-footnotes li')[0]).toMatch(/^Note n\./)
  })
})
