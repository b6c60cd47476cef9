import { describe, expect, it } from 'vitest'
import { run } from '../../src/cli/run.ts'
import { site } from '../support/site.ts'

describe('a wrong call exits with 2 and says what is wrong', () => {
  it.each([
    ['convert a.org --frob', /frob/],
    ['publish a.org', /no command `publish`/],
    ['convert', /Name a file/],
    ['convert gone.org', /no file or folder `gone\.org`/],
    ['convert a.org --to pdf', /`pdf`.*html/],
    ['convert a.org --from rtf', /`rtf`.*docbook/],
    ['convert a.txt', /--from/],
    ['convert .', /--out/],
    ['check a.org --out out', /writes nothing/],
    ['convert a.org --config gone.json', /gone\.json.*no such config/],
    ['convert a.org --config broken.json', /broken\.json:1:2: .*not JSON/],
    ['convert a.org --config misspelt.json', /`numberSection` is unknown\. Did you mean `numberSections`\?/],
    ['convert a.org --config mistyped.json', /`kinds\.figure\.numerals`.*"arabic"/],
  ])('recto %s', async (call, message) => {
    const { recto } = site({
      'a.org': 'x',
      'a.txt': 'x',
      'broken.json': '{',
      'misspelt.json': '{"numberSection": true}',
      'mistyped.json': '{"kinds": {"figure": {"numerals": "greek"}}}',
    })
    expect(await recto(call)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) })
  })
})

describe('the command', () => {
  it('prints its usage and its version', async () => {
    const { recto } = site()
    expect((await recto('--help')).stdout).toMatch(/recto convert FILE/)
    expect((await recto('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
  })

  it('reads standard input', async () => {
    const { recto } = site()
    expect((await recto('convert - --from org', '*bold*')).texts('p')).toEqual(['bold'])
    expect((await recto('convert -', '<article><para>x</para></article>')).texts('p')).toEqual(['x'])
    expect((await recto('convert -', 'plain')).status).toBe(2)
  })

  it('passes warnings, unless it is strict', async () => {
    const { recto, exists } = site({ 'a.org': '[[one]] [[two]]' })
    expect(await recto('check a.org')).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/\n2 warnings\n$/),
    })
    expect((await recto('check a.org --strict')).status).toBe(1)
    expect(exists('a.html')).toBe(false)
  })

  it('takes code hooks from a module, and reports what they throw without a stack', async () => {
    const { recto } = site({
      'a.org': 'x',
      'good.mjs': `export default { rehypePlugins: [() => (tree, file) => { file.message('Looks fine') }] }`,
      'bad.mjs': `export default { filters: [() => () => { throw new Error('Oh no') }] }`,
    })
    expect((await recto('convert a.org --config good.mjs')).stderr).toBe('a.org: warning: Looks fine [plugin]\n')
    expect(await recto('convert a.org --config bad.mjs')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a\.org: error: Oh no\..*\n$/),
    })
  })

  it('shows the progress of a long run on a terminal, and clears it', async () => {
    const slowly = 'export default { rehypePlugins: [() => () => new Promise((done) => setTimeout(done, 600))] }'
    const { dir } = site({ 'a.org': 'x', 'b.org': 'x', 'slow.mjs': slowly })
    let shown = ''
    const io = {
      cwd: dir,
      stdin: async () => Buffer.from(''),
      stdout: () => {},
      stderr: (text) => (shown += text),
      isTerminal: true,
    }
    await run(['check', '.', '--config', 'slow.mjs'], io)
    expect(shown).toContain('Page 2 of 2: b\r\x1b[K')
  })
})
