import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { reportedRules } from '../support/rules.ts'
import { site } from '../support/site.ts'
import { surfaceOf } from './surface.ts'

// Nothing is ever taken out of this file or its fixture. A later release adds a fixture of its own.

const ROOT = path.resolve(import.meta.dirname, '../..')
const read = (file: string) => fs.readFileSync(path.join(ROOT, file), 'utf8')
const released = JSON.parse(read('test/fixtures/released-0.1.json'))

const WORDING = "name: 'A', plural: 'As', caption: 'c', reference: 'r', fullReference: 'f', listTitle: 'l'"
const EVERY_OPTION = `export default {
  strict: false, root: '.', split: 'section', numberSections: 2, imagePaths: ['images'], catalogs: [], lang: 'de',
  roles: { a: false, b: { class: 'c', tag: 'mark', attributes: { title: 't' } } },
  profile: { os: ['linux'], arch: 'arm' },
  kinds: { plate: { ${WORDING}, numerals: 'Roman', numberPrefix: 'S', counter: 'figure', match: ['plate'],
    idPrefixes: ['pl'], subNumerals: 'alpha', subCaption: '({number})', subNumber: '{parent}{number}', collectSubcaptions: true } },
  languages: { de: { kinds: { figure: { ${WORDING} } }, words: { note: 'N' }, quotes: ['<', '>'], caption: 'c',
    reference: 'r', fullReference: 'f', unnumberedSection: 'u' } },
  books: [{ chapters: ['a.org'], appendices: [] }],
  rawHtml: false, wrapperDivs: true, cacheDir: false,
  highlight: { theme: 'nord', themes: { light: 'nord', dark: 'nord' }, langs: [], langAlias: { a: 'sh' } },
  limits: { fileSize: 999, nesting: 99, entityExpansion: 9, includes: 9, includeExpansion: 9, macroExpansion: 9, nowebExpansion: 9 },
  layout: 'a.astro', previews: true, stylesheet: false,
  handlers: { para: () => undefined }, macros: { a: 'b', c: () => 'd' }, linkTypes: { a: '%s', b: () => undefined },
  filters: [() => {}], rehypePlugins: [() => {}],
}`

describe('what was released is still there', () => {
  it('each entry point', () => {
    const { exports, bin } = JSON.parse(read('package.json'))
    const files = [...released.entryPoints.map((entry) => exports[entry] ?? `no ${entry}`), bin.recto]
    expect(files.filter((file) => !fs.existsSync(path.join(ROOT, file)))).toEqual([])
  })

  it('each export, each exported type and each of its fields', () => {
    const current = surfaceOf(ROOT)
    const gone = Object.entries(released.exports).flatMap(([entry, names]) =>
      names.filter((name) => !current[entry]?.includes(name)).map((name) => `${name} of ${entry}`),
    )
    expect(gone).toEqual([])
  })

  it.each(['./unified', './org', './loader', '.'])('each value of %s, at run time', async (entry) => {
    const module = await import(path.join(ROOT, JSON.parse(read('package.json')).exports[entry]))
    // These two classes are exported as types only.
    const values = released.exports[entry].filter((name) => !/^(?:type .*|Attributes|Tokens)$/.test(name))
    expect(Object.keys(module)).toEqual(expect.arrayContaining(values))
  })

  it('each component', () => {
    const names = read('integration/components/index.ts').match(/\w+(?=,| \})/g)
    expect(names).toEqual(expect.arrayContaining(released.components))
  })

  it('each option, with each of its fields', async () => {
    const names = released.exports['.'].flatMap((name) => /^type Options\.(\w+)/.exec(name)?.[1] ?? [])
    expect(names.filter((name) => !EVERY_OPTION.includes(` ${name}: `))).toEqual([])
    const { recto } = site({ 'a.org': 'Text.', 'c.mjs': EVERY_OPTION })
    expect(await recto('check a.org --config c.mjs')).toMatchObject({ status: 0, stderr: '' })
  })

  it.each([
    'check a.org --strict --no-highlight --root . --config c.json',
    'convert a.org --standalone --from org --to html',
    'convert a.org --out out --to docbook',
    'convert a.org -o out --to markdown',
    'convert a.org --to json',
    'convert - --from docbook',
    'convert - --from html',
    'convert - --from markdown',
    '--help',
    '-h',
    '--version',
  ])('the call `recto %s`', async (call) => {
    const { recto } = site({ 'a.org': 'Text.', 'c.json': '{}' })
    expect(await recto(call, '<para>Text.</para>')).toMatchObject({ status: 0, stderr: '' })
  })

  it('each rule id', () => {
    expect(reportedRules()).toEqual(expect.arrayContaining(released.rules))
  })
})
