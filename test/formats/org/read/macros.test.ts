import { execFileSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { BIN, site } from '../../../support/site.ts'
import { html, org, orgAmong } from '../support.ts'

const paragraphs = async (...lines: string[]) => (await org(lines)).texts('p')

describe('macros', () => {
  it('take arguments, hold markup and call each other', async () => {
    const lines = ['#+macro: greet Hello *$1* and$2{{{end}}}', '#+MACRO: End !', '{{{greet(Ann, Bo\\, Cy)}}}']
    expect(await html(...lines)).toBe('<p>Hello <strong>Ann</strong> and Bo, Cy!</p>')
  })

  it('work in headings, captions and cells, and not in code', async () => {
    const { texts } = await org([
      '#+macro: v 2',

      '* {{{v}}}',
      '#+caption: {{{v}}}',
      '| {{{v}}} | ={{{v}}}= |',
    ])
    expect(texts('h2, caption, td')).toEqual(['2', 'Table 1: 2', '2', '{{{v}}}'])
  })

  it('can supply part of a link, or a keyword', async () => {
    const lines = [
      '#+macro: home https://example.org',
      '#+macro: wide #+attr_html: :class wide',
      '{{{wide}}}',
      '{{{home}}}/a',
    ]
    expect(await html(...lines)).toBe('<p class="wide"><a href="https://example.org/a">https://example.org/a</a></p>')
  })

  it('leave what follows them at its own column', async () => {
    expect((await org(['#+macro: m a much longer text', '{{{m}}} [[nothing]]'])).stderr).toMatch(/^a\.org:2:9:/)
  })

  it('are built in for keywords, dates, properties and counters', async () => {
    const lines = [
      '#+title: Pots\n#+author: Ann\n#+kiln: gas\n#+date: <2024-03-01 Fri 09:05>',
      '{{{title}}} {{{author}}} {{{keyword(kiln)}}} {{{input-file}}} {{{date(%A %-d %B %Y\\, %R)}}}',
      '* A\n:PROPERTIES:\n:CONE: 6\n:END:',
      '{{{property(cone)}}} {{{property(cone,*B)}}} {{{n}}} {{{n}}} {{{n(x,5)}}} {{{n(x,-)}}} {{{n(x)}}}',
      '* B :noexport:\n:PROPERTIES:\n:CONE: 10\n:END:',
    ]
    expect(await paragraphs(...lines)).toEqual(['Pots Ann gas a.org Friday 1 March 2024, 09:05', '6 10 1 2 5 5 6'])
    expect(await paragraphs('{{{time(%F)}}} {{{modification-time(%Y)}}}')).toEqual([
      expect.stringMatching(/^\d{4}-\d\d-\d\d \d{4}$/),
    ])
  })

  it('show their arguments and warn once where they need Lisp', async () => {
    const { texts, stderr } = await org(['#+macro: kbd (eval (upcase $1))', '{{{kbd(C-c)}}} {{{kbd(C-x)}}}'])
    expect(texts('p')).toEqual(['C-c C-x'])
    expect(stderr).toMatch(/^a\.org:2:1: .*`kbd`.*`macros` option \[org-lisp\]/)
  })

  it('stay as written, with a warning, where they are not defined', async () => {
    const { texts, stderr } = await org('{{{constructor(a)}}}')
    expect([texts('p'), stderr]).toEqual([['{{{constructor(a)}}}'], expect.stringContaining('unknown-macro')])
  })

  it('come from the options too, which replace Lisp and yield to the file', async () => {
    const config = `export default { macros: { kbd: (key) => '~' + key + '~', a: 'site $1', b: 'site', bad() { throw new Error('oops') } } }`
    const convert = (source: string) => orgAmong({ 'a.org': source, 'c.mjs': config }, '--config', 'c.mjs', '--strict')
    const { texts, status } = await convert(
      '#+macro: kbd (eval $1)\n#+macro: b file\n{{{kbd(C-c)}}} {{{a(x)}}} {{{b}}}',
    )
    expect([status, texts('p, code')]).toEqual([0, ['C-c site x file', 'C-c']])
    expect((await convert('a {{{bad}}}')).stderr).toMatch(/^a\.org:1:3: .*macros\.bad.*oops/)
  })

  it.each([
    ['call themselves', ['#+macro: m0 {{{m0}}}{{{m0}}}']],
    ['double their argument', ['#+macro: m0 {{{m0(a$1$1)}}}']],
    [
      'double each other',
      [...Array.from({ length: 40 }, (_, n) => `#+macro: m${n} {{{m${n + 1}}}}{{{m${n + 1}}}}`), '#+macro: m40 ha'],
    ],
  ])('are refused where they %s without end', async (_, lines) => {
    expect(await org([...lines, '{{{m0}}}'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/macro.*limit/),
    })
  })
})

it('writes a date in English for a language that has no words, whatever the locale', async () => {
  const { dir } = site({ 'a.org': '#+language: tlh\n#+date: 2030-05-06\n{{{date(%B %e)}}}' })
  const env = { ...process.env, LC_ALL: 'de_DE.UTF-8', TZ: 'America/Adak' }
  expect(execFileSync(process.execPath, [BIN, 'convert', 'a.org'], { cwd: dir, env, encoding: 'utf8' })).toContain(
    'May  6',
  )
})
