import fc from 'fast-check'
import { expect, test } from 'vitest'
import { site } from '../../../support/site.ts'

const NAMES = `book chapter section title info para refentry refmeta refnamediv table tgroup tbody row entry colspec tr
  figure mediaobject imageobjectco areaspec area programlistingco screen co callout calloutlist xref link footnote
  index indexterm primary see glossary glossentry glossterm biblioentry author qandaentry question step procedure
  orderedlist listitem varlistentry term cmdsynopsis group classsynopsis methodsynopsis equation toc tocdiv`.split(
  /\s+/,
)
const ATTRIBUTES = 'id linkend arearefs role cols morerows colname coords label zone xreflabel'.split(' ')

const attributes = fc
  .dictionary(fc.constantFrom(...ATTRIBUTES), fc.constantFrom('a', 'b', '', '-1', '3', '999999999', '__proto__'), {
    maxKeys: 3,
  })
  .map((pairs) => Object.entries(pairs).map(([name, value]) => ` ${name}="${value}"`))

const { markup } = fc.letrec<{ markup: string }>((tie) => ({
  markup: fc
    .tuple(
      fc.constantFrom(...NAMES),
      attributes,
      fc.array(fc.oneof({ maxDepth: 4 }, fc.constant('x '), tie('markup')), { maxLength: 5 }),
    )
    .map(([name, pairs, children]) => `<${name}${pairs.join('')}>${children.join('')}</${name}>`),
}))

test('elements in any order and with any values give a page, as documents are not validated', async () => {
  const { recto } = site()
  const converts = async (source: string) => {
    const { status, stderr } = await recto('convert - --from docbook --no-highlight', source)
    expect(status, stderr).toBe(0)
  }
  await fc.assert(fc.asyncProperty(markup, converts), { seed: 1, numRuns: 300 })
})
