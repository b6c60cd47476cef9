import { expect, test } from 'vitest'
import { convert } from '../../../support/site.ts'
import { article } from './support.ts'

const table = (group: string, rows: string, specs = '') =>
  `<informaltable><tgroup ${group}>${specs}<tbody>${rows}</tbody></tgroup></informaltable>`
const LONG = 'x'.repeat(5000)

test('a `cols` far beyond the content adds no cells and no columns', async () => {
  const rows = '<row><entry>a</entry><entry>b</entry></row><row><entry>c</entry></row>'
  const { count } = await article(table('cols="1000"', rows, '<colspec colwidth="1*"/>'))
  expect([count('td'), count('col')]).toEqual([4, 2])
})

test('a row span ends with the table', async () => {
  const { values } = await article(table('cols="1"', '<row><entry morerows="999999999">a</entry></row><row/>'))
  expect(values('td', 'rowSpan').map(Number)).toEqual([2])
})

test('the areas of one `areaspec` mark one listing', async () => {
  const areas = '<areaspec><area id="a" coords="1"/></areaspec>'
  const { count } = await article(`<screenco>${areas}${'<screen>ls</screen>'.repeat(3)}</screenco>`)
  expect(count('.recto-callout')).toBe(1)
})

test.each(
  Object.entries({
    'cells before a far column': table(
      'cols="1"',
      '<row><entry colname="z"/></row>'.repeat(100),
      '<colspec colnum="900" colname="z"/>',
    ),
    'columns that are only counted': table('cols="900"', '', '<colspec colnum="900" colwidth="1*"/>').repeat(100),
    'wide and tall spans': table('cols="1"', '<tr><td colspan="999" rowspan="999"/></tr>'.repeat(100)),
    'copies of an index': `${'<indexterm><primary>a</primary></indexterm>'.repeat(100)}${'<index/>'.repeat(100)}`,
    'recaps of a rule': `<productionset><production id="p"><lhs>a</lhs><rhs>${LONG}</rhs></production>
    ${'<productionrecap linkend="p"/>'.repeat(300)}</productionset>`,
    'sets of questions in one another': `${'<qandaset>'.repeat(50)}${'<qandaentry/>'.repeat(100)}${'</qandaset>'.repeat(50)}`,
    'a separator': `<cmdsynopsis sepchar="${LONG}">${'<arg>a</arg>'.repeat(300)}</cmdsynopsis>`,
    'the label of a mark': `<screen><co id="c" label="${LONG}"/>${'<coref linkend="c"/>'.repeat(300)}</screen>`,
    'the folder of pages': `<section><?dbhtml dir="${LONG}"?>${'<section id="s"/>'.repeat(300)}</section>`,
  }),
)('growth by %s counts against the limit', async (_, body) => {
  const { status, stderr } = await convert('a.xml', `<article>${body}</article>`, { limits: { repetition: 1_000_000 } })
  expect(stderr).toMatch(/a\.xml:\d+:\d+.*limits\.repetition/)
  expect(status).toBe(1)
})
