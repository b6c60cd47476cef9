import fs from 'node:fs'
import { expect, it } from 'vitest'
import { isInstalled, oracle } from '../support/oracles.ts'
import { EVERYTHING, orgFigure } from '../support/samples.ts'
import { site } from '../support/site.ts'

const SCHEMA = '/usr/share/xml/docbook/schema/rng/5.0/docbook.rng'
const STYLESHEET = '/usr/share/xml/docbook/stylesheet/docbook-xsl/html/docbook.xsl'

async function written(source: string, format: string, name: string) {
  const folder = site({ 'a.org': source })
  folder.write(name, (await folder.recto(`convert a.org --to ${format}`)).stdout)
  return folder.dir
}

it.runIf(isInstalled('jing') && fs.existsSync(SCHEMA))('our DocBook is valid DocBook 5.0', async () => {
  const dir = await written(EVERYTHING, 'docbook', 'a.xml')
  expect(oracle(dir, 'jing', SCHEMA, 'a.xml')).toMatchObject({ status: 0, stdout: '' })
})

it.runIf(isInstalled('xsltproc') && fs.existsSync(STYLESHEET))(
  'docbook-xsl renders it, with its own numbers',
  async () => {
    const dir = await written(EVERYTHING, 'docbook', 'a.xml')
    const { status, stdout } = oracle(dir, 'xsltproc', '--nonet', STYLESHEET, 'a.xml')
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/Two pots.*<a class="xref" href="#fig-pair"[^>]*>Figure.1<\/a>/s),
    ])
  },
)

it.runIf(isInstalled('pandoc')).each([
  ['markdown', 'a.md', orgFigure('fig:jar', 'Jar')],
  ['html', 'a.html', EVERYTHING],
])('pandoc turns our %s into a .docx that holds the image', async (format, name, source) => {
  const dir = await written(source, format, name)
  expect(oracle(dir, 'pandoc', name, '-o', 'a.docx').status).toBe(0)
  expect(fs.readFileSync(`${dir}/a.docx`, 'latin1')).toMatch(/word\/media\/\w+\.png/)
})
