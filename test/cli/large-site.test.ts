import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { book, chapter } from '../support/samples.ts'
import { BIN, site } from '../support/site.ts'

it('a site that is large enough for a second thread has the same pages and messages as without one', async () => {
  const chapters = Array.from({ length: 1010 }, (_, index) => chapter(`c${index}`, `Über ${index}`))
  const { dir, recto, read } = site({ 'a.xml': book(chapters.join('')) })
  const outcome = (stderr: string) => {
    const pages = fs.globSync('out/**/*.html', { cwd: dir, withFileTypes: true }).filter((entry) => entry.isFile())
    const texts = pages.map(({ parentPath, name }) => read(path.relative(dir, path.resolve(dir, parentPath, name))))
    return { stderr, texts: texts.sort() }
  }
  const obstruct = () => {
    fs.rmSync(path.join(dir, 'out'), { recursive: true, force: true })
    fs.mkdirSync(path.join(dir, 'out/a/c7.html'), { recursive: true })
    fs.symlinkSync('../../a.xml', path.join(dir, 'out/a/c1009.html'))
  }

  obstruct()
  const threaded = spawnSync(process.execPath, [BIN, 'convert', 'a.xml', '--out', 'out'], {
    cwd: dir,
    encoding: 'utf8',
  })
  const found = outcome(threaded.stderr)
  expect([threaded.status, found.texts.length]).toEqual([1, 1009])
  expect(found.stderr).toMatch(/c7\.html` cannot be written: a folder has that name/)
  expect(found.stderr).toMatch(/c1009\.html` is a source/)

  obstruct()
  expect(outcome((await recto('convert a.xml --out out')).stderr)).toEqual(found)
})
