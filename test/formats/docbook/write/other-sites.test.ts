import zlib from 'node:zlib'
import { expect, it } from 'vitest'
import { site } from '../../../support/site.ts'

const HEADER = '# Sphinx inventory version 2\n# Project: P\n# Version: 1\n# The rest is compressed using zlib.\n'

it.each([
  ['docbook', '<olink targetdoc="far" targetptr="kiln"/> <olink targetdoc="far" targetptr="kiln">there</olink>'],
  ['markdown', '[Kilns](xref:far#kiln) [there](xref:far#kiln)'],
])('a link to another site keeps its name in %s', async (format, expected) => {
  const { recto, write } = site({
    'a.org': '[[xref:far#kiln]] [[xref:far#kiln][there]]',
    'far.inv': Buffer.concat([Buffer.from(HEADER), zlib.deflateSync('kiln std:label -1 a.html#$ Kilns\n')]),
    'c.json': JSON.stringify({ inventories: { far: { url: 'https://example.org/', file: 'far.inv' } } }),
  })
  const { stdout } = await recto(`convert a.org --to ${format} --config c.json`)
  write('written', stdout)
  const { values } = await recto(`convert written --from ${format} --config c.json`)
  expect([stdout, values('a', 'href')]).toEqual([
    expect.stringContaining(expected),
    Array(2).fill('https://example.org/a.html#kiln'),
  ])
})
