import fs from 'node:fs'
import path from 'node:path'
import zlib from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { article, book, chapter, docbookFigure } from '../support/samples.ts'
import { site } from '../support/site.ts'

const HEADER =
  '# Sphinx inventory version 2\n# Project: P\n# Version: 1\n# The remainder of this file is compressed using zlib.\n'
const inventory = (records: string) => Buffer.concat([Buffer.from(HEADER), zlib.deflateSync(records)])
const options = (file: string, more = {}) =>
  JSON.stringify({ inventories: { far: { url: 'https://example.org/v1', file } }, ...more })
const cite = (source: string, bytes: Uint8Array | string, more = {}) =>
  site({ 'a.org': source, 'far.inv': bytes, 'c.json': options('far.inv', more) }).recto('convert a.org --config c.json')

describe('`inventory`', () => {
  const files = {
    'in/pots.xml': book(
      chapter(
        'Clay',
        'Clay',
        `${docbookFigure('fig-Jar', 'A jar')}<section><title>No id</title><para id="p">x</para></section>`,
      ),
    ),
    'one.json': '{"inventory": true}',
    'c.json': options('out/objects.inv'),
  }

  it("lists the pages and the authors' ids, with labels and titles", async () => {
    const { recto, dir } = site(files)
    await recto('convert in --out out --config one.json')
    const bytes = fs.readFileSync(path.join(dir, 'out/objects.inv'))
    const records = zlib
      .inflateSync(bytes.subarray(bytes.indexOf('zlib.\n') + 6))
      .toString()
      .split('\n')
    expect(records).toEqual(
      expect.arrayContaining([
        'pots/Clay std:doc -1 pots/Clay.html Chapter 1. Clay',
        'clay std:label -1 pots/Clay.html Chapter 1. Clay',
        'fig-jar std:label -1 pots/Clay.html#fig-Jar Figure 1.1: A jar',
        'p std:label -1 pots/Clay.html#p No id',
      ]),
    )
    expect(records.join()).not.toContain('no-id')
  })

  it.each([
    ['a.org', '[[xref:far#fig-Jar]]'],
    ['a.md', '[](xref:far#fig-Jar)'],
    ['a.html', '<p><a href="xref:far#fig-jar"></a></p>'],
    ['a.xml', article('<para><olink targetdoc="far" targetptr="fig-Jar"/></para>')],
    ['a.xml', article('<para><link xlink:href="xref:far#fig-Jar"/></para>')],
  ])('lets %s on another site refer to them: %s', async (name, source) => {
    const { recto } = site({ ...files, [name]: source })
    await recto('convert in --out out --config one.json')
    const out = await recto(`convert ${name} --config c.json`)
    expect([out.stderr, out.texts('a'), out.values('a', 'href')]).toEqual([
      '',
      ['Figure 1.1: A jar'],
      ['https://example.org/v1/pots/Clay.html#fig-Jar'],
    ])
  })
})

describe('`inventories`', () => {
  const python = inventory(`os.path py:module 0 library/os.path.html#module-$ -
dict py:class 1 types.html#$ -
dict std:2to3fixer 1 fixers.html#dict -
file object std:term -1 glossary.html#term-file-object -
`)

  it('reads the short forms, names with spaces, and a type before the name', async () => {
    const out = await cite('[[xref:far#os.path]] [[xref:far#file object][files]] [[xref:far#py:class:dict]]', python)
    expect([out.stderr, out.texts('a')]).toEqual(['', ['os.path', 'files', 'dict']])
    expect(out.values('a', 'href').map((url) => url.slice('https://example.org/v1/'.length))).toEqual([
      'library/os.path.html#module-os.path',
      'glossary.html#term-file-object',
      'types.html#dict',
    ])
  })

  it.each([
    ['far#os.pth', /Did you mean `os\.path`\?.*unresolved-reference/],
    ['fra#os.path', /names no site.*Did you mean `far`/],
    ['far#dict', /`py:class:dict`.*`std:2to3fixer:dict`.*ambiguous-reference/],
  ])('says what is wrong with %s', async (target, message) => {
    const out = await cite(`[[xref:${target}]]`, python)
    expect([out.count('a'), out.stderr]).toEqual([0, expect.stringMatching(message)])
  })

  it('trusts neither text nor URLs', async () => {
    const uris = ['javascript:go()', '//example.com/', '../v2/', '%2e%2e/v2/', '\\\\example.com', 'a.html']
    const records = uris.map((uri, index) => `n${index} std:label -1 ${uri} <b>x</b>\n`).join('')
    const out = await cite(uris.map((_, index) => `[[xref:far#n${index}]]`).join(' '), inventory(records))
    expect([out.values('a', 'href'), out.texts('a')]).toEqual([['https://example.org/v1/a.html'], ['<b>x</b>']])
    expect(out.stderr).toMatch(/far\.inv: note: 5 of/)
  })

  it.each([
    ['<html>Not found</html>', /^far\.inv: error: This is no inventory/m],
    [python.subarray(0, -20), /^far\.inv: error: .*damaged/m],
    [inventory('a'.repeat(100_000)), /^far\.inv: error: .*unpacked size.*fileSize/m],
  ])('refuses a damaged or oversized file by name', async (bytes, message) => {
    expect(await cite('Text.', bytes, { limits: { fileSize: 10_000 } })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    })
  })
})
