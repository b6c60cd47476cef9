import fs from 'node:fs'
import path from 'node:path'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { describe, expect, it } from 'vitest'
import * as api from '../../src/unified/index.ts'
import { article, book, chapter, docbookFigure, htmlFigure, orgFigure } from '../support/samples.ts'
import { page, site } from '../support/site.ts'

const { recto } = api
const ORG = `#+title: Jars\n#+date: <2024-05-06 Mon>\n* One\n${orgFigure('fig:a', 'Jar')}cref:fig:a $x$[fn::Note.]\n#+begin_src js\nlet a\n#+end_src\n`

function fileIn(folder, name: string) {
  const file = path.join(folder.dir, name)
  return { path: file, value: fs.readFileSync(file) }
}

describe('the preset', () => {
  it('gives what the command gives, and the metadata', async () => {
    const folder = site({ 'a.org': ORG })
    const file = await unified().use(recto).process(fileIn(folder, 'a.org'))
    expect(`${file}\n`).toBe((await folder.recto('convert a.org')).stdout)
    expect(file.data.metadata).toMatchObject({ title: 'Jars', date: new Date('2024-05-06') })
  })

  it('takes text with no file, and works with other rehype plugins', async () => {
    const shout = () => (tree) => {
      api.attributes(tree.children[0]).classes.add('loud')
    }
    const file = await unified().use(recto, { from: 'org' }).use(shout).use(rehypeStringify).process('*x*')
    expect(page(String(file)).texts('.recto.loud p')).toEqual(['x'])
  })

  it('reads bytes in the encoding that they declare', async () => {
    const value = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${article('<para>Thé</para>')}`, 'latin1')
    expect(page(String(await unified().use(recto).process({ value }))).texts('p')).toEqual(['Thé'])
  })

  it('resolves references into `files`, and numbers `books`', async () => {
    const folder = site({ 'a.org': 'cref:f', 'b.xml': article(docbookFigure('f', 'Jar')) })
    const chapters = ['a.org', 'b.xml'].map((name) => path.join(folder.dir, name))
    const linked = await unified().use(recto, { files: chapters }).process(fileIn(folder, 'a.org'))
    expect(page(String(linked)).texts('a[href="b.html#f"]')).toEqual(['Figure 1'])
    const options = { root: folder.dir, books: [{ chapters }], url: (id) => `/${path.basename(id)}/` }
    const inBook = await unified().use(recto, options).process(fileIn(folder, 'a.org'))
    expect(page(String(inBook)).texts('a[href="/b/#f"]')).toEqual(['Figure 2.1'])
  })

  it('reports warnings on the file, and throws errors and wrong options', async () => {
    const processor = unified().use(recto, { from: 'org' })
    expect((await processor.process('x [[gone]]')).messages).toMatchObject([
      { ruleId: 'unresolved-reference', line: 1, column: 3 },
    ])
    await expect(unified().use(recto, { from: 'org', strict: true }).process('[[gone]]')).rejects.toMatchObject({
      fatal: true,
    })
    await expect(unified().use(recto).process('<article><para></article>')).rejects.toMatchObject({ line: 1 })
    expect(() => unified().use(recto, { stricter: true }).freeze()).toThrow(/`stricter` is unknown/)
  })

  it.each([
    ['DocBook', api.docbookStringify, /<xref [^>]*linkend=/],
    ['Markdown', api.markdownStringify, /!\[Jar\]/],
    ['JSON', api.jsonStringify, /"version"/],
  ])('hands an unresolved tree to the %s compiler', async (_format, compiler, expected) => {
    const file = await unified()
      .use(recto)
      .use(compiler)
      .process(fileIn(site({ 'a.org': ORG }), 'a.org'))
    expect(String(file)).toMatch(expected)
    expect(String(file)).not.toMatch(/<math\b|light-dark/)
  })
})

describe('the steps', () => {
  const STEPS = [
    api.rectoRawHtml,
    api.rectoWrappers,
    api.rectoRoles,
    api.rectoFigures,
    api.rectoNumber,
    api.rectoResolve,
    api.rectoMath,
    api.rectoHighlight,
    api.rectoImages,
  ]

  it('one after another make the page, with its title', async () => {
    const folder = site({ 'a.org': ORG })
    const file = await unified().use(api.orgParse).use(STEPS).use(rehypeStringify).process(fileIn(folder, 'a.org'))
    expect(`${file}\n`.replace('<h1>Jars</h1>', '')).toBe((await folder.recto('convert a.org')).stdout)
  })

  it('keep the tree plain JSON, with the file, line and column of its nodes', async () => {
    const file = fileIn(site({ 'a.org': ORG }), 'a.org')
    let tree = unified().use(api.orgParse).parse(file)
    for (const step of STEPS)
      tree = await unified()
        .use(step)
        .run(JSON.parse(JSON.stringify(tree)), file)
    const section = tree.children[0].children.find((node) => node.tagName === 'section')
    expect(section.position).toMatchObject({ file: file.path, start: { line: 3, column: 1 } })
    expect(page(unified().use(rehypeStringify).stringify(tree)).texts('a.recto-ref')).toEqual(['Figure 1'])
  })

  it('that need not wait are synchronous', () => {
    const processor = unified().use([
      api.htmlParse,
      api.rectoWrappers,
      api.rectoRoles,
      api.rectoFigures,
      api.rectoNumber,
      api.rectoResolve,
      rehypeStringify,
    ])
    expect(page(String(processor.processSync(`${htmlFigure('f', 'Jar')}<a href="#f"></a>`))).texts('a')).toEqual([
      'Figure 1',
    ])
  })

  it('number the same when run twice', async () => {
    const run = (steps) =>
      unified()
        .use(api.htmlParse)
        .use(steps)
        .use(rehypeStringify)
        .process(htmlFigure('f', 'Jar', htmlFigure('a', 'A')))
    const again = (options) => api.rectoNumber(options)
    expect(String(await run([api.rectoNumber, again]))).toBe(String(await run([api.rectoNumber])))
  })

  it('cut a book into pages that link to each other', async () => {
    const source = book(chapter('a', 'A', '<para><xref linkend="b"/></para>') + chapter('b', 'B'))
    const processor = unified().use([
      api.docbookParse,
      api.rectoNumber,
      api.rectoSplit,
      api.rectoResolve,
      rehypeStringify,
    ])
    const out = page(String(await processor.process({ path: 'guide.xml', value: source })))
    expect(out.texts('.recto > h1')).toEqual(['B', 'Chapter 1. A', 'Chapter 2. B'])
    expect(out.values('p a', 'href')).toEqual(['b.html'])
  })
})
