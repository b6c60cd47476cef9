import { describe, expect, it } from 'vitest'
import { article, docbookFigure, orgFigure } from '../support/samples.ts'
import { convert, site } from '../support/site.ts'

async function build(files: Record<string, string>, options = {}, paths = 'site') {
  const folder = site({ ...files, 'c.json': JSON.stringify(options) })
  const { status, stderr } = await folder.recto(`convert ${paths} --out out --config c.json`)
  return { page: (name: string) => folder.page(`out/${name}.html`), status, stderr }
}

describe('references', () => {
  it('cross files and formats', async () => {
    const { page, stderr } = await build({
      'site/notes.org': `${orgFigure('fig:org', 'From Org')}Compare [cite:@fig-db].`,
      'site/deep/guide.xml': article(
        `${docbookFigure('first', 'First')}${docbookFigure('fig-db', 'Second')}<para><xref linkend="fig:org"/></para>`,
      ),
    })
    expect(stderr).toBe('')
    expect(page('notes').texts('a.recto-ref[href="deep/guide.html#fig-db"]')).toEqual(['Figure 2'])
    expect(page('deep/guide').texts('a.recto-ref[href="../notes.html#fig:org"]')).toEqual(['Figure 1, “From Org”'])
  })

  it('to nothing are a warning with a place and a suggestion, and text with no link', async () => {
    const out = await convert('a.org', `${orgFigure('fig:kiln', 'Kiln')}See [[fig:klin]].`)
    expect([out.status, out.texts('.recto-unresolved'), out.count('a')]).toEqual([0, ['fig:klin'], 0])
    expect(out.stderr).toMatch(/a\.org:5:5: warning: .*`fig:klin`.*`fig:kiln`/)
  })

  it('get a suggestion among thousands of ids, whichever end is wrong', async () => {
    const ids = Array.from({ length: 3000 }, (_, index) => `<p id="item-${index}-name">x</p>`).join('')
    const { stderr } = await convert('a.html', `${ids}<a href="#ztem-1234-name"></a><a href="#item-2345-nime"></a>`)
    expect(stderr).toMatch(/`item-1234-name`\?.*`item-2345-name`\?/s)
  })

  it('with two candidates are never settled by chance', async () => {
    const { page, stderr } = await build({
      'site/a.org': `${orgFigure('fig:x', 'A')}cref:fig:x`,
      'site/b.org': orgFigure('fig:x', 'B'),
      'site/c.org': 'cref:fig:x',
    })
    expect(stderr).toMatch(/c\.org:1:1: .*a\.org.*b\.org.*\[ambiguous-reference\]/)
    expect([page('c').count('.recto-unresolved'), page('a').count('a[href="#fig:x"]')]).toEqual([1, 1])
  })

  it('do not reach the generated ids of another document', async () => {
    const { stderr } = await build({ 'site/a.org': '* Intro', 'site/b.org': '[[#intro]]' })
    expect(stderr).toMatch(/unresolved-reference/)
  })

  it('find an id however its accents are composed', async () => {
    const out = await convert('a.org', `${orgFigure('thé'.normalize('NFD'), 'Tea')}[[thé]]`)
    expect([out.stderr, out.texts('a.recto-ref')]).toEqual(['', ['1']])
  })

  it('lead into the document that includes a file', async () => {
    const { page } = await build({
      'site/a.org': '#+include: "part.org"',
      'site/part.org': '* Deep',
      'site/b.org': '[[file:part.org::*Deep][x]]',
    })
    expect(page('b').values('main a', 'href')).toEqual(['a.html#deep'])
  })

  it('by olink find another document', async () => {
    const document = (id: string, title: string, content: string) =>
      `<article id="${id}"><title>T</title><section id="s"><title>${title}</title><para>${content}</para></section></article>`
    const { page } = await build({
      'site/a.xml': document('doc-a', 'Here', '<olink targetdoc="doc-b" targetptr="s"/>'),
      'site/b.xml': document('doc-b', 'There', 'x'),
    })
    expect(page('a').texts('main a[href="b.html#s"]')).toEqual(['the section called “There”'])
  })
})

describe('a book of many files', () => {
  const files = {
    'site/z.org': `#+title: First\n${orgFigure('one', 'One')}cref:two and cref:fig:three`,
    'site/m.xml': `<chapter><title>Second</title>${docbookFigure('two', 'Two')}</chapter>`,
    'site/a.md': '---\ntitle: Last\n---\n![Three](a.png){#fig:three height=4cm}',
  }
  const books = [{ chapters: ['site/z.org', 'site/m.xml'], appendices: ['site/a.md'] }]

  it('numbers three formats as chapters and appendices, and links them in order', async () => {
    const { page, stderr } = await build(files, { books }, 'site site/a.md')
    expect(stderr).toBe('')
    expect(page('z').texts('main h1, figcaption, p a.recto-ref')).toEqual([
      'Chapter 1. First',
      'Figure 1.1: One',
      'Figure 2.1',
      'Figure A.1',
    ])
    expect(page('m').values('a[rel=prev], a[rel=next]', 'href')).toEqual(['z.html', 'a.html'])
  })

  it('is searched before the rest of the site', async () => {
    const { page, stderr } = await build(
      { ...files, 'site/other.org': orgFigure('two', 'Other') },
      { books },
      'site site/a.md',
    )
    expect([stderr, page('z').texts('p a.recto-ref')[0]]).toEqual(['', 'Figure 2.1'])
  })

  it('spends no number on an unnumbered file', async () => {
    const preface = {
      'site/p.xml': '<chapter role="unnumbered"><title>Before</title></chapter>',
      'site/m.xml': files['site/m.xml'],
    }
    const { page } = await build(preface, { books: [{ chapters: ['site/p.xml', 'site/m.xml'] }] })
    expect([page('p').texts('main h1'), page('m').texts('main h1')]).toEqual([['Before'], ['Chapter 1. Second']])
  })

  it('warns of a file that does not exist', async () => {
    const { stderr } = await build({ 'site/a.org': 'x' }, { books: [{ chapters: ['site/gone.org'] }] })
    expect(stderr).toMatch(/`books` names `site\/gone\.org`/)
  })
})

describe('generated lists', () => {
  it('show short titles, without ids or nested links', async () => {
    const out = await convert(
      'a.org',
      `#+toc: figures

#+name: f
#+caption[Short]: Long <<mark>> with [[https://example.org][a link]]
[[./a.png]]

${orgFigure('g', 'Other <<mark2>> [[https://example.org][site]]')}`,
    )
    expect(out.texts('nav a')).toEqual(['Figure 1: Short', 'Figure 2: Other site'])
    expect([out.values('nav a', 'href'), out.count('#mark2')]).toEqual([['#f', '#g'], 1])
  })

  it('nest contents to a depth, for the document or one section', async () => {
    const out = await convert('a.org', '#+toc: headlines 2\n* A\n#+toc: headlines 1 local\n** B\n*** C\n* D')
    expect(out.texts('.recto > nav > ul > li > a')).toEqual(['A', 'D'])
    expect(out.texts('.recto > nav li li')).toEqual(['B'])
    expect(out.texts('section nav a')).toEqual(['B'])
  })

  it('are left out when empty, and a warning when of no kind', async () => {
    const out = await convert('a.org', '#+toc: tables\n#+toc: gizmos')
    expect(out.count('.recto *')).toBe(0)
    expect(out.stderr).toMatch(/a\.org:2:1: .*gizmo.*\[unknown-kind\]/)
  })
})

describe('what references repeat', () => {
  const titled = (id: string, to: string) =>
    `<section id="${id}"><title>${`<xref linkend="${to}"/>`.repeat(100)}</title></section>`

  it('stays small where titles refer to each other many times', async () => {
    const out = await convert('a.xml', article(titled('a', 'b') + titled('b', 'c') + titled('c', 'a')))
    expect([out.count('h2'), out.stdout.length < 500_000]).toEqual([3, true])
  })

  it('counts against a limit', async () => {
    const source = article(
      `<section id="a"><title>${'word '.repeat(100)}</title><para>${'<xref linkend="a"/>'.repeat(100)}</para></section>`,
    )
    expect((await convert('a.xml', source, { limits: { repetition: 20_000 } })).stderr).toMatch(
      /^a\.xml:1:\d+: error: .*limits\.repetition/,
    )
  })
})

describe("a citation's key, without a bibliography,", () => {
  it('finds no id that Recto made up', async () => {
    const out = await convert('a.org', '[cite:@knuth84]\n* Knuth84')
    expect([out.count('p a'), out.texts('p')]).toEqual([0, ['knuth84']])
  })

  it('is never a link with no text', async () => {
    const out = await convert('a.org', '[cite:@k;@l]\n* [cite:@k]\n:PROPERTIES:\n:CUSTOM_ID: k\n:END:')
    expect(out.texts('p a')).toEqual(['k'])
  })
})
