import { describe, expect, it } from 'vitest'
import { site } from '../../support/site.ts'

describe('`repetition` counts', () => {
  it.each([
    ['link definitions', 'a.md', `[a]: ${'x'.repeat(500)}\n\n${'[a] ![a] '.repeat(20)}`],
    ['empty cells', 'a.md', `${'|a'.repeat(40)}|\n${'|-'.repeat(40)}|\n${'|a|\n'.repeat(40)}`],
    ['unclosed tags in Markdown', 'a.md', `<p><b title="${'x'.repeat(500)}">${'<p>x'.repeat(40)}`],
    ['unclosed tags in HTML', 'a.html', `<p><a title="${'x'.repeat(500)}">${'<p>x'.repeat(40)}`],
  ])('%s', async (_, name, source) => {
    const { recto } = site({ [name]: source, 'c.json': '{ "limits": { "repetition": 10000 } }' })
    expect((await recto(`convert ${name} --config c.json`)).stderr).toMatch(
      /^a\.\w+:\d+:\d+: error: .*limits\.repetition/,
    )
    expect((await recto(`convert ${name}`)).status).toBe(0)
  })

  it('no tag that is closed, or that the next one closes', async () => {
    const { recto } = site({
      'a.html': '<p><b>x</b><a name="n">'.repeat(200),
      'c.json': '{ "limits": { "repetition": 10000 } }',
    })
    expect((await recto('convert a.html --config c.json')).status).toBe(0)
  })
})
