import { describe, expect, it } from 'vitest'
import { html, org } from '../support.ts'

describe('tables', () => {
  it('have a header above the first rule, and a group between each two', async () => {
    const { texts, count } = await org(['|---|', '| a |', '|---|', '| b |', '|---|', '| c |', '|---|'])
    expect([texts('thead th[scope=col]'), count('tbody')]).toEqual([['a'], 2])
  })

  it('fill up short rows', async () => {
    expect(await html('| a | b | c |', '| d')).toContain('<tr><td>d</td><td colspan="2"></td></tr>')
  })

  it('align numbers to the right, and any column as its cookie says', async () => {
    const { values } = await org(['|   |     | <c5> | <l> |', '| a | 1.5 | b | 2 |'])
    expect(values('td', 'style')).toEqual([undefined, 'text-align: right', 'text-align: center', undefined])
  })

  it('leave out what is for the spreadsheet, and keep groups of columns', async () => {
    const { texts, values } = await org([
      '| / | < | > |   |',
      '| ! | x | y | z |',
      '| # | a | b | c |',
      '#+TBLFM: $2=1',
    ])
    expect([texts('td'), values('colgroup', 'span')]).toEqual([
      ['a', 'b', 'c'],
      [2, 1],
    ])
  })

  it('keep a first column that only looks like marks', async () => {
    expect((await org(['| $ | dollar |', '| % | percent |'])).texts('td')).toEqual(['$', 'dollar', '%', 'percent'])
  })

  it('span cells in the form of table.el', async () => {
    const grid = ['+-------+---+', '| *a*   | b |', '+---+---+ c |', '| d | e |   |', '+---+---+---+']
    expect(await html(...grid)).toBe(
      '<table><tbody><tr><td colspan="2"><strong>a</strong></td><td rowspan="2">b\nc</td></tr><tr><td>d</td><td>e</td></tr></tbody></table>',
    )
  })

  it('show such a table as drawn where its borders do not meet', async () => {
    expect((await org(['+---+', '| a    |', '+---+'])).texts('pre')).toEqual(['+---+ | a | +---+'])
  })
})
