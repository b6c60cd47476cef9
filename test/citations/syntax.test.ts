import { describe, expect, it } from 'vitest'
import { orgFigure } from '../support/samples.ts'
import { site } from '../support/site.ts'
import { alone, BIB, cite } from './support.ts'

describe('a citation', () => {
  it.each([
    ['[cite:@lee20]', '(Lee 2020)', '[1]'],
    ['[cite:@bo19;@cho21]', '(Bo and van Dam 2019; Cho et al. 2021)', '[1, 2]'],
    ['[cite:see /also/ @lee20 pp. 3-5, and on]', '(see also Lee 2020, 3–5, and on)', '[see also 1, pp. 3-5, and on]'],
    [
      '[cite:see;@lee20 chap. 2;@bo19;for more]',
      '(see Lee 2020, chap. 2; Bo and van Dam 2019 for more)',
      '[see 1, chap. 2; 2 for more]',
    ],
    ['[cite/t:@lee20 p. 9]', 'Lee (2020, 9)', 'Lee [1, p. 9]'],
    ['[cite/text/bare:@lee20]', 'Lee 2020', 'Lee 1'],
    ['[cite/na:@lee20]', '(2020)', '[1]'],
    ['[cite/a:@lee20]', 'Lee', 'Lee'],
    ['[cite/y:@lee20]', '(2020)', '(2020)'],
    ['[cite/ti:@bo19]', 'Kilns', 'Kilns'],
    ['cite:lee20', 'Lee (2020)', '[1]'],
    ['citep:lee20,bo19', '(Lee 2020; Bo and van Dam 2019)', '[1, 2]'],
    ['[[citep:lee20][see::p. 4]]', '(see Lee 2020, 4)', '[see 1, p. 4]'],
    ['[[citep:see &lee20 p. 4]]', '(see Lee 2020, 4)', '[see 1, p. 4]'],
    ['citeyear:&lee20', '2020', '2020'],
    ['fullcite:bo19', 'Bo, Kim and Jan van Dam. 2019. Kilns. Ember.', 'Kim Bo and Jan van Dam. Kilns. Ember, 2019.'],
    ['\\cite{lee20}', '(Lee 2020)', '[1]'],
    ['\\citep[see][p.~4]{lee20}', '(see Lee 2020, 4)', '[see 1, p. 4]'],
    ['\\textcite[4]{lee20}', 'Lee (2020, 4)', 'Lee [1, 4]'],
  ])('in Org: %s', async (source, byAuthor, byNumber) => {
    const [first, second] = [await cite('a.org', source), await cite('a.org', source, { csl: 'numeric' })]
    expect([first.texts('.recto-citation'), second.texts('.recto-citation'), first.stderr]).toEqual([
      [byAuthor],
      [byNumber],
      '',
    ])
  })

  it.each([
    ['[@lee20; @bo19]', '(Lee 2020; Bo and van Dam 2019)'],
    ['[see *also* @lee20, p. 3; -@bo19]', '(see also Lee 2020, 3; 2019)'],
    ['@lee20 [p. 3] says, as @{bo19}s do.', 'Lee (2020, 3) says, as Bo and van Dam (2019)s do.'],
    ['\\@lee20, [\\@lee20], `@lee20`, me@lee20 and @someone', '@lee20, [@lee20], @lee20, me@lee20 and @someone'],
  ])('in Markdown: %s', async (source, expected) => {
    const { texts, stderr } = await cite('a.md', source)
    expect([texts('p')[0], stderr]).toEqual([expected, ''])
  })

  it('in DocBook finds the document’s own entry before that of a file', async () => {
    const { texts, stderr } = await cite(
      'a.xml',
      `<article><title>T</title><para><citation>lee20</citation> <citation>bo19</citation> <citation>Lee, 2020</citation></para>
       <bibliolist><bibliomixed><abbrev>bo19</abbrev>Mine.</bibliomixed></bibliolist></article>`,
    )
    expect([texts('p')[0], texts('.recto-work').length, stderr]).toEqual(['(Lee 2020) [bo19] [Lee, 2020]', 1, ''])
  })

  it('may be a footnote, whose call follows the full stop', async () => {
    const { texts } = await cite('a.org', 'Ash melts [cite/ft:@lee20 p. 3].')
    expect([texts('p')[0], texts('.recto-footnotes .recto-citation')]).toEqual(['Ash melts.1', ['Lee 2020, 3']])
  })

  it('tells two works of one author and year apart', async () => {
    const bib = '@book{b, author={Ann Lee}, title={B}, year=2020} @book{a, author={Ann Lee}, title={A}, year=2020}'
    expect((await cite('a.md', '[@b; @a]', {}, { 'r.bib': bib })).texts('p')).toEqual([
      '(Lee 2020b; Lee 2020a)',
      'Lee, Ann. 2020a. A.',
      'Lee, Ann. 2020b. B.',
    ])
  })

  it('speaks the language of its document', async () => {
    const { texts } = await cite('a.org', '#+language: de\n[cite:@bo19]')
    expect([texts('.recto-citation'), texts('h2')]).toEqual([
      ['(Bo und van Dam 2019)'],
      [expect.stringMatching(/^Literatur/)],
    ])
  })

  it('has affixes that are guarded as all other text is', async () => {
    const { count } = await cite('a.md', '[<a href="javascript:x()" onclick="x()">see</a> @lee20]', { rawHtml: false })
    expect([count('.recto-citation'), count('[onclick], [href^=javascript]')]).toEqual([1, 0])
  })
})

describe('a key', () => {
  it('of the bibliography is never a heading or a figure, and any other still may be', async () => {
    const { recto, page } = site({
      'r.bib': BIB,
      'a.org': '#+bibliography: r.bib\n[cite:@lee20], [cite:@bo19;@fig:jar]\n* Lee20',
      'b.org': orgFigure('bo19', 'Cover') + orgFigure('fig:jar', 'Jar'),
    })
    expect((await recto('convert . --out out')).stderr).not.toContain('warning')
    expect(page('out/a.html').texts('main p')[0]).toBe('(Lee 2020), (Bo and van Dam 2019); Figure 2')
  })

  it.each([
    ['a.org', '\n[cite:@lee02]', '2:1'],
    ['a.org', '[cite:@bo19;@lee02]', '1:1'],
    ['a.org', '[cite/n:@lee02]', '1:1'],
    ['a.md', 'x [see @lee02, p. 3]', '1:3'],
    ['a.xml', '<article><para><citation>lee02</citation></para></article>', '1:16'],
  ])('that is unknown is a warning with its place and the nearest key: %s %j', async (name, source, place) => {
    expect((await cite(name, source)).stderr).toMatch(
      new RegExp(`^${name}:${place}: warning: .*\`lee02\`.*Did you mean \`lee20\`\\? \\[unknown-citation]\n$`),
    )
  })

  it('shows as it is where there is no bibliography, with nothing around it', async () => {
    const { html, stderr } = await cite('a.org', '[cite:see @lee20 p. 3]\n#+print_bibliography:', alone)
    expect([html, stderr]).toEqual([expect.stringContaining('<p>see <cite>lee20</cite> p. 3</p></div>'), ''])
  })
})
