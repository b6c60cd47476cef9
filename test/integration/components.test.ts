import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { astroSite, collection, config } from '../support/astro.ts'
import { article, docbookFigure } from '../support/samples.ts'

const block = (language: string, code: string) => `#+begin_src ${language}\n${code}\n#+end_src\n`
const site = astroSite({
  'astro.config.mjs': config(
    "{ components: { '.shout': './src/Shout.astro', '.box': 'src/Box.astro', kbd: './src/Key.astro' } }",
    `image: { layout: 'constrained' },
    security: { csp: true },
    markdown: { syntaxHighlight: { excludeLangs: ['mermaid'] }, shikiConfig: { wrap: true, transformers: [{ name: 'x' }] } }`,
  ),
  'src/Shout.astro': '<strong {...Astro.props}><slot />!</strong><style>strong { color: teal }</style>',
  'src/Box.astro': '<aside data-props={Object.keys(Astro.props).sort().join()}><slot /></aside>',
  'src/Key.astro': '<b class="key"><slot /></b>',
  'src/Picture.astro': '<picture data-slot={String(Astro.slots.has("default"))}><img {...Astro.props} /></picture>',
  'src/pages/roles.xml': article(`<para><xref linkend="fig:in"/></para>
    <sidebar id="box" role="box"><para><phrase id="loud" role="shout">Press <keycap>Esc</keycap></phrase></para>
    ${docbookFigure('fig:in', 'Inside')}</sidebar>`),
  'src/pages/block.org': '#+attr_html: :client:load x :title T\n#+begin_box\nText\n#+end_box',
  'src/pages/plain.org': 'Nothing special.\n\n#+attr_html: :width 30 :loading eager\n[[./a.png]]',
  'src/pages/code.org': `${block('js', 'let a')}${block('mermaid', 'graph TD')}
#+attr_html: :style color:red}body{display:none
Sly.`,
  'src/pages/prop.astro': `---
import Key from '../Key.astro'
import Picture from '../Picture.astro'
import { Content } from './roles.xml'
---
<Content components={{ img: Picture, '.shout': Key }} />`,
})
let log
beforeAll(async () => {
  const build = await site.build()
  expect(build.status, build.log).toBe(0)
  log = build.log
})
afterAll(site.remove)

describe('components', () => {
  it('stand in for a role, a block or a tag, inside each other', () => {
    expect(site.page('roles/index.html').texts('aside strong.shout[data-role=shout]')).toEqual(['Press Esc!'])
    expect(site.page('roles/index.html').texts('aside strong b.key')).toEqual(['Esc'])
    expect(site.page('block/index.html').texts('aside')).toEqual(['Text'])
  })

  it('get the attributes as props, but never a directive', () => {
    expect(site.page('block/index.html').values('aside', 'dataProps')).toEqual(['class,title'])
  })

  it('keep ids, numbers and references, whether or not they pass the id on', () => {
    const out = site.page('roles/index.html')
    expect(['#box', '#loud', 'strong#loud', 'aside [id="fig:in"]'].map(out.count)).toEqual([1, 1, 1, 1])
    expect(out.texts('a[href="#fig:in"], aside figcaption')).toEqual(['Figure 1, “Inside”', 'Figure 1: Inside'])
  })

  it('can be given to Content, and then win over the option', () => {
    const out = site.page('prop/index.html')
    expect([out.count('strong'), out.count('aside b.key b.key')]).toEqual([0, 1])
    expect(out.values('picture[data-slot=false] > img', 'src')).toEqual([expect.stringMatching(/^\/_astro\/a\./)])
  })

  it('add nothing to a page that uses none', () => {
    expect(
      [site.read('dist/roles/index.html'), site.read('dist/plain/index.html')].map((html) => /teal/.test(html)),
    ).toEqual([true, false])
  })

  it('fail the build on a wrong path, though no page uses it', async () => {
    const wrong = astroSite({
      'astro.config.mjs': config("{ components: { '.x': './src/Gone.astro' } }"),
      ...collection(),
      'src/content/manual/a.org': 'Text',
    })
    onTestFinished(wrong.remove)
    expect(await wrong.build()).toEqual({
      status: 1,
      log: expect.stringContaining('`./src/Gone.astro` for `.x` is not found'),
    })
  })
})

describe("Astro's settings", () => {
  it('make images responsive, and leave what the author decided', () => {
    expect(site.page('roles/index.html').count('img[srcset][data-astro-image=constrained][width][loading=lazy]')).toBe(
      1,
    )
    const [image] = site.read('dist/plain/index.html').match(/<img.*?>/)
    expect(image.match(/(?:width|height|loading)="\w+"/g).sort()).toEqual(['loading="eager"', 'width="30"'])
    expect(image).toContain('aspect-ratio:auto 1/1')
  })

  it('for highlighting are followed, or named in a message', () => {
    const out = site.page('code/index.html')
    expect([out.count('pre[data-style*=pre-wrap]'), out.texts('code.language-mermaid')]).toEqual([2, ['graph TD']])
    expect(log).toMatch(/`markdown.shikiConfig.transformers` does not apply.*\[ignored-setting\]/)
  })

  it('for security move inline styles to a stylesheet, but none that could leave its rule', () => {
    const out = site.page('code/index.html')
    const css = site.read(`dist${out.values('main link', 'href')[0]}`)
    expect(out.texts('[style]')).toEqual(['Sly.'])
    expect([css.includes('white-space:pre-wrap'), css.includes('display')]).toEqual([true, false])
  })
})
