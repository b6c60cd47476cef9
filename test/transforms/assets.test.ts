import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { article } from '../support/samples.ts'
import { convert, PNG, site } from '../support/site.ts'

describe('images and linked files', () => {
  it('are copied beside the pages', async () => {
    const { recto, page, exists } = site({
      'in/deep/a.org': '[[./a.png]] [[file:../doc.pdf][PDF]]',
      'in/doc.pdf': '%PDF',
    })
    expect((await recto('convert in --out out --strict')).status).toBe(0)
    expect(page('out/deep/a.html').values('main img', 'src')).toEqual(['a.png'])
    expect(page('out/deep/a.html').values('main a', 'href')).toEqual(['../doc.pdf'])
    expect([exists('out/deep/a.png'), exists('out/doc.pdf')]).toEqual([true, true])
  })

  it('are looked for in `imagePaths`, and under other extensions', async () => {
    const { recto } = site({
      'xml/a.xml': article('<graphic fileref="plan.eps"/><graphic fileref="bare"/>'),
      'art/plan.svg': '<svg/>',
      'xml/bare.jpg': PNG,
      'c.json': '{"imagePaths": ["art"]}',
    })
    expect((await recto('convert xml/a.xml --config c.json --strict')).values('img', 'src')).toEqual([
      '../art/plan.svg',
      'bare.jpg',
    ])
  })

  it.each(['two words.jpg', 'no#1.jpg', '100%.jpg', 'é.jpg'.normalize('NFD')])('may be called %s', async (name) => {
    const { recto, page, exists } = site({ 'a.org': `[[./${name.normalize('NFC')}]]`, [name]: PNG })
    expect((await recto('convert a.org --out out')).stderr).toBe('')
    expect(exists(`out/${decodeURIComponent(page('out/a.html').values('img', 'src')[0])}`)).toBe(true)
  })

  it('are a warning when missing, and the caption stays', async () => {
    const out = await convert('a.org', '#+caption: Gone\n[[./missing.png]]')
    expect(out.texts('figcaption')).toEqual(['Figure 1: Gone'])
    expect(out.stderr).toMatch(/a\.org:2:1: warning: .*missing\.png.*\[missing-image\]/)
  })

  it('are not copied from outside the root, not even through a symbolic link', async () => {
    const { recto, dir, exists } = site({ 'in/a.org': '[[./link.jpg]] [[file:../private.jpg][x]]', 'private.jpg': PNG })
    fs.symlinkSync(path.join(dir, 'private.jpg'), path.join(dir, 'in/link.jpg'))
    const { stderr } = await recto('convert in --root in --out out')
    expect(stderr.match(/\[outside-root\]/g)).toHaveLength(2)
    expect([exists('out/link.jpg'), exists('out/_assets')]).toEqual([false, false])
  })
})
