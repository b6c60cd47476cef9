import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { article } from '../../support/samples.ts'
import { convert, site } from '../../support/site.ts'

const withEntity = (systemId: string) =>
  `<!DOCTYPE article [<!ENTITY x SYSTEM "${systemId}">]>${article('<para>&x;</para>')}`

describe('nothing outside the root is read', () => {
  it.each([
    ['a.xml', withEntity('../private.txt')],
    ['a.xml', withEntity('link.txt')],
    ['a.org', '#+include: "../private.txt" example'],
    ['a.org', '#+include: "link.txt" example'],
  ])('by %s: %s', async (name, source) => {
    const { recto, dir } = site({ 'private.txt': 'do-not-publish', [`site/${name}`]: source })
    fs.symlinkSync(path.join(dir, 'private.txt'), path.join(dir, 'site/link.txt'))
    const out = await recto(`convert site/${name} --root site --strict`)
    expect([out.status, out.stderr]).toEqual([1, expect.stringMatching(/outside the root/)])
    expect(out.stdout).not.toContain('do-not-publish')
  })

  it("nor from a folder whose name begins as the root's does", async () => {
    const { recto } = site({ 'site2/private.txt': 'do-not-publish', 'site/a.xml': withEntity('../site2/private.txt') })
    const out = await recto('convert site/a.xml --root site')
    expect([out.status, out.stdout, out.stderr]).toEqual([1, '', expect.stringMatching(/outside-root/)])
  })

  it('but a root may itself be a symbolic link', async () => {
    const { recto, dir } = site({ 'real/a.xml': withEntity('b.txt'), 'real/b.txt': 'shown' })
    fs.symlinkSync(path.join(dir, 'real'), path.join(dir, 'link'))
    expect((await recto('convert link/a.xml --root link')).texts('p')).toEqual(['shown'])
  })
})

describe('limits', () => {
  it('name themselves, and options move them', async () => {
    const out = await convert('a.org', 'twelve bytes', { limits: { fileSize: 11 } })
    expect([out.status, out.stderr]).toEqual([1, expect.stringMatching(/limit of 11\. .*`limits\.fileSize`/)])
    expect((await convert('a.org', 'twelve bytes', { limits: { fileSize: 12 } })).status).toBe(0)
  })

  it('hold when raised past what the stack can take', async () => {
    const out = await convert('a.xml', '<section>'.repeat(100_000), { limits: { nesting: 1_000_000 } })
    expect([out.status, out.stderr]).toEqual([1, expect.stringMatching(/^a\.xml: error: .*stack.*\[limit\]\n$/)])
  })

  it('refuse runaway entities and macros', async () => {
    const entities = [...'bcdefghij']
      .map((name, index) => `<!ENTITY ${name} "${`&${'abcdefghi'[index]};`.repeat(10)}">`)
      .join('')
    const xml = await convert(
      'a.xml',
      `<!DOCTYPE article [<!ENTITY a "0123456789">${entities}]>${article('<para>&j;</para>')}`,
    )
    const org = await convert('a.org', '#+macro: m {{{m}}}{{{m}}}\n{{{m}}}', { strict: true })
    expect([xml.status, xml.stderr]).toEqual([1, expect.stringMatching(/limit/)])
    expect([org.status, org.stderr]).toEqual([1, expect.stringMatching(/macro/)])
  })

  it('end an include cycle by naming its files', async () => {
    const { recto } = site({ 'a.org': '#+include: "b.org"', 'b.org': '#+include: "a.org"' })
    for (const call of ['convert a.org', 'check .']) {
      const out = await recto(call)
      expect([out.status, out.stderr]).toEqual([1, expect.stringMatching(/a\.org.*b\.org|b\.org.*a\.org/)])
    }
  })
})
