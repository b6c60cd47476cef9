import fc from 'fast-check'
import { fromHtml } from 'hast-util-from-html'
import { toHtml } from 'hast-util-to-html'
import { expect, it } from 'vitest'
import { writeHtml } from '../../../src/formats/html/write.ts'

const PIECES = [
  ...[
    '<p>',
    '</p>',
    '<br>',
    '<svg viewBox="0 0 1 1" stroke-width=2>',
    '</svg>',
    '<a xlink:href="&amp;" download>',
    '<template>',
    '<!-- a -- b -->',
  ],
  ...[
    '<input checked value="" accept="a,b" tabindex=0>',
    `<b class="a  b" data-x-y='"<&gt;' onclick="x">`,
    '<td colspan=2 a"b=1>',
    '<style>a>b{}&</style>',
  ],
  ...['&amp;', '&lt;', '>', '"', "'", 'é', ' '],
]
const reread = (html: string) =>
  JSON.stringify(fromHtml(html, { fragment: true }), (key, value) => (key === 'position' ? undefined : value))

it('writes HTML that means the same as that of hast-util-to-html', () => {
  const property = fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 10 }), (pieces) => {
    const tree = fromHtml(pieces.join(''), { fragment: true })
    expect(reread(writeHtml(tree))).toBe(reread(toHtml(tree)))
  })
  fc.assert(property, { seed: 2, numRuns: 1000 })
})

it('keeps a line end at the start of a pre', () => {
  const source = '<pre>\n\nx</pre>'
  expect(writeHtml(fromHtml(source, { fragment: true }))).toBe(source)
})
