import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { createSatteriMarkdownProcessor } from '@astrojs/markdown-satteri'
import fc from 'fast-check'
import { mdxToJs } from 'satteri'
import { describe, expect, it } from 'vitest'
import { satteriPlugin } from '../../integration/markdown/plugins.ts'
import { Host } from '../../integration/site/host.ts'
import { pagesGroup } from '../../integration/site/pages.ts'
import { orgFigure } from '../support/samples.ts'
import { page, site } from '../support/site.ts'

// Astro's own processor with Recto's plugin, and no build around them, so that many inputs are quick.

const FIGURE = '![Jar](a.png){#fig:jar}\n\n'
const BIB = '@book{lee, author = {Lee, Ann}, title = {Clay}, year = 2020}'

function markdownSite({ options = {}, features = {}, integrations = [] } = {}) {
  const { dir, write } = site({ 'pages/kiln.org': orgFigure('fig:kiln', 'Kiln'), 'pages/works.bib': BIB })
  const root = pathToFileURL(dir + path.sep)
  const config = {
    ...{ root, srcDir: root, cacheDir: root, base: '/', build: {} },
    integrations: ['@astrojs/mdx', ...integrations].map((name) => ({ name })),
    markdown: { shikiConfig: {}, processor: { options: { features } } },
  }
  const log: string[] = []
  const logger = { info: () => {}, warn: (line) => log.push(line), error: (line) => log.push(line) }
  const host = new Host({ config, logger, options: { markdown: true, ...options }, isWatched: true })
  host.addGroup(pagesGroup(config))
  const mdastPlugins = [satteriPlugin(() => host)]
  const save = (name: string, text: string) => {
    write(`pages/${name}`, text)
    host.notice(path.join(dir, 'pages', name), true)
    return path.join(dir, 'pages', name)
  }
  return {
    log,
    async md(text: string, frontMatter = '') {
      const fileURL = pathToFileURL(save('a.md', frontMatter + text))
      const processor = await createSatteriMarkdownProcessor({ syntaxHighlight: false, mdastPlugins, features })
      return page((await processor.render(text, { fileURL })).code)
    },
    async mdx(text: string) {
      const rewritten = await host.markdown.forModule(save('b.mdx', text), true)
      return { rewritten, code: (await mdxToJs(rewritten ?? text, { mdastPlugins })).code }
    },
  }
}

describe("Astro's Markdown", () => {
  it.each([
    ['in a list', `- one\n- ${FIGURE}- three`, 'li figcaption', ['Figure 1: Jar']],
    [
      'with a caption of two lines, in a quotation',
      '> ![A\n> jar](a.png){#fig:a}',
      'blockquote figcaption',
      ['Figure 1: A jar'],
    ],
    [
      'with Windows line ends',
      `One\r\n\r\n${FIGURE.trim()}\r\n\r\n@fig:jar`,
      'figcaption, a',
      ['Figure 1: Jar', 'Figure 1'],
    ],
    [
      'by a reference to its image',
      '![Jar][]{#fig:a}\n\n[jar]: /a.svg',
      'img[src="/a.svg"] + figcaption',
      ['Figure 1: Jar'],
    ],
    ['with a link in its caption', '![By [Ann](kiln.org)](a.png){#fig:a}', 'figcaption a[href="/kiln/"]', ['Ann']],
    [
      'in colons, with parts',
      '::: {#fig:a}\n![L](a.png)\n![R](a.png)\n\nBoth\n:::\nAfter',
      'figcaption, body > p',
      ['(a) L', '(b) R', 'Figure 1: Both', 'After'],
    ],
    [
      'in a table, with the caption first',
      'Table: Cones\n\n| a |\n|---|\n| b |',
      'table > caption, td',
      ['Table 1: Cones', 'b'],
    ],
    [
      'in tables that form a group',
      '<div id="tbl:all">\n\n| a |\n|---|\n\n: One\n\n| b |\n|---|\n\n: Two\n\nAll\n</div>',
      'caption, figcaption',
      ['(a) One', '(b) Two', 'Table 1: All'],
    ],
    [
      'in HTML, twice in one block',
      '<figure><figcaption>A</figcaption></figure>\n<figure><figcaption>B @fig:kiln</figcaption></figure>',
      'figcaption',
      ['Figure 1: A', 'Figure 2: B Figure 1'],
    ],
    [
      'in HTML around Markdown',
      '<figure id="f">\n\n![x](a.png)\n\n<figcaption>\n\n_A_ jar\n\n</figcaption>\n</figure>',
      'figcaption, em',
      ['Figure 1: A jar', 'A'],
    ],
    ['in an equation amid text', 'So $$x$$ {#eq:a} holds.', 'body > p, .recto-label', ['So', '(1)', 'holds.']],
    [
      'in a listing that opens a list item',
      '- ```js {#lst:a caption="Run"}\n  x\n  ```\n- next',
      'li figcaption, figure .language-js, li + li',
      ['Listing 1: Run', 'x', 'next'],
    ],
  ])('has a number %s', async (_case, text, selector, expected) => {
    expect((await markdownSite().md(text)).texts(selector)).toEqual(expected)
  })

  it.each([
    'It costs $5, or US$ 6.',
    'It was $10 (or 8€), and ($) too',
    'Add $HOME/bin:$PATH.',
    'Rated $$$ or $$$',
    'Type <kbd>$a$</kbd> or <code>$b$</code>',
    ':::tip{icon="heart"}\nUse `{a}`\n:::',
    '```js {1,3} {title="a.js"}\nx\n```',
    'Follow @ann:example.org, or [@bob](https://example.org)',
    '## Route /a/{id}',
  ])('comes out as before: %s', async (text) => {
    const features = { directive: true }
    const { md, log } = markdownSite({ features })
    const { code } = await (await createSatteriMarkdownProcessor({ syntaxHighlight: false, features })).render(text)
    expect([(await md(text)).html, log]).toEqual([code, []])
  })

  it('still has the formulas that begin as a price or a variable does', async () => {
    expect((await markdownSite().md('$2 + ab$, $2 \\pi r$, $5$, $3 x$, $AB$ and the $NP$s')).count('math')).toBe(6)
  })

  it('leads each kind of link to its page', async () => {
    const links =
      '[a](kiln.org) [_b_][r] [](kiln.org#fig:kiln) [c](#fig:kiln) <a href="kiln.org">d</a> <a href="#fig:kiln"></a>'
    const result = await markdownSite().md(`${links}\n\n[r]: ./kiln.org`)
    expect(result.texts('a.recto-ref[href^="/kiln/"]')).toEqual(['a', 'b', 'Figure 1', 'c', 'd', 'Figure 1'])
  })

  it('warns at the place in the file, front matter counted', async () => {
    const { md, log } = markdownSite()
    expect((await md('See @fig:klin.', '---\ntitle: A\n---\n')).texts('.recto-unresolved')).toEqual(['fig:klin'])
    expect(log).toEqual([expect.stringMatching(/a\.md:4:5: .*Did you mean `fig:kiln`/)])
  })

  it('has numbered sections only where it uses the syntax', async () => {
    const { md } = markdownSite({ options: { numberSections: true } })
    const numbered = await md('## _One_\n\nTwo {#sec:two}\n---\n\n@sec:two')
    expect([numbered.texts('h2, a'), numbered.values('h2', 'id')]).toEqual([
      ['1. One', '2. Two', 'Section 2'],
      ['one', 'sec:two'],
    ])
    expect((await md('## One\n\n[x](kiln.org)')).texts('h2')).toEqual(['One'])
  })

  it("leaves formulas to the site's own math, but for numbered ones", async () => {
    const result = await markdownSite({ features: { math: true } }).md('$a$\n\n$$\nb\n$$\n\n$$ c $$ {#eq:c}')
    expect([result.texts('.language-math'), result.texts('math, .recto-label')]).toEqual([
      ['a', 'b'],
      ['c', '(1)'],
    ])
  })

  it("makes a listing's caption the title of its frame under the Starlight plugin", async () => {
    const { mdx } = markdownSite({ integrations: ['astro-expressive-code', 'astro-recto/starlight-plugin'] })
    expect((await mdx('```{#lst:a .sh caption="Run"}\nx\n```')).rewritten).toMatch(/```sh title="Listing\s1: Run"\n/)
  })

  it('cites works, and lists them', async () => {
    const result = await markdownSite().md('As [@lee, p. 2] says.', '---\nbibliography: works.bib\n---\n')
    expect([result.texts('.recto-citation'), result.count('.recto-bibliography #ref-lee')]).toEqual([
      ['(Lee 2020, 2)'],
      1,
    ])
  })

  it('keeps every word and shows no token, whatever is put together', async () => {
    const { md } = markdownSite({ features: { directive: true } })
    const pieces = [
      FIGURE,
      '@fig:jar',
      '$x$',
      '$$y$$',
      '\n',
      '\n\n',
      '- ',
      '> ',
      '## ',
      '*',
      '`',
      ' {#sec:a}',
      '\n::: {#fig:b}\n',
      '\n:::\n',
      '\n\n: c\n\n',
      '\n\n| a |\n|---|\n',
      '[t](kiln.org)',
      ' word ',
    ]
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''))
    await fc.assert(
      fc.asyncProperty(text, async (written) => {
        const { html } = await md(written)
        expect(html).not.toMatch(/[\ufdd0-\ufdd2]/)
        expect(html.split('word').length).toBeGreaterThanOrEqual(written.split('word').length)
      }),
      { seed: 1, numRuns: 150 },
    )
  })
})

describe("Astro's MDX", () => {
  it.each([
    'export const price = (n) => {\n  const a = `$${n}$`\n\n  return a + "@fig:kiln"\n}\n\nText',
    '<Card title="@fig:kiln" on={() => { return "$a$" }} />',
    '{items.map((item) => <b>$a$ @fig:kiln</b>)}',
    '```js\n<Card {\n@fig:kiln\n```',
  ])('keeps its code: %s', async (text) => {
    expect((await markdownSite().mdx(text)).rewritten).toBeUndefined()
  })

  it('has figures in its components and its JSX', async () => {
    const { code } = await markdownSite().mdx(
      `<Tabs>\n  <div>\n    ${FIGURE}  </div>\n</Tabs>\n\n<figure className="wide" style={{ margin: 0 }}>\n  <Image src={a} />\n  <figcaption>Pot</figcaption>\n</figure>`,
    )
    expect(code.match(/Figure\S*?\s?\d:/g)).toHaveLength(2)
    expect(code).toMatch(/margin: 0[\s\S]*wide recto-figure/)
  })
})
