import { describe, expect, it } from 'vitest'
import { site } from '../../../support/site.ts'
import { org } from '../support.ts'

const LONG = 'x'.repeat(300)
const limits = { macroExpansion: 5000, nowebExpansion: 5000, repetition: 5000, includeExpansion: 5000 }

describe('what a small input can grow by', () => {
  it.each([
    ['an abbreviation', `#+link: a https://example.org/${LONG}\n${'[[a:b]] '.repeat(30)}`, 'macroExpansion'],
    ['attributes', `#+attr_html: :title ${LONG}\n${'[[/a.svg]] '.repeat(30)}`, 'repetition'],
    ['a folder', `#+property: DIR ${LONG}\n${'[[attachment:a]] '.repeat(30)}`, 'repetition'],
    [
      'a separator',
      `#+property: header-args :noweb yes :noweb-sep ${LONG}\n${'#+begin_src c :noweb-ref a\n#+end_src\n'.repeat(30)}#+begin_src c\n<<a>>\n#+end_src`,
      'nowebExpansion',
    ],
    ['a part of itself', `* A\n${LONG}\n* B\n${'#+include: "a.org::*A"\n'.repeat(30)}`, 'includeExpansion'],
    ['a TeX command', `#+latex_header: \\def\\a{${LONG}}\n${'$\\a$ '.repeat(30)}`, 'macroExpansion'],
  ])('counts for %s', async (_, source, limit) => {
    expect((await org(source, { limits })).stderr).toMatch(new RegExp(`a\\.org:\\d+:\\d+.*limits\\.${limit}`))
  })

  it('is only the part of a file that is included', async () => {
    const { recto } = site({
      'a.org': '#+include: "b.org::*A" :only-contents t\n'.repeat(30),
      'b.org': `* A\nshort\n* B\n${LONG}`,
      'c.json': JSON.stringify({ limits }),
    })
    expect((await recto('convert a.org --config c.json')).texts('p')).toHaveLength(30)
  })
})
