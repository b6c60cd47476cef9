import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { site } from '../../support/site.ts'

describe('what a document includes', () => {
  const parts = { 'b.txt': 'ten bytes\n', 'c.txt': 'ten bytes\n', 'd.txt': 'ten bytes\n' }
  const files = {
    ...parts,
    'a.org': Object.keys(parts)
      .map((name) => `#+include: "${name}"\n`)
      .join(''),
  }

  it.each([
    ['includes', 3],
    ['includeExpansion', 30],
  ])('may reach the limit %s, but not pass it', async (name, needed) => {
    const run = (limit) =>
      site({ ...files, 'c.json': JSON.stringify({ limits: { [name]: limit } }) }).recto(
        'convert a.org --config c.json --strict',
      )
    expect((await run(needed)).status).toBe(0)
    expect(await run(needed - 1)).toMatchObject({ status: 1, stderr: expect.stringContaining(`limits.${name}`) })
  })

  it('is missing when it is a folder', async () => {
    const { recto } = site({ 'a.org': '#+include: "b"', 'b/c.txt': '' })
    expect((await recto('convert a.org')).stderr).toMatch(/There is no file `b`/)
  })

  it('is missing, and not outside, under a root that is a symbolic link', async () => {
    const { recto, dir } = site({ 'real/a.org': '#+include: "b.org"' })
    fs.symlinkSync(path.join(dir, 'real'), path.join(dir, 'link'))
    expect((await recto('convert link/a.org --root link')).stderr).toMatch(/\[missing-file\]/)
  })
})
