import { describe, expect, it } from 'vitest'
import { PNG, site } from '../../../support/site.ts'
import { HUGO, html, org, post, read, withHooks } from '../support.ts'

const metadata = (...lines: string[]) => read(HUGO + lines.join('\n')).metadata

describe('a file for ox-hugo', () => {
  it('has subscripts only in braces, unless it asks', async () => {
    expect((await org(`${HUGO}KILN_HEAT H_{2}`)).texts('sub')).toEqual(['2'])
    expect((await org(`${HUGO}#+options: ^:t\nH_2`)).texts('sub')).toEqual(['2'])
  })

  it('makes an inline element of a block with its name', async () => {
    expect((await org(`${HUGO}#+begin_mark\nHot.\n#+end_mark`)).texts('mark')).toEqual(['Hot.'])
  })

  it('has quoted tags, which win over those of Org', () => {
    expect(metadata('#+filetags: a @b', '#+hugo_tags: "wood firing" raw_clay')).toMatchObject({
      tags: ['wood firing', 'raw_clay'],
      categories: ['b'],
    })
  })

  it('has custom front matter as data', () => {
    const fields = `:heroImage "a b.png" :on true :n 1_000 :words two words :list '(a "b c" 1.5) :map '((a . 1) (b . (x y)) (c (d . nil)))`
    expect(metadata(`#+hugo_custom_front_matter: ${fields}`)).toMatchObject({
      heroImage: 'a b.png',
      on: true,
      n: 1000,
      words: 'two words',
      list: ['a', 'b c', 1.5],
      map: { a: 1, b: ['x', 'y'], c: { d: false } },
    })
  })

  it("keeps Hugo's layout and ill-fitting values out of Recto's own fields", () => {
    const fields = metadata('#+hugo_custom_front_matter: :layout wide :title 7 :__proto__ a')
    expect([fields.layout, fields.title, fields.hugo_layout]).toEqual([undefined, undefined, 'wide'])
  })

  it('replaces keys', () => {
    const fields = metadata(
      '#+filetags: a @b',
      '#+cone: 6',
      '#+hugo_front_matter_key_replace: tags>categories categories>tags cone>nil',
    )
    expect([fields.tags, fields.categories, fields.cone]).toEqual([['b'], ['a'], undefined])
  })

  it('takes `EXPORT_` properties from its top', () => {
    expect(read(`:PROPERTIES:\n:EXPORT_DATE: 2030-01-02\n:END:\n${HUGO}`).metadata.date).toEqual(new Date('2030-01-02'))
  })

  it('has a description that is not repeated, and a summary', async () => {
    const text = '#+begin_description\nOn *clay*.\n#+end_description\nFirst.\n#+hugo: more\nRest.'
    expect(metadata(text)).toMatchObject({ description: 'On clay.', summary: 'First.' })
    expect(await html(HUGO + text)).toBe('<p>First.</p><p>Rest.</p>')
    expect((await org(text)).texts('.description')).toEqual(['On clay.'])
  })

  it('finds images in `static`, and leaves other URLs alone', async () => {
    const { recto, page } = site({
      'org/a.org': `${HUGO}[[/images/a.svg]] [[~/blog/static/images/a.svg]] [[/gone.svg]]`,
      'static/images/a.svg': PNG,
    })
    await recto('convert . --out out')
    expect(page('out/org/a.html').values('img', 'src')).toEqual([
      '../static/images/a.svg',
      '../static/images/a.svg',
      '/gone.svg',
    ])
  })

  it('follows `relref` in every form, also to the anchors that ox-hugo makes', async () => {
    const links = `#+macro: to @@hugo:[@@ $1 @@hugo:]({{< relref "$2" >}})@@
{{{to(*one*,b#cone-6-dot-5--hot)}}} [[{{< ref "/posts/b.md" >}}][two]] @@md:[three]({{% relref "c" %}})@@`
    const { recto, page } = site({
      'in/all.org': `${HUGO}${post('* A', 'a')}${links}\n${post('* B', 'b')}** Cone 6.5 (hot)`,
      'in/c.org': `${HUGO}#+title: C`,
    })
    expect((await recto('convert in --out out')).stderr).not.toMatch(/warning|note/)
    expect(page('out/a.html').texts('main a')).toEqual(['one', 'two', 'three'])
    expect(page('out/a.html').values('main a', 'href')).toEqual(['b.html#cone-6-dot-5--hot', 'b.html', 'c.html'])
  })
})

describe('a shortcode', () => {
  it('shows as written, and is reported once as advice', async () => {
    const source = `${HUGO}{{< clip src="a_b /c/" >}}\n#+hugo: {{% clip b %}}\n={{< code >}}=`
    const { texts, stderr, status } = await org(source, { strict: true })
    expect([status, texts('p')[0]]).toEqual([0, '{{< clip src="a_b /c/" >}}'])
    expect(stderr.match(/a\.org:.*/g)).toEqual([expect.stringMatching(/2:1.*`clip`.*`shortcodes`/)])
  })

  const HOOKS = `shortcodes: {
    clip: '[[https://example.org/$1][Watch]]',
    box: ({ args, named, children }) => ({ type: 'element', tagName: 'aside', properties: { title: named.title ?? args[0] }, children }),
  }`

  it('is what its template gives', async () => {
    expect((await withHooks('See {{< clip "a" >}}.', HOOKS)).values('p > a', 'href')).toEqual(['https://example.org/a'])
  })

  it.each([
    '{{< box "A b" >}} One /two/ {{< /box >}}',
    '{{% box title="A b" %}}\nOne\n\n/two/\n{{% /box %}}',
    '#+hugo: {{< box "A b" >}}\nOne /two/\n#+begin_export hugo\n{{< /box >}}\n#+end_export',
    '#+hugo_paired_shortcodes: %box\n#+attr_shortcode: :title A b\n#+begin_box\nOne /two/\n#+end_box',
  ])('gets its content in %j', async (source) => {
    const { values, texts, count, stderr } = await withHooks(HUGO + source, HOOKS)
    expect([values('aside', 'title'), texts('aside em'), count('p:empty'), stderr]).toEqual([['A b'], ['two'], 0, ''])
    expect(texts('aside')[0]).toMatch(/^One ?two$/)
  })
})
