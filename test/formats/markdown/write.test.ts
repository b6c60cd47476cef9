import { describe, expect, it } from 'vitest'
import { EVERYTHING, orgFigure } from '../../support/samples.ts'
import { roundTrip, site } from '../../support/site.ts'

describe('Markdown output', () => {
  it('has a figure as an image where that loses nothing, and as HTML otherwise', async () => {
    const { written, after } = await roundTrip(
      'a.org',
      `${orgFigure('fig:jar', 'Jar')}#+attr_html: :alt A flat disc\n${orgFigure('fig:lid', 'Lid')}`,
      'markdown',
    )
    expect(written).toContain('![Jar](a.png){#fig:jar}\n\n<figure id="fig:lid">')
    expect([after.texts('figcaption'), after.values('img', 'alt')]).toEqual([
      ['Figure 1: Jar', 'Figure 2: Lid'],
      ['Jar', 'A flat disc'],
    ])
  })

  it('is clean, but for anchors that something links to', async () => {
    const { written } = await roundTrip(
      'a.html',
      '<p class="lead" id="p">x</p><ul class="ticks"><li id="q">y</li></ul><a href="#q">z</a>',
      'markdown',
    )
    expect(written).toBe('---\ntitle: a\n---\n\nx\n\n- <a id="q"></a>y\n\n[z](#q)\n')
  })

  it.each([false, true])(
    'reads back with the same figures, notes and formulas (wrapperDivs: %s)',
    async (wrapperDivs) => {
      const { before, after } = await roundTrip('a.org', EVERYTHING, 'markdown', { wrapperDivs })
      for (const selector of [
        'figcaption, caption',
        '.recto-footnote-call',
        '.recto-warning p',
        'td',
        'pre',
        '.recto-equation math',
      ]) {
        expect(after.texts(selector), selector).toEqual(before.texts(selector))
      }
      for (const href of after.values('a[href^="#"]', 'href'))
        expect(after.count(`[id="${href.slice(1)}"]`), href).toBe(1)
    },
  )

  it.each([
    '<p class="lead" id="p">x</p>',
    '<ul class="ticks"><li>y</li></ul>',
    '<ol><li data-k="v">y</li></ol>',
    '<p><em lang="es">x</em> <a href="https://example.org" rel="me">y</a> <code class="c">z</code> <span class="s">w</span></p>',
    '<section data-role="r"><h2 id="h" class="c">x</h2></section>',
    '<blockquote cite="u"><p>x</p></blockquote>',
    '<pre class="c"><code>a\n\nb</code></pre>',
    '<table class="t"><tbody><tr><td class="d">x</td></tr></tbody></table>',
    '<dl class="l"><dt id="t">x</dt><dd class="d"><p>y</p></dd></dl>',
    '<p><img src="a.png" alt="" width="3"></p>',
  ])('keeps attributes on request: %s', async (source) => {
    const { before, after } = await roundTrip('a.html', source, 'markdown', { wrapperDivs: true })
    const shape = ({ html }) =>
      html
        .replace(/\s*\n\s*/g, '')
        .replace(/<(li|dt)( [^>]*)?><p>(.*?)<\/p>/g, '<$1$2>$3')
        .match(/<[^>]+>|[^<]+/g)
        .map((piece) => piece.split(/[ >]/).sort().join())
    expect(shape(after)).toEqual(shape(before))
  })

  it('keeps text that looks like markup as text, and warns of what it leaves out', async () => {
    const text = '$a$ @fig:x [@key] *b* <i> ::: c'
    const { after, stderr } = await roundTrip(
      'a.html',
      `<p>${text.replace('<', '&lt;')}</p><p>::: d</p><script>x()</script>`,
      'markdown',
    )
    expect([after.texts('p'), stderr]).toEqual([[text, '::: d'], expect.stringMatching(/<script>.*\[not-written\]/)])
  })

  it('has a table as HTML where its short rows would be mostly padding', async () => {
    const source = `<table><tr>${'<td>a'.repeat(200)}${'<tr><td>b'.repeat(200)}</table>`
    const { written, after } = await roundTrip('a.html', source, 'markdown')
    expect([written.includes('|'), after.count('td')]).toEqual([false, 400])
  })

  it('links the files of a site', async () => {
    const { recto, read } = site({ 'in/a.org': '[[file:b.org::*Deep][there]]', 'in/b.org': '* Deep\n* Other' })
    await recto('convert in --to markdown --out md')
    expect([read('md/a.md'), read('md/b.md')]).toEqual([
      expect.stringContaining('[there](b.md#deep)'),
      expect.stringContaining('## <a id="deep"></a>Deep\n\n## Other'),
    ])
  })
})

describe('Markdown output keeps', () => {
  it('the spaces around a footnote', async () => {
    const { written } = await roundTrip('a.md', 'a[^1] b [^2] c [^1] d\n\n[^1]: One\n[^2]: Two', 'markdown')
    expect(written).toContain('a[^1] b [^2] c [^1] d\n\n[^1]: One\n\n[^2]: Two\n')
  })

  it('a chapter of a book free of tags', async () => {
    const { recto } = site({ 'a.org': 'Text.', 'c.json': '{ "books": [{ "chapters": ["a.org"] }] }' })
    expect((await recto('convert a.org --to markdown --config c.json')).stdout).toBe('---\ntitle: a\n---\n\nText.\n')
  })
})
