import { describe, expect, it } from 'vitest'
import { roundTrip, site } from '../support/site.ts'
import { BIB } from './support.ts'

const SOURCE = `#+bibliography: r.bib
[cite:see /also/ @lee20 p. 3;@bo19], [cite/t:@lee20 p. 4], [cite/t:@bo19]s, [cite/na:@bo19], [cite/a:@cho21].[cite/t:@cho21]
* Read
#+print_bibliography:
* End`

async function through(format: string, source = SOURCE) {
  const { recto, write } = site({ 'a.org': source, 'r.bib': BIB })
  const { stdout: written } = await recto(`convert a.org --to ${format}`)
  write('written', written)
  return { written, before: await recto('convert a.org'), after: await recto(`convert written --from ${format}`) }
}

describe('citations stay citations', () => {
  it.each([SOURCE, '#+bibliography: r.bib\ncite:bo19 bibliographystyle:unsrt'])('in Markdown: %j', async (source) => {
    const { written, before, after } = await through('markdown', source)
    expect(written).toMatch(
      /\[see \*also\* @lee20, p\. 3; @bo19], @lee20 \[p\. 4], @\{bo19}s, \[-@bo19]|csl: numeric.*\[@bo19]/s,
    )
    expect([after.texts('p, h2'), after.stderr]).toEqual([before.texts('p, h2'), ''])
  })

  it('in Markdown with no bibliography', async () => {
    expect((await roundTrip('a.org', '[cite:@a;@b]', 'markdown')).written).toContain('[@a; @b]')
  })

  it('in DocBook, with their entries', async () => {
    const { written, after } = await through('docbook')
    expect(written).toContain(
      '<citation>lee20</citation>, p. 3; <citation>bo19</citation>, Lee <citation>lee20</citation>',
    )
    expect([after.texts('#ref-bo19'), after.count('a[href="#ref-bo19"]'), after.stderr]).toEqual([
      ['[bo19] Bo, Kim and Jan van Dam. 2019. Kilns. Ember.'],
      3,
      '',
    ])
  })

  it('in JSON, which needs the bibliography no more', async () => {
    const { written, before } = await through('json')
    expect((await site({ 'a.json': written }).recto('convert a.json')).stdout).toBe(before.stdout)
  })
})
