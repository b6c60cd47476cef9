import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { article } from '../support/samples.ts'
import { convert, site } from '../support/site.ts'

const block = (language: string, code = 'if (a < 1) return "b"') => `#+begin_src ${language}\n${code}\n#+end_src\n`

describe('highlighting', () => {
  it('colours code for light and dark, and leaves its text alone', async () => {
    const out = await convert('a.org', block('js'))
    expect(out.texts('pre')).toEqual(['if (a < 1) return "b"'])
    expect(out.texts('pre span[style^="color:light-dark("]')).toContain('return')
  })

  it('keeps inline markup and callouts in place', async () => {
    const code = 'echo "<replaceable>name</replaceable>" <co id="c"/>\nexit'
    const out = await convert('a.xml', article(`<programlisting language="sh">${code}</programlisting>`))
    expect(out.texts('pre .db-replaceable > span[style], pre var > span[style]')).toEqual(['name'])
    expect([out.count('pre #c'), out.count('pre #c span[style]')]).toEqual([1, 0])
  })

  it.each(['elisp', 'sh', 'conf', 'C++', 'text'])('knows the spelling %s', async (language) => {
    expect((await convert('a.org', block(language))).stderr).toBe('')
  })

  it('warns once of a language that it lacks, unless an alias names another', async () => {
    const source = block('constructor') + block('constructor')
    expect((await convert('a.org', source)).stderr).toMatch(
      /^a\.org:1:1: .*`constructor`.*\(2 times in this file\) \[unknown-language\]\n$/,
    )
    expect((await convert('a.org', source, { highlight: { langAlias: { constructor: 'js' } } })).stderr).toBe('')
  })

  it("takes a theme of the user's, with its background", async () => {
    const out = await convert('a.org', block('js'), { highlight: { theme: 'nord' } })
    expect(out.values('pre', 'style')[0]).toMatch(/background-color:#2e3440/)
  })

  it('numbers lines without adding to the text, also when it is off', async () => {
    const out = await convert('a.org', block('js -n 7', 'a\n\nb'), { highlight: false })
    expect(out.values('.recto-line-number', 'dataLine')).toEqual(['7', '8', '9'])
    expect([out.texts('pre'), out.count('pre [style]')]).toEqual([['a b'], 0])
  })

  it('gives the same from its cache, and ignores a damaged one', async () => {
    const { recto, dir } = site({ 'a.org': block('js'), 'c.json': '{"cacheDir": "cache"}' })
    const run = async () => (await recto('convert a.org --config c.json')).stdout
    const cold = await run()
    expect(await run()).toBe(cold)
    const [entry] = fs
      .readdirSync(path.join(dir, 'cache/highlight'))
      .map((name) => path.join(dir, 'cache/highlight', name))
    fs.writeFileSync(entry, fs.readFileSync(entry, 'utf8').replaceAll('color', 'colon'))
    expect(await run()).toBe(cold)
  })
})
