import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'

const ROOT = path.resolve(import.meta.dirname, '..')

/** What each part stands on. It may import from these, and from what they stand on. */
const STANDS_ON = {
  core: [],
  xml: ['core'],
  references: ['core'],
  transforms: ['references'],
  citations: ['references'],
  formats: ['transforms', 'citations', 'xml'],
  project: ['formats'],
  unified: ['project'],
  cli: ['project'],
  integration: ['project'],
}

const below = (part: string): string[] => [part, ...STANDS_ON[part].flatMap(below)]
const partOf = (file: string) => file.replace(/^(?:dist\/)?(?:src\/)?/, '').split('/')[0]
const formatOf = (file: string) => /^src\/formats\/(?!markup\/)(\w+)\//.exec(file)?.[1]

/** Every import of the source: static, dynamic and of types. */
const imports = fs.globSync('{src,integration}/**/*.{ts,astro}', { cwd: ROOT }).flatMap((from) =>
  ts.preProcessFile(fs.readFileSync(path.join(ROOT, from), 'utf8')).importedFiles.map(({ fileName }) => {
    const isLocal = fileName.startsWith('.')
    return { from, isLocal, to: isLocal ? path.join(path.dirname(from), fileName) : fileName }
  }),
)
const offending = (isWrong) => imports.filter(isWrong).map(({ from, to }) => `${from} imports ${to}`)

describe('imports', () => {
  it('run one way', () => {
    expect(imports.length).toBeGreaterThan(1000)
    expect(offending(({ from, to, isLocal }) => isLocal && !below(partOf(from)).includes(partOf(to)))).toEqual([])
  })

  it('keep the formats apart', () => {
    expect(offending(({ from, to }) => formatOf(from) && formatOf(to) && formatOf(from) !== formatOf(to))).toEqual([])
  })

  it('keep the Org parser free of its reader', () => {
    expect(offending(({ from, to }) => from.includes('org/parse/') && to.includes('org/read/'))).toEqual([])
  })

  it('keep Astro and Vite out of src', () => {
    expect(offending(({ from, to }) => from.startsWith('src/') && /^(?:@?astro|vite|virtual:)/.test(to))).toEqual([])
  })

  it('of what Astro does not document are all in one folder', () => {
    const isInternal = (to: string) => /^astro\/(?:runtime|dist)\/|^virtual:(?!recto\/)/.test(to)
    expect(offending(({ from, to }) => isInternal(to) && !from.startsWith('integration/undocumented/'))).toEqual([])
  })
})
