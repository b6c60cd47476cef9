import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { describe, expect, it } from 'vitest'
import { BIN, convert, site } from '../support/site.ts'

describe('`rules`', () => {
  const check = (source: string, rules: object) =>
    site({ 'a.org': source, 'c.json': JSON.stringify({ rules }) }).recto('check a.org --strict --config c.json')

  it('turns a message off, so that `strict` holds for the others', async () => {
    expect(await check('[[./missing.png]]', { 'missing-image': 'off' })).toMatchObject({ status: 0, stderr: '' })
    expect((await check('[[./missing.png]] [[nowhere]]', { 'missing-image': 'off' })).status).toBe(1)
  })

  it('makes a warning an error', async () => {
    const out = await convert('a.org', '[[./missing.png]]', { rules: { 'missing-image': 'error' } })
    expect([out.status, out.stdout, out.stderr]).toEqual([1, '', expect.stringMatching(/: error: .*missing-image/)])
  })

  it('makes a note fail `strict` only on request', async () => {
    const source = '#+language: tlh\n#+caption: A\n[[./a.png]]'
    expect(await check(source, {})).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/: note: .*`tlh`.*`languages`/),
    })
    expect((await check(source, { 'no-wording': 'warn' })).status).toBe(1)
  })

  it('refuses a misspelt id', async () => {
    expect(await check('', { 'missing-images': 'error' })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Did you mean `missing-image`/),
    })
  })

  it('cannot lower an error that there is no way on from', async () => {
    expect((await convert('a.xml', '<article>', { rules: { 'malformed-xml': 'off' } })).status).toBe(1)
  })
})

describe('`--messages json`', () => {
  it('gives each message with its place', async () => {
    const { stderr } = await site({ 'a.org': '[[./missing.png]]\n\n[[./missing.png]]' }).recto(
      'check a.org --messages json',
    )
    const first = {
      file: 'a.org',
      line: 1,
      column: 1,
      endLine: 1,
      endColumn: 18,
      severity: 'warning',
      ruleId: 'missing-image',
    }
    expect(JSON.parse(stderr)).toEqual([
      { ...first, message: expect.stringContaining('missing.png') },
      expect.objectContaining({ line: 3 }),
    ])
  })

  it('is JSON also with no message, and for wrong options', async () => {
    const { recto } = site({ 'a.org': 'Text.', 'c.json': '{\n "strict": yes }' })
    expect(JSON.parse((await recto('check a.org --messages json')).stderr)).toEqual([])
    expect(JSON.parse((await recto('check a.org --messages json --config c.json')).stderr)).toMatchObject([
      { file: 'c.json', line: 2, column: 12, severity: 'error', ruleId: 'bad-option' },
    ])
  })
})

describe('a fault of the system is named in words', () => {
  it.skipIf(!fs.existsSync('/dev/full'))('a full disk', () => {
    const { dir } = site({ 'a.org': 'Text.' })
    const full = fs.openSync('/dev/full', 'w')
    const run = spawnSync(process.execPath, [BIN, 'convert', 'a.org'], {
      cwd: dir,
      stdio: ['ignore', full, 'pipe'],
      encoding: 'utf8',
    })
    fs.closeSync(full)
    expect([run.status, run.stderr]).toEqual([
      1,
      expect.stringMatching(/^recto: error: .*the disk is full.*\[cannot-write\]\n$/),
    ])
  })

  it('a file in the place of the output folder', async () => {
    const { stderr } = await site({ 'a.org': 'Text.', out: '' }).recto('convert a.org --out out')
    expect(stderr).toMatch(/a file stands where its path needs a folder/)
  })
})
