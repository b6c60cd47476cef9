import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { article } from '../support/samples.ts'
import { PNG, site } from '../support/site.ts'

const SECRET = 'do-not-publish'
const LINKS = {
  'a.org': (file: string) => `[[file:${file}][it]]`,
  'a.xml': (file: string) => article(`<para><ulink url="${file}">it</ulink></para>`),
  'a.md': (file: string) => `[it](${file})`,
  'a.html': (file: string) => `<p><a href="${file}">it</a></p>`,
}
const published = (dir: string) =>
  fs
    .readdirSync(path.join(dir, 'out'), { recursive: true, withFileTypes: true })
    .filter(
      (entry) => entry.isFile() && fs.readFileSync(path.join(entry.parentPath, entry.name), 'utf8').includes(SECRET),
    )

describe('a link does not publish', () => {
  const files = ['.env', '.git/config', 'old.org_archive', 'diary.org.gpg', 'notes.org~', 'post.mdx', 'draft.md']
  it.each(Object.keys(LINKS).flatMap((name) => files.map((file) => [file, name])))('%s from %s', async (file, name) => {
    const { recto, dir, page } = site({ [name]: LINKS[name](file), [file]: `---\n---\n${SECRET}` })
    const { stderr } = await recto(`convert ${name} --out out`)
    expect([published(dir), page('out/a.html').texts('main p')]).toEqual([[], ['it']])
    expect(stderr).toMatch(/^a\.\w+:1:\d+: warning: /)
  })

  it.each(['html', 'markdown', 'docbook', 'json'])('a hidden file that is named as an image, in %s', async (to) => {
    const { recto, dir } = site({ 'a.md': '![](.env)', '.env': SECRET })
    expect((await recto(`convert a.md --to ${to} --out out`)).stderr).toMatch(/hidden.*`publish`.*private-file/)
    expect(published(dir)).toEqual([])
  })

  it('a hidden file behind a symbolic link, or a chapter with a query', async () => {
    const { recto, dir } = site({
      'a.xml': article('<para><ulink url="b.txt"/><ulink url="c.xml?raw"/></para><xi:include href="c.xml"/>'),
      'c.xml': `<para>Shown.<!-- ${SECRET} --></para>`,
      '.env': SECRET,
    })
    fs.symlinkSync('.env', path.join(dir, 'b.txt'))
    expect((await recto('convert a.xml --out out')).stderr).toMatch(/hidden.*source of a page/s)
    expect(published(dir)).toEqual([])
  })
})

describe('a link does publish', () => {
  it('what `publish` names', async () => {
    const { recto, read } = site({ 'a.org': '[[./.dot/zshrc]]', '.dot/zshrc': 'x', 'c.json': '{"publish": [".dot"]}' })
    expect([(await recto('convert a.org --out out --config c.json')).stderr, read('out/.dot/zshrc')]).toEqual(['', 'x'])
  })

  it('a picture that a tool keeps in a hidden folder, a listing, and files of a root in a hidden folder', async () => {
    const { recto, exists } = site({
      '.notes/a.org': '[[./.ob/plot.gif]] [[./run.sh]] [[./plain.md]]\n#+include: "run.sh" src sh',
      '.notes/.ob/plot.gif': PNG,
      '.notes/run.sh': 'ls',
      '.notes/plain.md': 'Text.',
    })
    expect((await recto('convert .notes --out out')).stderr).toBe('')
    expect(['.ob/plot.gif', 'run.sh', 'plain.md'].filter((name) => !exists(`out/${name}`))).toEqual([])
  })
})

describe('the output', () => {
  it('keeps its stylesheet beside a linked file of that name', async () => {
    const { recto, read, page } = site({ 'in/a.org': '[[./recto.css][mine]]', 'in/recto.css': 'mine' })
    await recto('convert in --out out')
    expect([
      read('out/recto.css').includes('.recto'),
      read(`out/${page('out/a.html').values('main a', 'href')}`),
    ]).toEqual([true, 'mine'])
  })

  it('never replaces the configuration', async () => {
    const { recto, read } = site({ 'a.org': 'Text.', 'a.json': '{}' })
    const { status, stderr } = await recto('convert a.org --to json --out . --config a.json')
    expect([status, stderr, read('a.json')]).toEqual([1, expect.stringMatching(/cannot-write/), '{}'])
  })
})

describe('in a site of the command', () => {
  it('a link to an HTML source leads to its page, and one with no text shows its file', async () => {
    const { recto, page } = site({
      'a.org': '[[file:b.html][B]]',
      'b.html': '<a href="c.xml"></a>',
      'c.xml': '<feed/>',
    })
    const { stderr } = await recto('convert a.org b.html --out out')
    expect([page('out/a.html').values('main a', 'href'), page('out/b.html').texts('main a'), stderr]).toEqual([
      ['b.html'],
      ['c.xml'],
      '',
    ])
  })

  it('a draft for Hugo has no page unless it is named', async () => {
    const draft = `#+hugo_base_dir: .\n#+hugo_draft: true\n#+title: ${SECRET}\nText.`
    const { dir, recto } = site({ 'a.org': draft, 'b.org': 'Text.', 'c.json': '{ "inventory": true }' })
    const { status, stderr } = await recto('convert . --out out --strict --config c.json')
    expect([status, stderr, published(dir)]).toEqual([0, expect.stringContaining('[no-page]'), []])
    await recto('convert a.org --out out')
    expect(published(dir)).toHaveLength(1)
  })
})
