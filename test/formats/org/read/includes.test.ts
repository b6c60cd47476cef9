import { describe, expect, it } from 'vitest'
import { site } from '../../../support/site.ts'
import { org, orgAmong } from '../support.ts'

const PART =
  '* One\nfirst[fn:1]\n* Two\n:PROPERTIES:\n:CUSTOM_ID: two\n:END:\nsecond\n** Deep\n* Footnotes\n[fn:1] Note.\n#+name: t\n| cell |\n'
const including = (line: string) =>
  orgAmong({ 'a.org': `* Top\n#+include: ${line}\n`, 'part.org': PART, 'code.py': 'one\n* two\nthree\n' }, '--strict')

describe('#+INCLUDE', () => {
  it('puts headings below the current one, or at :minlevel', async () => {
    expect((await including('"part.org"')).texts('h3')).toEqual(['One', 'Two'])
    expect((await including('part.org :minlevel 1')).texts('h2')).toEqual(['Top', 'One', 'Two'])
  })

  it('takes some lines into a block', async () => {
    const { texts, values } = await including('"code.py" src python -n :lines "2-3"')
    expect(texts('pre')).toEqual(['* two'])
    expect(values('pre', 'dataLanguage')).toEqual(['python'])
    expect((await including('"code.py" quote :lines "-2"')).texts('blockquote')).toEqual(['one'])
  })

  it('takes what a search finds', async () => {
    expect((await including('"part.org::#two"')).texts('h3, h4, p')).toEqual(['Two', 'second', 'Deep'])
    expect((await including('"part.org::*Two" :only-contents t')).texts('h3, h4, p')).toEqual(['second', 'Deep'])
    expect((await including('"part.org::t"')).texts('#t')).toEqual(['cell'])
    expect((await including('"part.org::*Three"')).stderr).toMatch(/a\.org:2:1.*Three/)
  })

  it('brings along the footnotes of a part', async () => {
    expect((await including('"part.org::*One"')).texts('.recto-footnotes li')[0]).toContain('Note.')
  })

  it('keeps the footnote labels, paths and title of each file apart', async () => {
    const files = {
      'a.org': '#+title: Book\na[fn:1]\n#+include: "ch/b.org"\n[fn:1] Of a.',
      'ch/b.org': '#+title: Chapter\nb[fn:1] [[./pot.png]]\n[fn:1] Of b.',
    }
    const { texts, values, stderr } = await orgAmong(files, '--standalone')
    expect(texts('.recto-footnotes li').map((note) => note.slice(0, 5))).toEqual(['Of a.', 'Of b.'])
    expect([texts('h1'), values('img', 'src'), stderr]).toEqual([['Book'], ['ch/pot.png'], ''])
  })

  it('gives the properties at its top to the heading directly above it, and to no other', async () => {
    const files = { 'b.org': ':PROPERTIES:\n:CUSTOM_ID: clay\n:END:\nText.' }
    expect((await orgAmong({ ...files, 'a.org': '* A\n#+include: "b.org"' })).count('h2#clay')).toBe(1)
    expect((await orgAmong({ ...files, 'a.org': '* A\nText.\n#+include: "b.org"' })).count('#clay')).toBe(0)
  })

  it('works inside a list, and takes a caption', async () => {
    const { texts } = await orgAmong({ 'a.org': '- a\n  #+caption: Setup\n  #+include: "b.sh" src sh', 'b.sh': 'ls' })
    expect(texts('li figure > *')).toEqual(['ls', 'Listing 1: Setup'])
  })

  it('names the file, line and column of a fault in what it includes', async () => {
    const { stderr } = await orgAmong({ 'a.org': '#+include: "b.org" :lines "3-"', 'b.org': 'a\n\nb\nsee [[nothing]]' })
    expect(stderr).toMatch(/^b\.org:4:5:/)
  })

  it('is not followed in a COMMENT subtree or an example', async () => {
    expect(
      (await org(['#+begin_example', '#+include: "x"', '#+end_example', '* COMMENT A', '#+include: "x"'])).stderr,
    ).toBe('')
  })

  it.each([
    ['#+include: "gone.org"', 'missing-file'],
    ['#+setupfile: https://example.org/theme.setup', 'remote-include'],
    ['#+include: "../outside.txt" example', 'outside-root'],
  ])('goes on with a warning after %s', async (line, rule) => {
    const { status, stderr, texts } = await org([line, 'Text.'])
    expect([status, texts('p')]).toEqual([0, ['Text.']])
    expect(stderr).toMatch(new RegExp(`a\\.org:1:1.*${rule}`))
  })

  it('names a cycle', async () => {
    const { status, stderr } = await orgAmong({ 'a.org': '#+include: "b.org"', 'b.org': '#+include: "a.org"' })
    expect([status, stderr]).toEqual([1, expect.stringContaining('a.org → b.org → a.org')])
  })

  it('makes no page of the included file', async () => {
    const { recto, exists } = site({ 'in/a.org': '#+include: "b.org"', 'in/b.org': 'b' })
    await recto('convert in --out out')
    expect([exists('out/a.html'), exists('out/b.html')]).toEqual([true, false])
  })
})

describe('#+SETUPFILE', () => {
  it('gives its settings and none of its text, also through another that names it back', async () => {
    const { texts } = await orgAmong({
      'a.org': '#+setupfile: "set/one.org"\n* NEXT {{{m}}} snake_case',
      'set/one.org': 'text\n#+options: ^:nil todo:nil\n#+setupfile: two.org',
      'set/two.org': '#+macro: m made\n#+todo: NEXT | DONE\n#+setupfile: one.org',
    })
    expect(texts('h2, p')).toEqual(['made snake_case'])
  })
})

describe('encodings', () => {
  it.each([
    ['a byte-order mark and CRLF', Buffer.from('\ufeff#+TITLE: A\r\n* Thé\r\n')],
    ['UTF-16', Buffer.from('\ufeff* Thé\r\n', 'utf16le')],
    ['a coding cookie', Buffer.from('# -*- mode: org; coding: iso-latin-1-dos -*-\n* Thé', 'latin1')],
    ['local variables', Buffer.from('* Thé\n# Local Variables:\n# coding: latin-9\n# End:', 'latin1')],
    ['a cookie for UTF-8', Buffer.from('# -*- coding: utf-8-unix -*-\n* Thé')],
  ])('include %s', async (_, bytes) => {
    const { texts, stderr } = await orgAmong({ 'a.org': bytes })
    expect([texts('h2'), stderr]).toEqual([['Thé'], ''])
  })
})

it.each([
  ['cyrillic-iso-8bit', 'b4d0', 'Да'],
  ['greek-iso-8bit-unix', 'e1e2', 'αβ'],
  ['japanese-iso-8bit', 'c6fccbdc', '日本'],
  ['korean-iso-8bit', 'c7d1', '한'],
  ['chinese-iso-8bit', 'd6d0', '中'],
  ['latin-7', 'f0', 'š'],
])('knows the coding %s', async (coding, bytes, text) => {
  const source = Buffer.concat([Buffer.from(`# -*- coding: ${coding} -*-\n`), Buffer.from(bytes, 'hex')])
  expect((await orgAmong({ 'a.org': source })).texts('p')).toEqual([text])
})
