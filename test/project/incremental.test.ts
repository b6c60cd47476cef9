import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { book, chapter, docbookFigure, orgFigure } from '../support/samples.ts'
import { PNG, site } from '../support/site.ts'
import { watching } from '../support/watching.ts'

describe('after a change', () => {
  const files = () => site({ 'a.org': orgFigure('x', 'X'), 'b.org': 'cref:x', 'c.org': 'alone' })

  it('only what changed is read again, and only pages whose answers changed are stale', async () => {
    const { dir, write } = files()
    const { project, build, rendered } = watching(dir)
    await build()
    const [, ...untouched] = project.documents

    write('a.org', `More words.\n\n${orgFigure('x', 'X')}`)
    await build(['a.org'])
    expect(rendered).toEqual(['a'])

    write('a.org', orgFigure('new', 'New') + orgFigure('x', 'X'))
    await build(['a.org'])
    expect(rendered).toEqual(['a', 'b'])
    expect(project.documents.slice(1).every((document, index) => document === untouched[index])).toBe(true)
  })

  it('an image that appears makes its page stale', async () => {
    const { dir, write } = site({ 'a.org': '[[./missing.png]]' })
    const { build, rendered } = watching(dir)
    await build()
    write('missing.png', PNG)
    expect(JSON.stringify(await build(['missing.png']))).not.toMatch(/There is no file/)
    expect(rendered).toEqual(['a'])
  })

  it('backlinks name the pages that refer to a page', async () => {
    const { project, build } = watching(files().dir)
    await build()
    expect(project.pages.map((page) => project.backlinks(page).map(({ id }) => id))).toEqual([['b'], [], []])
  })
})

describe('random edits', () => {
  const NAMES = ['a.org', 'b.org', 'c.org', 'part.org', 'd.xml', 'e.xml', 'piece.xml']
  const ids = fc.shuffledSubarray(['f1', 'f2', 'f3', 'f4', 'f5', 'f6'], { maxLength: 3 })
  const name = fc.constantFrom(...NAMES)
  const edit = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.record({
        write: name,
        figures: ids,
        refers: ids,
        includes: fc.boolean(),
        unnumbered: fc.boolean(),
      }),
    },
    fc.record({ remove: name }),
    fc.record({ rename: name, to: name }),
  )

  function contentFor({ write, figures, refers, includes, unnumbered }) {
    if (write.endsWith('.org')) {
      const include = includes && write !== 'part.org' ? '#+include: "part.org"\n\n' : ''
      return `#+toc: figures\n${include}${figures.map((id) => orgFigure(id, `${write} ${id}`)).join('')}${refers.length ? `cref:${refers}` : ''}`
    }
    const content = `${figures.map((id) => docbookFigure(id, `${write} ${id}`)).join('')}<para>${refers.map((id) => `<xref linkend="${id}"/>`)}</para>`
    if (write !== 'd.xml') return `<chapter${unnumbered ? ' label=""' : ''}><title>${write}</title>${content}</chapter>`
    const include =
      '<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="piece.xml"><xi:fallback/></xi:include>'
    return book((includes ? include : '') + chapter('own', 'Own', content))
  }

  it('leave the incremental result equal to a fresh build', async () => {
    const options = { books: [{ chapters: ['e.xml', 'a.org'], appendices: ['b.org'] }] }
    const property = fc.asyncProperty(fc.array(edit, { minLength: 8, maxLength: 14 }), async (edits) => {
      const { dir, write, exists } = site()
      const { build } = watching(dir, options)
      for (const change of edits) {
        if (change.write) write(change.write, contentFor(change))
        else if (change.remove) fs.rmSync(path.join(dir, change.remove), { force: true })
        else if (exists(change.rename) && path.extname(change.rename) === path.extname(change.to))
          fs.renameSync(path.join(dir, change.rename), path.join(dir, change.to))
        const changed = [change.write, change.remove, change.rename, change.to].filter(Boolean)
        expect(await build(changed)).toEqual(await watching(dir, options).build())
      }
    })
    await fc.assert(property, { seed: 5, numRuns: 40 })
  })
})
