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

  it('leaves excluded languages to a script, and wraps long lines on request', async () => {
    const highlight = { excludeLangs: ['mermaid'], wrap: true }
    const out = await convert('a.org', block('mermaid', 'graph TD'), { highlight })
    expect([out.texts('code.language-mermaid'), out.count('pre span')]).toEqual([['graph TD'], 0])
    expect(out.values('pre', 'style')[0]).toContain('white-space:pre-wrap')
  })

  it('colours a language that a block embeds, though no other block has it', async () => {
    const out = await convert('a.org', block('markdown', '```lua\nlocal x = 1\n```'))
    expect(out.texts('pre span[style]')).toContain('local')
  })

  it.each([
    ['an embedded language', block('markdown', '~~~ {.ruby}\ndef f; end\n~~~'), block('ruby')],
    ['rules that another grammar injects', block('js', 'sql`SELECT a FROM b`'), block('ts-tags')],
    ['a grammar that is included by its scope', block('git-commit', 'Mend\n\ndiff --git a b\n+a'), block('diff')],
  ])('colours a block alike before and after one that loads %s', async (_, sample, other) => {
    const { html } = await convert('a.org', sample + other + sample)
    const [before, , after] = html.match(/<pre.*?<\/pre>/gs)
    expect(after).toBe(before)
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

describe('a language that embeds many others', () => {
  const coloursOf = async (language: string, code: string) =>
    (await convert('a.md', `\`\`\`\`${language}\n${code}\n\`\`\`\``)).texts('pre span')

  it('colours those that a block enters, whichever blocks came before', async () => {
    expect(await coloursOf('org', '* Heading')).not.toContain('def')
    expect(await coloursOf('org', '#+begin_src python\ndef f(): pass\n#+end_src')).toContain('def')
  })

  it('finds keywords of long lists beside short patterns', async () => {
    expect(await coloursOf('elisp', '(setq a (org-move-item-down "x"))')).toEqual(
      expect.arrayContaining(['setq', 'org-move-item-down', '"x"']),
    )
  })
})
