import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { isInstalled, oracle } from '../../../support/oracles.ts'
import { site } from '../../../support/site.ts'

const CHUNK_XSL = '/usr/share/xml/docbook/stylesheet/docbook-xsl/html/chunk.xsl'
const CONFIG = { 'c.json': '{ "redirects": "docbook-xsl" }' }

const div = (name: string, id: string, body = '') => `<${name} id="${id}"><title>${id}</title>${body}</${name}>`
const twice = (name: string, id: string, body = '') => div(name, `${id}-1`) + div(name, `${id}-2`, body)
const page = (id: string) => `<refentry id="${id}"><refnamediv><refname>${id}</refname></refnamediv></refentry>`

const book = (id: string) =>
  div(
    'book',
    id,
    [
      div('dedication', `${id}-for`),
      div('preface', `${id}-why`, twice('sect1', `${id}-why`, twice('sect2', `${id}-deep`))),
      div('part', `${id}-part`, twice('chapter', `${id}-fire`, twice('section', `${id}-kiln`) + page(`${id}-cone`))),
      div(
        'chapter',
        `${id}-whole`,
        `<?dbhtml stop-chunking?>${twice('section', `${id}-in`)}${div('glossary', `${id}-own`)}`,
      ),
      div('chapter', `${id}-named`, `<?dbhtml dir="${id}-dir" filename="n.htm"?>${twice('section', `${id}-below`)}`),
      div('reference', `${id}-ref`, page(`${id}-wedge`) + page(`${id}-throw`)),
      div('article', `${id}-essay`, twice('section', `${id}-essay`) + div('appendix', `${id}-notes`)),
      twice('appendix', `${id}-table`),
      ...['glossary', 'bibliography', 'index', 'colophon'].map((name) => div(name, `${id}-${name}`)),
    ].join(''),
  )

async function redirected(source: string) {
  const folder = site({ 'guide.xml': source, ...CONFIG })
  const { status, stderr } = await folder.recto('convert guide.xml --out out --config c.json')
  expect(status, stderr).toBe(0)
  /** The title of the page or the section at which a reader of an old page arrives. */
  const arrival = (name: string): string | undefined => {
    const file = path.join('out/guide', name)
    const [refresh] = folder.page(file).values('meta[http-equiv=refresh]', 'content')
    if (!refresh) return folder.page(file).texts('h1')[0]
    const [target = '', id] = String(refresh)
      .replace(/^.*url=/, '')
      .split('#')
    return folder.page(path.join(path.dirname(file), target)).texts(id ? `[id="${id}"]` : 'h1')[0]
  }
  return { ...folder, arrival }
}

test.each([
  ['index.html', 'b'],
  ['pr01s02.html', 'b-why-2'],
  ['ch02s02.html', 'b-kiln-2'],
  ['b-kiln-2.html', 'b-kiln-2'],
  ['b-dir/n.htm', 'b-named'],
  ['b-dir/ch04s02.html', 'b-below-2'],
  ['rn01re03.html', 'b-throw'],
  ['apc.html', 'b-table-2'],
  ['go02.html', 'b-glossary'],
])('%s leads to what docbook-xsl put there', async (name, title) => {
  expect((await redirected(book('b'))).arrival(name)?.split(/\s/).at(-1)).toBe(title)
})

test('there are no redirects unless they are asked for', async () => {
  const { recto, exists } = site({ 'guide.xml': book('b') })
  await recto('convert guide.xml --out out')
  expect([exists('out/guide/b-fire-1.html'), exists('out/guide/ch01.html')]).toEqual([true, false])
})

test.runIf(isInstalled('xsltproc') && fs.existsSync(CHUNK_XSL)).each([
  ['book', book('b')],
  ['set', div('set', 'all', book('a') + div('set', 'inner', book('b')) + div('setindex', 'terms'))],
  ['article', div('article', 'a', twice('section', 's') + div('appendix', 'x') + div('bibliography', 'w'))],
])('every file that chunk.xsl writes for a %s leads to its place', { timeout: 60_000 }, async (_, source) => {
  const { dir, arrival } = await redirected(source)
  for (const usesIds of ['0', '1']) {
    const parameters = ['--stringparam', 'base.dir', 'old/', '--param', 'use.id.as.filename', usesIds]
    const { stderr } = oracle(dir, 'xsltproc', '--nonet', ...parameters, CHUNK_XSL, 'guide.xml')
    const written = [...stderr.matchAll(/^Writing old\/(\S+) for \w+\((.+)\)/gm)]
    expect(written.length).toBeGreaterThan(3)
    for (const [, name = '', id] of written) expect(arrival(name)?.split(/\s/).at(-1), name).toBe(id)
  }
})
