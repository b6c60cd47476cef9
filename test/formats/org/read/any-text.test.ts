import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseOrg } from '../../../../src/formats/org/parse/index.ts'
import { site } from '../../../support/site.ts'
import { ELEMENTS, OBJECTS } from '../samples.ts'
import { nodesOf, org, read } from '../support.ts'

const SETTINGS = `#+begin_figure|#+end_figure|#+begin_note|#+end_note|#+attr_html: :|#+attr_latex: :environment subfigure
|#+options: ':t \\n:t toc:t num:t|#+macro: m $1|#+toc: |#+results:|:exports |:noweb yes|#+title: |#+date: |#+language: `
const PIECES = [
  ...[...ELEMENTS, ...OBJECTS].flatMap(([text]) => [text, ...text.split(/(?<=\s)/)]),
  ...SETTINGS.split('|').map((line) => `\n${line}`),
  ...'[]{}()<>*/_=~+^$\\|:@#%"\' \t\0\ud800陶',
  ...['{{{m(', ')}}}', 'ref:', 'label:', 'cite:', 'file:', '[[', ']]', '__proto__', 'constructor', '[[a.png]]'],
]
const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constant('\n'), fc.string({ unit: 'binary', maxLength: 2 }))
const texts = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''))
const seed = 4

describe('any text at all', () => {
  it('parses, to nodes that lie in order inside their parents', () => {
    const check = (text: string) => {
      for (const { position, children = [] } of nodesOf(parseOrg(text))) {
        const inner = children.flatMap((child) => [child.position.start.offset, child.position.end.offset])
        const offsets = [position.start.offset, ...inner, position.end.offset]
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b))
      }
    }
    fc.assert(fc.property(texts, check), { seed, numRuns: 1500 })
  })

  it('reads as plain JSON', () => {
    const check = (text: string) => {
      const { tree } = read(text)
      expect(JSON.parse(JSON.stringify(tree))).toEqual(tree)
    }
    fc.assert(fc.property(texts, check), { seed, numRuns: 1000 })
  })

  it('converts with no error', async () => {
    const { recto } = site()
    const check = async (text: string) => {
      const { status, stderr } = await recto('convert - --from org --no-highlight', `Text\n${text}`)
      expect(status, stderr).toBe(0)
    }
    await fc.assert(fc.asyncProperty(texts, check), { seed, numRuns: 300 })
  })
})

describe('nesting past the limit', () => {
  const levels = (line: (level: number) => string, count = 5000) =>
    Array.from({ length: count }, (_, level) => line(level)).join('')

  it.each([
    ['footnotes', `a${levels(() => '[fn::')}b${levels(() => ']')}`],
    ['subscripts', `${levels(() => 'a_{')}b${levels(() => '}')}`],
    ['blocks', levels((level) => `#+begin_b${level}\n`) + levels((level) => `#+end_b${4999 - level}\n`)],
    ['lists', levels((level) => `${' '.repeat(level)}- a\n`, 600)],
    ['headlines', levels((level) => `${'*'.repeat(level + 1)} a\n`, 600)],
    ['footnotes that call the next', `a[fn:0]\n${levels((level) => `[fn:${level}] a[fn:${level + 1}]\n`)}`],
  ])('of %s parses, and is refused by name when read', async (_, text) => {
    expect(parseOrg(text).children).toHaveLength(1)
    expect(await org(text)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.org:\d+:\d+.*limits\.nesting/),
    })
  })

  it('is not what a long line of stars is', async () => {
    expect((await org('*'.repeat(2000))).texts('p')).toEqual(['*'.repeat(2000)])
  })
})
