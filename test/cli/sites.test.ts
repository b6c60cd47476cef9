import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { article } from '../support/samples.ts'
import { site } from '../support/site.ts'

const listing = (dir: string) =>
  fs
    .readdirSync(path.join(dir, 'out'), { recursive: true })
    .filter((name) => name.endsWith('.html'))
    .sort()

describe('a folder', () => {
  it('yields its Org and DocBook files, but not their parts, nor hidden files', async () => {
    const { recto, dir } = site({
      'in/z.xml': `<!DOCTYPE article [<!ENTITY part SYSTEM "part.xml">]>${article('&part;')}`,
      'in/part.xml': '<para>one</para><para>two</para>',
      'in/deep/B.ORG': '#+include: "a.org"',
      'in/deep/a.org': 'x',
      'in/.#lock.org': 'x',
      'in/notes.md': 'x',
    })
    expect(await recto('convert in --out out')).toMatchObject({ status: 0, stderr: '' })
    expect(listing(dir)).toEqual(['deep/B.html', 'z.html'])
  })

  it('may hold XML that is not DocBook, which is an error only when named', async () => {
    const { recto } = site({ 'in/feed.xml': '<rss version="2.0"><channel/></rss>', 'in/a.org': 'x' })
    expect(await recto('check in')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/warning: Passed over.*rss/),
    })
    expect(await recto('convert in/feed.xml')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/rss.*DocBook/),
    })
  })

  it('links files whose names have spaces, # or %', async () => {
    const { recto, page } = site({ 'in/a.org': '[[file:no #1 100%.org][x]]', 'in/no #1 100%.org': 'y' })
    expect((await recto('convert in --out out')).stderr).toBe('')
    const [href] = page('out/a.html').values('main a', 'href')
    expect(page(`out/${decodeURIComponent(href)}`).texts('title')).toEqual(['no #1 100%'])
  })
})

describe('output', () => {
  it('of a malformed file stays whole, and the others still convert', async () => {
    const { recto, read, page } = site({
      'in/bad.xml': '<article><title>T</title>\n<para>one <emphasis>two</para>\n</article>',
      'in/good.org': 'Fine.',
      'out/bad.html': 'earlier',
    })
    expect(await recto('convert in --out out')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/bad\.xml:2:\d+: error: .*emphasis/),
    })
    expect([read('out/bad.html'), page('out/good.html').texts('main p')]).toEqual(['earlier', ['Fine.']])
  })

  it('never replaces a source, also by another path', async () => {
    const { recto, read, dir } = site({ 'in/a.html': '<p>mine</p>' })
    fs.symlinkSync(path.join(dir, 'in'), path.join(dir, 'alias'))
    for (const out of ['in', 'alias']) {
      expect(await recto(`convert in/a.html --out ${out}`)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/is a source/),
      })
    }
    expect(read('in/a.html')).toBe('<p>mine</p>')
  })

  it('does not write through a symbolic link in its place', async () => {
    const { recto, read, dir } = site({ 'a.org': 'x', 'precious.txt': 'kept', 'out/other': '' })
    fs.symlinkSync(path.join(dir, 'precious.txt'), path.join(dir, 'out/a.html'))
    await recto('convert a.org --out out')
    expect(read('precious.txt')).toBe('kept')
  })

  it('that cannot be written is an error', async () => {
    const { recto } = site({ 'a.org': 'x', out: 'a file' })
    expect(await recto('convert a.org --out out')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/cannot be written/),
    })
  })

  it('for two pages with one id is an error that names both', async () => {
    const { recto } = site({ 'in/a.org': 'x', 'in/a.xml': article('') })
    expect(await recto('convert in --out out')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.org.*a\.xml.*\[duplicate-page\]/),
    })
  })
})

it('a page of a very long book lists only the pages near it', async () => {
  const chapters = Array.from({ length: 300 }, (_, index) => `<chapter id="c${index}"><title>C</title></chapter>`)
  const { recto, page } = site({ 'a.xml': `<book><title>B</title>${chapters.join('')}</book>` })
  await recto('convert a.xml --out out')
  const items = page('out/a/c150.html').texts('.recto-book-nav ul ul > li')
  expect([items.length, items[0], items[101], items.at(-1)]).toEqual([202, '…', 'Chapter 151. C', '…'])
})
