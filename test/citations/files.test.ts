import path from 'node:path'
import fc from 'fast-check'
import { unified } from 'unified'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { BibtexParser } from '../../src/citations/bibtex/parse.ts'
import { writeHtml } from '../../src/formats/html/write.ts'
import { settingsFrom } from '../../src/project/options.ts'
import { Project } from '../../src/project/project.ts'
import { markdownParse, rectoCitations } from '../../src/unified/index.ts'
import { site } from '../support/site.ts'
import { alone, BIB, cite } from './support.ts'

const listed = (bib: string, options = {}) => cite('a.org', '[cite/n:@*]', options, { 'r.bib': bib })

describe('BibTeX', () => {
  it.each([
    [
      String.raw`author = {Erd{\H{o}}s, P. and \c Celik, {\'I}. and Stra\ss e, J.P.}`,
      'Erdős, P., Í. Çelik, and J. P. Straße.',
    ],
    ['author = {{Clay and Sons} and Ford, Jr., Henry and others}', 'Clay and Sons, Henry Ford Jr. et al.'],
    ['editor = "Ludwig van der Rohe"', 'van der Rohe, Ludwig, ed.'],
    [String.raw`title = {50\% --- \emph{in vivo} $H_\infty$ \unknown{stays} \& {\"u}}`, '“50% — in vivo H∞ stays & ü”'],
    ['title = "A {"}B{"}" # " C", date = {2001-05/2002}', '“A "B" C”. 2001–2002.'],
    ['title = {Part}, crossref = {whole}', '“Part”. 1999. Whole.'],
  ])('%s', async (fields, expected) => {
    const { texts, stderr } = await listed(
      `% @book{no,\n@comment{x}\n@Misc(a, ${fields})\n@book{whole, title={Whole}, year=1999}`,
    )
    expect([texts('#ref-a')[0], stderr]).toEqual([expect.stringContaining(expected), ''])
  })

  it('with a broken entry gives its line, and the others work', async () => {
    const { count, stderr } = await listed(`\n@book{torn, title = {No end, year = 1900\n${BIB}@book{title = {No key}}`)
    expect([count('.recto-work'), stderr.match(/^r\.bib:\d+|`torn`|a key/gm)]).toEqual([
      3,
      ['r.bib:2', '`torn`', 'r.bib:8', 'a key'],
    ])
  })

  it('with one key for two works says so', async () => {
    expect((await listed('@book{a, year=1}\n@book{a, year=2}')).stderr).toMatch(/^r\.bib:2:1: warning: .*`a`/)
  })

  it('has fields that stay text', async () => {
    const { texts, count } = await listed('@book{a, title = {<img src=x onerror=y>}, url = {javascript:y()}}')
    expect([texts('cite'), count('img, a')]).toEqual([['<img src=x onerror=y>'], 0])
  })

  it('cannot grow without limit', async () => {
    const strings = Array.from({ length: 40 }, (_, index) => `@string{s${index + 1} = s${index} # s${index}}`)
    expect((await listed(['@string{s0 = "ha"}', ...strings].join('\n'))).stderr).toMatch(/r\.bib:\d+.*macroExpansion/)
    const { stderr } = await cite('a.org', 'fullcite:lee20 '.repeat(20), { limits: { repetition: 1000 } })
    expect(stderr).toMatch(/citations.*repetition/)
  })

  it('of any shape gives no error', async () => {
    const pieces = String.raw`@book{ @string{ a , = { } " # $ \ \' \emph \it author title date crossref and - ~ % <i> </i> __proto__`
    const bib = fc
      .array(fc.constantFrom(...pieces.split(' '), ' ', '\n'), { maxLength: 25 })
      .map((list) => list.join(''))
    const property = fc.asyncProperty(bib, bib, async (inside, after) => {
      const { status, count } = await listed(`@book{x, author={${inside}}, title={${inside}}}${after}\n@book{last,}`)
      expect([status, count('#ref-last')]).toEqual([0, 1])
    })
    await fc.assert(property, { seed: 17, numRuns: 60 })
  })
})

describe('CSL-JSON', () => {
  const json = (value: unknown) =>
    cite(
      'a.org',
      '[cite/n:@*]',
      { bibliography: 'r.json' },
      { 'r.json': typeof value === 'string' ? value : JSON.stringify(value) },
    )

  it('is read, whatever shape a field has', async () => {
    const { texts, stderr } = await json([
      {
        id: 'a',
        type: 'book',
        title: 'On <i>ash</i>',
        author: [{ family: 'Lee', given: 'Ann' }],
        issued: { 'date-parts': [['2020', 5]] },
      },
      { id: 7, title: { no: 1 }, author: 'Guild', issued: { raw: '1999-01' } },
      null,
    ])
    expect([texts('.recto-work'), stderr]).toEqual([
      ['Guild. 1999.', 'Lee, Ann. 2020. On ash.'],
      expect.stringContaining('Entry 3'),
    ])
  })

  it('that is no JSON gives its line', async () => {
    expect((await json('[\n{"id": "a" "b"}]')).stderr).toMatch(/^r\.json:2:12: warning: This is not JSON/)
  })
})

describe('a bibliography', () => {
  it('that is missing is a warning in the options, and advice in a document', async () => {
    const named = await cite('a.org', '#+bibliography: gone.bib\n[cite:@a]', { ...alone, strict: true })
    const set = await cite('a.org', '[cite:@a]', { bibliography: 'gone.bib', strict: true })
    expect([named.status, named.stderr, set.status]).toEqual([
      0,
      expect.stringMatching(/^a\.org:1:1: .*`gone\.bib`/),
      1,
    ])
  })

  it('outside the root is not read', async () => {
    const { recto } = site({ 'r.bib': BIB, 'in/a.org': '#+bibliography: ../r.bib\n[cite:@lee20]' })
    const { stdout, stderr } = await recto('convert in/a.org --root in')
    expect([stdout, stderr]).toEqual([
      expect.not.stringContaining('Glazes'),
      expect.stringContaining('outside the root'),
    ])
  })

  it('is parsed once, and a change makes stale the pages that cite from it', async () => {
    const { dir, write } = site({ 'r.bib': BIB, 'a.md': '@lee20', 'b.md': '@lee20', 'c.md': 'Nothing.' })
    const project = new Project(settingsFrom({ bibliography: 'r.bib' }, { cwd: dir }), { watch: true })
    const sources = ['a', 'b', 'c'].map((id) => ({
      path: path.join(dir, `${id}.md`),
      id,
      format: 'markdown',
      url: () => `/${id}/`,
    }))
    const build = async () => {
      await project.update()
      const stale = project.takeStalePages().map(({ id }) => id)
      const pages = await Promise.all(project.pages.map((page) => project.render(page)))
      return { stale, html: writeHtml(pages[0].tree) }
    }
    // The file uses one `@string`, which each parse counts.
    const parses = vi.spyOn(BibtexParser.prototype, 'count')
    onTestFinished(() => parses.mockRestore())
    project.setSources('all', sources)
    await build()
    write('r.bib', BIB.replace('2020', '2024'))
    project.invalidate(path.join(dir, 'r.bib'))
    expect(await build()).toEqual({ stale: ['a', 'b'], html: expect.stringContaining('2024') })
    expect(parses).toHaveBeenCalledTimes(2)
  })

  it('serves the unified plugin, which needs no waiting', () => {
    const { dir } = site({ 'r.bib': BIB })
    const processor = unified()
      .use(markdownParse)
      .use(rectoCitations, { bibliography: path.join(dir, 'r.bib'), root: dir })
    expect(writeHtml(processor.runSync(processor.parse('[-@bo19]')))).toContain('(<a href="#ref-bo19">2019</a>)')
  })
})

describe('a fault in CSL-JSON has its line', () => {
  it.each([
    ['an entry with no id', '[\n{ "id": "a", "title": "],\\" [", "author": [{}, {}] },\n\n{ "title": "T" }\n]', 4],
    ['a stray word', '[\n{ "id": "a" },\n{ "id": word }\n]', 3],
  ])('%s', async (_, json, line) => {
    const { stderr } = await cite('a.md', '[@a]', { bibliography: 'r.json' }, { 'r.json': json })
    expect(stderr).toContain(`r.json:${line}:`)
  })
})
