import fs from 'node:fs'
import { expect, it } from 'vitest'
import { BIB } from '../citations/support.ts'
import { isInstalled, oracle } from '../support/oracles.ts'
import { page, site } from '../support/site.ts'

const STYLES = '/usr/share/citation-style-language/styles'
const SCHEMA = '/usr/share/xml/docbook/schema/rng/5.0/docbook.rng'

it.runIf(isInstalled('pandoc') && fs.existsSync(STYLES)).each(['apa', 'ieee'])(
  '%s reads as in pandoc',
  async (name) => {
    const { dir, recto } = site({
      'r.bib': BIB.replace('van Dam', 'Dam'),
      's.csl': fs.readFileSync(`${STYLES}/${name}.csl`),
      'a.md': '---\nbibliography: r.bib\ncsl: s.csl\n---\n[@lee20, p. 3] and [@bo19].',
    })
    const theirs = page(oracle(dir, 'pandoc', '--citeproc', 'a.md').stdout)
    const ours = await recto('convert a.md')
    expect(ours.texts('.recto-citation, .recto-work')).toEqual(theirs.texts('.citation, .csl-entry'))
  },
)

it.runIf(isInstalled('jing') && fs.existsSync(SCHEMA)).each(['', '#+print_bibliography:'])(
  'citations are valid DocBook 5.0: %j',
  async (place) => {
    const { dir, recto, write } = site({
      'r.bib': BIB,
      'a.org': `#+bibliography: r.bib\n[cite/t:/see/ @lee20;@bo19]\n${place}`,
    })
    write('a.xml', (await recto('convert a.org --to docbook')).stdout)
    expect(oracle(dir, 'jing', SCHEMA, 'a.xml')).toMatchObject({ status: 0, stdout: '' })
  },
)
