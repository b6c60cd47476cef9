import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { DEFAULT_LIMITS } from '../../../src/core/limits.ts'
import { parseMarkdown } from '../../../src/formats/markdown/read/parse.ts'
import { convert, site } from '../../support/site.ts'

const LINES = [
  ...[
    '',
    '',
    '',
    '',
    'text',
    '- a',
    '- b',
    '* c',
    '  - d',
    '1. e',
    '2) f',
    '  more',
    '    code',
    '> q',
    '```',
    '---',
    '===',
  ],
  ...[
    '# h',
    '| a | b |',
    '|---|---|',
    '[x]: /u',
    '"title"',
    '[x] ![X]',
    'a[^n]',
    '[^n]: note',
    '<div>',
    '<!--',
    '-->',
    '$$',
    '::: k',
  ],
]
/** The ends of lists are left out: remark counts blank lines after one only at the end of the text. */
const shape = (tree) => JSON.parse(JSON.stringify(tree, (key, value) => (key === 'end' ? undefined : value)))

describe('Markdown that is parsed in windows', () => {
  it('is the same as parsed whole', () => {
    const text = fc
      .array(fc.constantFrom(...LINES), { maxLength: 25, size: 'max' })
      .map((lines) => `${lines.join('\n')}\n`)
    const property = fc.property(text, fc.integer({ min: 1, max: 30 }), (source, window) => {
      expect(shape(parseMarkdown(source, DEFAULT_LIMITS, {}, window))).toEqual(
        shape(parseMarkdown(source, DEFAULT_LIMITS)),
      )
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })

  it('is refused where one block has too many lists to cut', async () => {
    const out = await convert('a.md', `Text.\n\n${'> - a\n>\n> b\n>\n'.repeat(2000)}`, {
      limits: { markdownItems: 100 },
    })
    expect([out.status, out.stderr]).toEqual([1, expect.stringMatching(/^a\.md:3:1: .*markdownItems/)])
  })
})

describe('front matter', () => {
  const metadata = async (yaml: string) => {
    return JSON.parse((await site({ 'a.md': `---\n${yaml}\n---\nx` }).recto('convert a.md --to json')).stdout).metadata
  }

  it.each([
    ['2024-5-6', '2024-05-06T00:00:00.000Z'],
    ['2024-05-06 9:30', '2024-05-06T09:30:00.000Z'],
    ['2024-05-06T09:30:05.5', '2024-05-06T09:30:05.500Z'],
    ['2024-05-06T09:30:00+02:00', '2024-05-06T07:30:00.000Z'],
    ['2024-05-06 09:30:00 -0500', '2024-05-06T14:30:00.000Z'],
    ['2024-05-06 9:30 PM', '2024-05-06T21:30:00.000Z'],
    ['2024', '2024-01-01T00:00:00.000Z'],
  ])('has the date %s in any time zone', async (written, expected) => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    onTestFinished(() => vi.unstubAllEnvs())
    expect((await metadata(`date: ${written}`)).date).toBe(expected)
  })

  it('may have empty items in its lists', async () => {
    expect(await metadata('authors:\n  -\n  - Ann\ntags:\n  -')).toMatchObject({ authors: ['Ann'], tags: [] })
  })

  it.each(['title: *Draft*', 'a: &a [*a]'])('names the line of the slip in %s', async (yaml) => {
    expect((await convert('a.md', `---\nlang: en\n${yaml}\n---\nx`)).stderr).toMatch(
      /^a\.md:3:8: error: .*bad-metadata/,
    )
  })
})
