import { describe, expect, it } from 'vitest'
import { astroSite, bundledEntries, inventoryOf, NAMES_BUNDLED_ENTRIES, starlight } from '../support/astro.ts'
import { CROSSREF, expectCrossref } from '../support/crossref.ts'
import { chapter, docbookFigure } from '../support/samples.ts'
import { builtOnce } from '../support/suites.ts'
import { hugoPost } from './hugo-post.ts'

describe("Starlight's collection", () => {
  const site = astroSite({
    ...starlight,
    'astro.config.mjs': starlight['astro.config.mjs']
      .replace(
        'recto()',
        'recto({ markdown: true, kinds: { theorem: {} }, redirects: "docbook-xsl", inventory: true })',
      )
      .replace('integrations:', `${NAMES_BUNDLED_ENTRIES}, integrations:`),
    'src/content.config.ts': starlight['src/content.config.ts'].replace(
      'rectoDocsLoader()',
      "rectoDocsLoader({ pattern: '**/*.{org,sgml}', generateId: ({ entry }) => 'v1/' + entry.replace(/\\.\\w+$/, '') })",
    ),
    'src/content/docs/all.md': `---\ntitle: All\n---\n${CROSSREF}\n:::tip[At 12:30]\nSee @fig:kiln.\n:::\n`,
    'src/content/docs/plans.mdx': '---\ntitle: Plans\ndraft: true\n---\n',
    'src/content/docs/blog.org': `#+hugo_base_dir: ..\n#+hugo_section: posts\n#+language: he\n${hugoPost('TODO Ideas', 'ideas')}${hugoPost('DONE Wood', 'wood', '[[*Ideas][ideas]]', ':EXPORT_HUGO_ALIASES: /old-wood\n')}`,
    'src/content/docs/jars.org':
      '#+title: Jars\n#+pagefind: false\n#+editUrl: https://example.org/mine\n#+sidebar: { label: Pots, badge: New }\n#+TABLEOFCONTENTS: nil\n* A\ncref:fig:pair [[file:plans.mdx][plans]]',
    'src/content/docs/manual.sgml': `<book><info><title>Manual</title><meta name="editUrl" content="false"/><meta name="sidebar.badge" content="Old"/></info>${chapter('fire', 'Fire', docbookFigure('fig:kiln', 'Kiln'))}</book>`,
  })
  const page = (id: string) => site.page(`v1/${id}/index.html`)
  const build = builtOnce(site)

  it("takes keywords and DocBook's meta as front matter", () => {
    const traits = (id: string) => [
      page(id).count('[data-pagefind-body]'),
      page(id).count('starlight-toc'),
      page(id).values('footer a[href^="https://example.org"]', 'href'),
    ]
    expect(traits('jars')).toEqual([0, 0, ['https://example.org/mine']])
    expect(traits('manual/fire')).toEqual([1, 1, []])
    expect(page('jars').texts('.sidebar-content a:has(.sl-badge)')).toEqual([
      expect.stringMatching(/Manual ?Old/),
      expect.stringMatching(/Pots ?New/),
    ])
  })

  it('reads what its pattern matches, and gives every format to generateId', () => {
    expect(page('jars').values('a.recto-ref', 'href')).toEqual(['/v1/all/#fig:pair'])
    expect(page('all').texts('.starlight-aside--tip a[href="/v1/manual/fire/#fig:kiln"]')).toEqual(['Figure 1.1'])
  })

  it("numbers Markdown among Starlight's own directives and code frames", () => {
    expectCrossref(page('all'))
    expect([
      page('all').texts('.starlight-aside__title'),
      page('all').count('.recto-listing .expressive-code'),
    ]).toEqual([['At 12:30'], 1])
  })

  it("has ox-hugo's posts, in their direction, without their drafts", () => {
    const wood = page('posts/wood')
    expect([wood.texts('.recto[dir=rtl] p > span'), site.exists('dist/v1/posts/ideas')]).toEqual([['ideas'], false])
    expect(wood.texts('.sidebar-content a')).not.toContain('Ideas')
  })

  it('bundles only the page that has an image', () => {
    expect(bundledEntries(build.log)).toEqual(['content/docs/v1/manual/fire'])
  })

  it('has redirects and an inventory', () => {
    const targets = ['v1/manual/ch01.html', 'old-wood/index.html'].flatMap((name) =>
      site.page(name).values('a', 'href'),
    )
    expect(targets).toEqual(['/v1/manual/fire/', '/v1/posts/wood/'])
    expect(inventoryOf(site)).toMatch(/^fig:pair std:label -1 v1\/all\/#/m)
  })

  it('makes text of a link to a draft', () => {
    expect(page('jars').texts('.recto p > span')).toEqual(['plans'])
    expect(build.log).toMatch(/jars\.org.*draft-link/)
  })
})

describe("Starlight's loader and `rectoLoader`", () => {
  const site = astroSite({
    ...starlight,
    'astro.config.mjs': starlight['astro.config.mjs'].replace(
      'integrations:',
      `vite: { plugins: [{ name: 'names', transform(_, id) { console.log('Transformed', id) } }] }, integrations:`,
    ),
    'src/content.config.ts': `import { rectoLoader } from 'astro-recto/loader'
const both = (...loaders) => ({ name: 'both', async load(context) { for (const { load } of loaders) await load(context) } })
${starlight['src/content.config.ts'].replace('rectoDocsLoader()', "both(rectoDocsLoader(), rectoLoader({ base: 'src/notes', url: '/<id>/' }))")}`,
    'src/content/docs/kiln.org': '#+title: Kiln\n[[file:../../notes/clay.org]]',
    'src/notes/clay.org': '#+title: Clay\nText',
  })
  const build = builtOnce(site)

  it('are run by Vite and by Node', () => {
    expect(build.log.match(/(?<=Transformed .*dist\/integration\/)(?:starlight|loader)\.js/g)).toEqual(['starlight.js'])
  })

  it('share a collection all the same', () => {
    expect(site.page('kiln/index.html').texts('main a[href="/clay/"]')).toContain('Clay')
    expect(site.page('clay/index.html').texts('.recto p')).toEqual(['Text'])
  })
})
