import { expect, it } from 'vitest'
import { roundTrip } from '../../../support/site.ts'
import { checkTextStaysText } from '../../markdown/write-support.ts'

it('text in DocBook output stays text, whatever it is and wherever it stands', () => checkTextStaysText('docbook', {}))

it('the words of a reference are not read back as a template', async () => {
  const { after } = await roundTrip('a.md', '![Jar](a.png){#fig:a}\n\n[5%t @fig:a]', 'docbook')
  expect(after.texts('a.recto-ref')).toEqual(['5%t 1'])
})

it('cells that span very many columns count against a limit', async () => {
  const rows = '<tr><td colspan="1000" rowspan="1000">a</td></tr>'.repeat(300)
  expect((await roundTrip('a.html', `<table>${rows}</table>`, 'docbook')).stderr).toContain('limits.repetition')
})
