import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { article, docbookFigure } from '../support/samples.ts'
import { convert, page, site } from '../support/site.ts'

const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

describe('text stays text', () => {
  it('in titles, captions, ids and roles', async () => {
    const { recto } = site({
      'a.xml': `<article><title>&lt;script&gt;t&lt;/script&gt;</title><figure id="constructor" role="__proto__ a&quot;b">
        <title>&lt;img src=x&gt; {number} $&amp;</title><graphic fileref="a.png"/></figure><para><xref linkend="constructor"/></para></article>`,
    })
    const out = await recto('convert a.xml --standalone')
    expect(out.texts('title')).toEqual(['<script>t</script>'])
    expect([out.count('img'), out.count('script')]).toEqual([1, 0])
    expect(out.texts('a.recto-ref')).toEqual(['Figure 1, “<img src=x> {number} $&”'])
  })

  it('whatever markup characters it is made of', async () => {
    const pieces = [
      '<',
      '>',
      '&',
      '"',
      "'",
      '`',
      '\\',
      '$&',
      '{title}',
      '</title>',
      '<b>',
      '&amp;',
      '<!--',
      ']]>',
      '%',
      '#',
      'é',
      'x',
    ]
    const words = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''))
    const { recto, write } = site({ 'c.json': '{"stylesheet": false}' })
    const property = fc.asyncProperty(words, async (word) => {
      const safe = escaped(word)
      write(
        'a.xml',
        `<article><title>${safe}</title>${docbookFigure(safe, safe)}<para role="${safe}"><xref linkend="${safe}"/></para></article>`,
      )
      const out = page((await recto('convert a.xml --standalone --config c.json')).stdout)
      expect([
        out.texts('title'),
        out.values('figure', 'id'),
        out.values('img', 'alt'),
        out.values('p', 'dataRole'),
      ]).toEqual([[word], [word], [word], [word]])
      expect(out.texts('a.recto-ref')).toEqual([`Figure 1, “${word}”`])
      expect(decodeURIComponent(out.values('a.recto-ref', 'href')[0])).toBe(`#${word}`)
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })
})

describe('scripts', () => {
  it.each([' JavaScript:go()', 'java&#9;script:go()', 'vbscript:go', 'data:text/html,go'])(
    'the link %s is dropped, and its text kept',
    async (url) => {
      const out = await convert('a.xml', article(`<para><ulink url="${url}">x</ulink></para>`))
      expect([out.texts('p'), out.count('[href]')]).toEqual([['x'], 0])
      expect(out.stderr).toMatch(/unsafe-link/)
    },
  )

  it.each([
    '<img src="URL">',
    '<iframe src="URL"></iframe>',
    '<form action="URL"></form>',
    '<button formaction="URL"></button>',
    '<object data="URL"></object>',
    '<video poster="URL"></video>',
    '<svg><a xlink:href="URL"></a></svg>',
  ])('the URL of %s is dropped too', async (html) => {
    const out = await convert('a.html', html.replace('URL', 'javascript:go()'))
    expect([out.stdout.includes('go()'), out.stderr]).toEqual([false, expect.stringMatching(/unsafe-link/)])
  })

  it('an SVG image in a data URL is kept where it runs none, and dropped as a link', async () => {
    const url = 'data:image/svg+xml,x'
    const out = await convert('a.html', `<img src="${url}"><svg><image href="${url}"/></svg><a href="${url}">x</a>`)
    expect([out.count('img[src]'), out.count('image[href]'), out.count('a[href]')]).toEqual([1, 1, 0])
  })

  it('are dropped with event attributes under `rawHtml: false`', async () => {
    const source =
      '<p onclick="a()" class="k">x<script>b()</script></p><svg onload="c()"><script>d()</script></svg><iframe srcdoc="e"></iframe>'
    expect((await convert('a.html', source)).count('script, iframe, [onclick], [onload]')).toBe(5)
    const out = await convert('a.html', source, { rawHtml: false })
    expect([out.count('script, iframe, [onclick], [onload]'), out.texts('p.k')]).toEqual([0, ['x']])
  })
})

describe('raw HTML', () => {
  it('may wrap content of the document, which keeps its numbers', async () => {
    const out = await convert(
      'a.org',
      '#+html: <details id="more">\n#+caption: Jar\n[[./a.png]]\n#+html: </details>\n\n[[#more][more]]',
    )
    expect(out.texts('details#more figcaption')).toEqual(['Figure 1: Jar'])
    expect(out.stderr).toBe('')
  })

  it.each(['<!--', '<textarea>', '<a href="', '<table>', '<select>'])(
    'loses no text after an unclosed %s',
    async (open) => {
      expect((await convert('a.org', `@@html:${open}@@ kept`)).html).toMatch(/kept/)
    },
  )
})
