import { describe, expect, test } from 'vitest'
import { article, faulty } from './support.ts'

const COLUMNS = '<colspec colname="a"/><colspec colname="b" align="right"/><colspec colname="c"/>'
const group = (rows: string, specs = COLUMNS) => `<tgroup cols="3">${specs}<tbody>${rows}</tbody></tgroup>`
const table = (rows: string, specs?: string) => `<informaltable>${group(rows, specs)}</informaltable>`

describe('a CALS table', () => {
  test('has spans, alignment, a head and a foot', async () => {
    const { texts } =
      await article(`<informaltable><tgroup cols="3">${COLUMNS}<spanspec spanname="all" namest="a" nameend="c"/>
      <thead><row><entry spanname="all">head</entry></row></thead><tfoot><row><entry colname="c">foot</entry></row></tfoot>
      <tbody><row><entry morerows="1">tall</entry><entry namest="b" nameend="c">wide</entry></row>
      <row><entry>right</entry><entry>last</entry></row></tbody></tgroup></informaltable>`)
    expect(texts('thead th[colspan="3"][scope=col]')).toEqual(['head'])
    expect(texts('td[rowspan="2"], td[colspan="2"]')).toEqual(['tall', 'wide'])
    expect(texts('tbody tr:last-child td[style*=right]')).toEqual(['right'])
    expect(texts('tbody + tfoot td')).toEqual(['', '', 'foot'])
  })

  test('fills short rows, but not where a cell from above reaches', async () => {
    const { texts } = await article(
      table('<row><entry>1</entry><entry morerows="9">2</entry></row><row><entry colname="c">3</entry></row>'),
    )
    expect(texts('td')).toEqual(['1', '2', '', '', '3'])
    expect(texts('td[rowspan="2"]')).toEqual(['2'])
  })

  test.each([
    ['<colspec colwidth="2*"/><colspec colnum="3" colwidth="*"/>', ['width:50%', 'width:25%', 'width:25%']],
    [
      '<colspec colwidth="2cm"/><colspec colwidth="1*"/><colspec colwidth="40"/>',
      ['width:2cm', undefined, 'width:40pt'],
    ],
  ])('has the widths %s', async (specs, expected) => {
    expect((await article(table('<row><entry/></row>', specs))).values('col', 'style')).toEqual(expected)
  })

  test('keeps its frame, its rules and its row headers', async () => {
    const { count } = await article(
      `<informaltable frame="none" rowsep="0" rowheader="firstcol">${group('<row><entry>a</entry><entry rowsep="1"/></row>')}</informaltable>`,
    )
    expect(count('table[data-frame=none] th[scope=row][data-rowsep="0"] + td[data-rowsep="1"]')).toBe(1)
  })

  test('can hold another', async () => {
    const inner = '<entrytbl cols="1"><tbody><row><entry>in</entry></row></tbody></entrytbl>'
    expect((await article(table(`<row>${inner}</row>`))).texts('td > table td')).toEqual(['in'])
  })

  test('with several groups has one caption', async () => {
    const rows = '<row><entry>x</entry></row>'
    const { count, texts } = await article(`<table id="t"><title>Cones</title>${group(rows)}${group(rows)}</table>`)
    expect(texts('#t > figcaption')).toEqual(['Table 1: Cones'])
    expect(count('#t > table')).toBe(2)
  })

  test('reports a column that it lacks', async () => {
    const { stderr, texts } = await faulty(table('<row><entry colname="z">kept</entry></row>'))
    expect(stderr).toMatch(/`z`.*unknown-column/)
    expect(texts('td')[0]).toBe('kept')
  })
})

test('an HTML table keeps its structure, with styles for what HTML has dropped', async () => {
  const { texts, count } = await article(`<table border="1"><caption>Cones</caption><col width="30%"/>
    <tr><th scope="row">6</th><td colspan="2" align="center">hot</td></tr></table>`)
  expect(texts('caption')).toEqual(['Table 1: Cones'])
  expect(count('table[data-border] > colgroup > col[style="width:30%"]')).toBe(1)
  expect(texts('th[scope=row] + td[colspan="2"][style="text-align:center"]')).toEqual(['hot'])
})
