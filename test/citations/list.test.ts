import { describe, expect, it } from 'vitest'
import { site } from '../support/site.ts'
import { alone, BIB, cite } from './support.ts'

describe('the list of works', () => {
  it('has what was cited, by author, and links each address', async () => {
    const { texts, values } = await cite('a.md', '[@lee20; @cho21]')
    expect(texts('.recto-bibliography > p')).toEqual([
      'Cho, A., B. Dee, C. Eng, and D. Fay. 2021. “Cones”. https://example.org/cones',
      'Lee, Ann. 2020. “Ash In Korean Glazes”. Journal of Glazes 7 (2): 97–111. https://doi.org/10.1000/ash_1',
    ])
    expect(values('a', 'href')).toEqual([
      '#ref-lee20',
      '#ref-cho21',
      'https://example.org/cones',
      'https://doi.org/10.1000/ash_1',
    ])
  })

  it.each([
    ['a.org', '[cite:@bo19]', ['Bibliography', 'list']],
    ['a.org', '[cite:@bo19]\n* Sources\n#+print_bibliography:\n* End', ['Sources', 'list', 'End']],
    ['a.org', '[cite:@bo19]\n* References', ['References', 'list']],
    ['a.org', '[cite:@bo19]\n* To do', ['To do', 'Bibliography', 'list']],
    ['a.org', '* One\ncite:bo19\n\nbibliography:r.bib', ['One', 'Bibliography', 'list']],
    ['a.org', 'cite:bo19 \\bibliography{r}\n* End', ['list', 'End']],
    ['a.md', '@bo19\n\n## Read\n\n::: {#refs}\n:::\n\n## End', ['Read', 'list', 'End']],
  ])('stands where it is asked for, or else last: %s %j', async (name, source, expected) => {
    const { texts, count } = await cite(name, source)
    expect(texts('h2, .recto-bibliography').map((words) => (words.includes('Kilns') ? 'list' : words))).toEqual(
      expected,
    )
    expect(count('p:empty')).toBe(0)
  })

  it.each([
    ['a.org', '[cite/n:@bo19]', 1],
    ['a.org', '[cite/nocite:@*]', 3],
    ['a.org', '\\nocite{bo19,lee20}', 2],
    ['a.md', '---\nnocite: "@*"\n---\n', 3],
  ])('takes works that nothing cites: %s %j', async (name, source, expected) => {
    const { count } = await cite(name, source)
    expect([count('.recto-work'), count('.recto-citation')]).toEqual([expected, 0])
  })

  it('has a page of its own in a book, to which the chapters link', async () => {
    const { recto, page } = site({
      'r.bib': BIB,
      'c.json': '{ "bibliography": "r.bib" }',
      'b.xml':
        '<book><title>B</title><chapter id="one"><title>One</title><para><citation>bo19</citation></para></chapter></book>',
    })
    await recto('convert b.xml --out out --config c.json')
    expect(page('out/b/one.html').values('.recto-citation a', 'href')).toEqual(['bibliography.html#ref-bo19'])
    expect(page('out/b/bibliography.html').count('#ref-bo19')).toBe(1)
  })

  it('leaves an author’s id to the author', async () => {
    const { values, stderr } = await cite('a.md', '## A {#ref-bo19}\n\n[@bo19]')
    expect([values('.recto-citation a', 'href'), stderr]).toEqual([
      values('.recto-work', 'id').map((id) => `#${id}`),
      '',
    ])
  })
})

describe('a document names its files and its style', () => {
  it.each([
    ['a.org', '#+bibliography: r.bib\n[cite:@lee20]', '(Lee 2020)'],
    ['a.org', '#+bibliography: r.bib\n#+cite_export: basic numeric\n[cite:@lee20]', '[1]'],
    ['a.org', 'cite:lee20\n\nbibliographystyle:unsrt\nbibliography:r.bib', '[1]'],
    ['a.org', '#+latex_header: \\usepackage[numbers]{natbib}\n\\cite{lee20}\n\n\\bibliography{r}', '[1]'],
    ['a.org', '#+latex_header: \\addbibresource{r.bib}\n\\cite{lee20}', '(Lee 2020)'],
    ['a.md', '---\nbibliography: [r.bib]\ncsl: numeric\n---\n[@lee20]', '[1]'],
  ])('%s %j', async (name, source, expected) => {
    const { texts, stderr } = await cite(name, source, alone)
    expect([texts('.recto-citation'), stderr]).toEqual([[expected], ''])
  })

  it('and the option wins over a style for print', async () => {
    const { texts } = await cite('a.org', 'citep:lee20 bibliographystyle:unsrt', { csl: 'author-year' })
    expect(texts('.recto-citation')).toEqual(['(Lee 2020)'])
  })

  it('and its own file wins over the site’s', async () => {
    const files = { 'own.bib': '@book{lee20, author={Own}, year=1999}' }
    const { texts } = await cite('a.org', '#+bibliography: own.bib\n[cite:@lee20;@bo19]', {}, files)
    expect(texts('.recto-citation')).toEqual(['(Own 1999; Bo and van Dam 2019)'])
  })
})
