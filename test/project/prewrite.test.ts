import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { contentOf } from '../../integration/collections/content.ts'
import { writeHtml } from '../../src/formats/html/write.ts'
import { formatOf } from '../../src/project/formats.ts'
import { settingsFrom } from '../../src/project/options.ts'
import { Project } from '../../src/project/project.ts'
import { addReadingAids } from '../../src/transforms/reading-aids.ts'
import { article } from '../support/samples.ts'
import { site } from '../support/site.ts'

const BIBLIOGRAPHY = '@book{k, author = {Ann Ash}, title = {Clay}, year = 2001}'
const OPTIONS = [
  {},
  { split: 'section', numberSections: true },
  { split: 'section', numberSections: true, rawHtml: false },
  { kinds: { theorem: {}, remark: { match: ['x', 'db-sidebar'] } }, bibliography: 'k.bib' },
  { roles: { x: { tag: 'figure' } } },
  { roles: { x: { class: 'recto-figure' }, theorem: { class: 'recto-title' }, y: false }, bibliography: 'k.bib' },
  { roles: { x: { attributes: { 'data-wrapper': '1' } }, y: { attributes: { id: 'a', 'data-first-line': '3' } } } },
]

/** All that comes out of some files, and the tag of each node that their trees have kept. */
async function publish(dir: string, names: string[], options: object, isOnlyForHtml: boolean) {
  const project = new Project(settingsFrom({ highlight: false, ...options }, { cwd: dir }))
  const facts = { isNamed: true, split: true, url: (id: string) => `/${id}/`, isOnlyForHtml }
  const sources = names.map((name) => ({ ...facts, path: path.join(dir, name), id: name, format: formatOf(name) }))
  project.setSources('all', sources)
  await project.update()
  const pages = []
  for (const page of project.pages) {
    const { tree, title, headings, messages } = await project.render(page)
    addReadingAids(tree)
    const { body } = await contentOf(page, 'body', { project, isWatched: true })
    pages.push([body, page.id, page.title, writeHtml(title), writeHtml(tree), headings, messages.map(String)])
  }
  const tagsIn = ({ tagName, children = [] }) => [tagName, ...children.flatMap(tagsIn)]
  const tags = project.pages.flatMap(({ container }) => tagsIn(container))
  return { output: { pages, messages: project.messages.map(String) }, tags }
}

/** In a shape, `@` stands for inline content, `%` for blocks and `§` for attributes. */
function documents(inlines: string[], blocks: string[], attributes = ['']) {
  const filled = (shapes: string[], parts: object) =>
    fc
      .constantFrom(...shapes)
      .chain((shape) =>
        fc
          .tuple(...shape.split(/([@%§])/).map((piece) => parts[piece] ?? fc.constant(piece)))
          .map((pieces) => pieces.join('').replaceAll('©', '@')),
      )
  const run = (item, maxLength: number) => fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(''))
  const leaves = (shapes: string[], sign: string) => shapes.filter((shape) => !shape.includes(sign))
  const some = { '§': fc.oneof(fc.constant(''), fc.constantFrom(...attributes)) }
  const words = run(filled(inlines, { ...some, '@': run(filled(leaves(inlines, '@'), some), 2) }), 3)
  const nested = (depth: number) =>
    run(filled(depth > 0 ? blocks : leaves(blocks, '%'), { ...some, '@': words, '%': depth && nested(depth - 1) }), 3)
  return nested(3)
}

const docbook = documents(
  [
    ...['clay ', ' a &lt; b', '\n', '<code§>c</code>', '<emphasis§>@</emphasis>', '<quote>@</quote>', '<phrase§/>'],
    ...['<xref linkend="a"/>', '<xref linkend="b" endterm="a"/>', '<link linkend="b">@</link>', '<sbr/>'],
    ...['<footnote><para>@</para></footnote>', '<citation>k</citation>', '<indexterm><primary>i</primary></indexterm>'],
  ],
  [
    ...['<para§>@</para>', '<para>@</para>', '<screen§>@</screen>', '<literallayout>@</literallayout>', '&part;'],
    ...['<section§><title>@</title>%</section>', '<section§>%</section>', '<bridgehead>@</bridgehead>'],
    ...['<note§>%</note>', '<sidebar§><title>@</title>%</sidebar>', '<example§><title>@</title>%</example>'],
    '<itemizedlist§><listitem§>%</listitem></itemizedlist>',
    '<orderedlist><listitem§>%</listitem></orderedlist>',
    '<variablelist§><varlistentry§><term§>@</term><term>@</term><listitem§>%</listitem></varlistentry></variablelist>',
    '<glosslist><glossentry§><glossterm§>@</glossterm><glossdef§>%</glossdef></glossentry></glosslist>',
    '<table§><title>@</title><tgroup cols="1"><tbody><row><entry§ align="right">@</entry></row></tbody></tgroup></table>',
    '<formalpara§><title>@</title><para>@</para></formalpara>',
  ],
  [' id="a"', ' id="b"', ' role="x"', ' role="y"', ' role="theorem"', ' lang="ar"', ' xreflabel="L"', ' linkend="a"'],
).map((content) => ({
  'a.xml': `<!DOCTYPE book [<!ENTITY part SYSTEM "part.ent">]><book><title>B</title>
<chapter><title>C</title>${content}</chapter><chapter id="c">${content}</chapter><index/></book>`,
  'part.ent': '<para>A <code>part</code>.</para>',
  'b.org': '[[file:part.ent]]',
}))

const org = documents(
  [
    ...[
      'clay ',
      'a < b ',
      '*b* ',
      '/i @/ ',
      '=c= ',
      '[[a]] ',
      '[[b][@]] ',
      '<<b>> ',
      '[fn::@] ',
      '$x$ ',
      '[cite:©k]. ',
    ],
    ...['©©html:<h3 id="b">©©', '©©html:</h3>©©', '[[./a.png]] ', '[cite/note:©k].'],
  ],
  [
    ...['§@\n\n', '* @\n%', '** @\n%', '§- @\n- @\n\n', '§1. @\n\n', '§- @ :: @\n\n', '§| @ | 1 |\n\n'],
    ...['§#+begin_quote\n%#+end_quote\n', '§#+begin_theorem\n%#+end_theorem\n', '§#+begin_figure\n%#+end_figure\n'],
    ...['§#+begin_note\n%#+end_note\n', '§#+begin_src sh -n\nx\n#+end_src\n', '#+toc: headlines\n'],
  ],
  ['#+name: a\n', '#+caption: *C*\n', '#+name: b\n#+caption: C\n', '#+attr_html: :class x\n'],
).map((content) => ({ 'a.org': content }))

const html = documents(
  ['clay ', '<em§>@</em>', '<span§></span>', '<a href="#a"></a>', '<img src="a.png">', '<a href="javascript:x">j</a>'],
  [
    ...['<p§>@</p>', '<div§>%</div>', '<div§>@</div>', '<h2§>@</h2>', '<pre§>\n\n@</pre>', '<ul><li§>@</li></ul>'],
    ...['<figure§>%<figcaption><p>@</p></figcaption></figure>', '<details§><summary>@</summary>%</details>'],
    '<dl§><dt§>@</dt><dd§>%</dd></dl>',
    '<table§><caption>@</caption><tr><td§>@</td></tr></table>',
  ],
  [
    ...[' id="a"', ' class="theorem"', ' class="recto-title"', ' data-role="x"', ' data-wrapper="1" id="b"'],
    ...[' style="position:fixed"', ' onclick="x"', ' class="recto-label"'],
  ],
).map((content) => ({ 'a.html': content }))

describe('running text that is written as soon as it is read', () => {
  it.each([
    ['DocBook', docbook],
    ['Org', org],
    ['HTML', html],
  ])('gives the pages that its nodes would, in %s', async (_, files) => {
    const { dir, write } = site({ 'k.bib': BIBLIOGRAPHY })
    const sizes = { early: 0, late: 0 }
    const property = fc.asyncProperty(files, fc.constantFrom(...OPTIONS), async (sources, options) => {
      for (const [name, content] of Object.entries(sources)) write(name, content)
      const names = Object.keys(sources).filter((name) => formatOf(name))
      const [early, late] = [await publish(dir, names, options, true), await publish(dir, names, options, false)]
      expect(early.output).toEqual(late.output)
      sizes.early += early.tags.length
      sizes.late += late.tags.length
    })
    await fc.assert(property, { seed: 5, numRuns: 200 })
    expect(sizes.early).toBeLessThan(sizes.late)
  })

  it.each([
    ['the rows of a table', 'a.org', '| a | 1 |\n|-|\n| *b* | 2 |', 'tr'],
    ['terms', 'a.org', '- =a= :: b', 'dt'],
    ['what has a role', 'a.xml', article('<para role="x">a <phrase role="y">b</phrase></para>'), 'p'],
  ])('includes %s', async (_, name, content, tagName) => {
    const { dir } = site({ [name]: content })
    const tagsIn = async (isOnlyForHtml) => (await publish(dir, [name], {}, isOnlyForHtml)).tags
    expect(await tagsIn(false)).toContain(tagName)
    expect(await tagsIn(true)).not.toContain(tagName)
  })

  it('leaves a paragraph with blocks to a kind that matches it', async () => {
    const { dir } = site({ 'a.xml': article('<para>a<blockquote><para>b</para></blockquote></para>') })
    const options = { kinds: { remark: { match: ['recto-paragraph'] } } }
    const [early, late] = [await publish(dir, ['a.xml'], options, true), await publish(dir, ['a.xml'], options, false)]
    expect(JSON.stringify(late.output)).toContain('Remark\u00a01')
    expect(early.output).toEqual(late.output)
  })

  it.each(['filters', 'rehypePlugins'])('stays a tree for `%s`', async (option) => {
    const { dir } = site({ 'a.xml': article('<section><title>S</title><para><code>c</code></para></section>') })
    const seen = []
    const plugin = () => (tree) => void seen.push(JSON.stringify(tree))
    await publish(dir, ['a.xml'], { [option]: [plugin] }, true)
    expect(seen).toEqual([expect.stringContaining('"tagName":"code"')])
  })

  it('counts as text of a file that only lends it', async () => {
    const { recto } = site({
      'a.org': '#+title: A\n#+include: "b.org" :lines "1-2"',
      'b.org': 'One /word/.\n\nAnother.',
    })
    expect((await recto('check .')).stderr).toMatch(/^b\.org: note: This file lends text/m)
  })
})
