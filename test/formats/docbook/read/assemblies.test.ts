import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { textOf } from '../../../../src/core/tree/walk.ts'
import { settingsFrom } from '../../../../src/project/options.ts'
import { Project } from '../../../../src/project/project.ts'
import { isInstalled, oracle } from '../../../support/oracles.ts'
import { site } from '../../../support/site.ts'

const ASSEMBLE_XSL = '/usr/share/xml/docbook/stylesheet/docbook-xsl-ns/assembly/assemble.xsl'
const NS = 'xmlns="http://docbook.org/ns/docbook"'

const TOPICS = {
  'topics/wedge.xml': `<topic ${NS} xml:id="wedge"><title>Wedging</title>
    <info><abstract><para>Why.</para></abstract></info><para>Knead.</para></topic>`,
  'topics/throw.xml': `<topic ${NS} xml:id="throw"><info><title>Throwing</title></info><para>Spin.</para>
    <section xml:id="pull"><title>Pulling</title><para>Up.</para></section></topic>`,
  'topics/fire.xml': `<topic ${NS}><title>Firing</title><para os="gas">Light.</para><para os="wood">Stoke.</para>
    <para os="gas;wood">Wait.</para></topic>`,
  'topics/shared.xml': `<info ${NS}><title>Shared</title><subtitle>For all</subtitle></info>`,
}

function assembly(structures: string, files: Record<string, string> = {}, options = {}) {
  const resources = ['wedge', 'throw', 'fire', 'shared', 'own'].map(
    (id) => `<resource xml:id="_${id}" href="${id}.xml"/>`,
  )
  const source = `<assembly ${NS}><resources xml:base="topics">${resources.join('')}
    <resource xml:id="_pull" href="throw.xml#pull"/></resources>\n${structures}</assembly>`
  const folder = site({ ...TOPICS, 'a.xml': source, 'c.json': JSON.stringify(options), ...files })
  return { ...folder, convert: () => folder.recto('convert a.xml --config c.json') }
}

const article = (modules: string) =>
  `<structure renderas="article"><merge><title>Pots</title></merge>${modules}</structure>`

const NESTED = article(`<module resourceref="_wedge" xml:id="knead">
  <merge><abstract><para>How.</para></abstract></merge>
  <module resourceref="_pull" renderas="sect2"><merge resourceref="_shared"><title>Walls</title></merge></module></module>
  <module renderas="section"><merge><title>Heat</title></merge>
    <module resourceref="_fire" contentonly="true" omittitles="true"/></module>
  <module resourceref="_own"><output renderas="appendix"/></module>`)
const OWN = { 'topics/own.xml': `<topic ${NS} xml:id="cones"><title>Cones</title><para>Six.</para></topic>` }

test('modules nest, take other names and ids, and merge their metadata', async () => {
  const { texts, values, stderr } = await assembly(NESTED, OWN).convert()
  expect(stderr).toBe('')
  expect(texts('h2')).toEqual(['Wedging', 'Heat', 'Appendix A. Cones'])
  expect(texts('h3')).toEqual(['Walls'])
  expect(values('h2, h3', 'id')).toEqual(['knead', 'pull', 'heat', 'cones'])
  expect(texts('p').join(' ')).toBe('Abstract How. Knead. For all Up. Light. Stoke. Wait. Six.')
})

test.runIf(isInstalled('xsltproc') && fs.existsSync(ASSEMBLE_XSL))('the result is that of assemble.xsl', async () => {
  const { dir, write, recto, convert } = assembly(NESTED, OWN)
  const { stdout, stderr } = oracle(dir, 'xsltproc', '--nonet', ASSEMBLE_XSL, 'a.xml')
  expect(stderr).toBe('')
  write('made.xml', stdout)
  expect((await convert()).stdout).toBe((await recto('convert made.xml')).stdout)
})

test('a structure may be a topic itself, and content may stand beside modules', async () => {
  const structure =
    '<structure resourceref="_wedge"><module resourceref="_throw" omittitles="true"/><glossary/></structure>'
  const { texts } = await assembly(structure).convert()
  expect(texts('h2, h3')).toEqual(['Pulling', 'Glossary'])
  expect(texts('p').slice(-3)).toEqual(['Knead.', 'Spin.', 'Up.'])
})

test('an `output` for the web holds, and one for print does not', async () => {
  const modules = `<module resourceref="_wedge"><output outputformat="pdf" suppress="true" renderas="sidebar"/>
    <output outputformat="epub;html" renderas="appendix"/></module>
    <module resourceref="_throw"><output outputformat="web" suppress="true"/></module>`
  expect((await assembly(article(modules)).convert()).texts('h2')).toEqual(['Appendix A. Wedging'])
})

describe('filters', () => {
  const FIRE = '<module resourceref="_fire"/>'
  test.each([
    [`<filterout os="gas"/>${FIRE}`, 'Stoke. Wait.'],
    [`<filterout os="gas;wood"/>${FIRE}`, ''],
    [`<filterin os="gas"/>${FIRE}`, 'Light. Wait.'],
    [
      `<filterout os="gas"/><module resourceref="_fire"><filterin os="gas"/></module>${FIRE}`,
      'Light. Wait. Stoke. Wait.',
    ],
    ['<filterout os="gas"/><module resourceref="_fire" os="gas"/>', ''],
  ])('%s keeps "%s"', async (modules, words) => {
    expect((await assembly(article(modules)).convert()).texts('p').join(' ')).toBe(words)
  })

  test('the profile holds for modules and topics, and a topic that it leaves out has no page', async () => {
    const modules = `${FIRE}<module resourceref="_wedge" os="gas"/>`
    const { recto, page, exists } = assembly(article(modules), {}, { profile: { os: 'wood' } })
    await recto('convert . --out out --config c.json')
    expect(page('out/a.html').texts('main p')).toEqual(['Stoke.', 'Wait.'])
    expect(['fire', 'wedge', 'throw'].map((name) => exists(`out/topics/${name}.html`))).toEqual([false, false, true])
  })
})

describe('several structures', () => {
  const TWO = `${article('<module resourceref="_wedge"/>')}
    <structure xml:id="course"><merge><title>Course</title></merge><module resourceref="_throw" renderas="chapter"/></structure>`

  test('are a document each', async () => {
    const { recto, page } = assembly(TWO)
    expect((await recto('convert a.xml --out out')).stderr).toBe('')
    expect(page('out/a.html').texts('h1, h2')).toEqual(['Pots', 'Wedging'])
    expect(page('out/a-course/throw.html').texts('h1')).toEqual(['Chapter 1. Throwing'])
  })

  test('give the first and say so, where there is room for one', async () => {
    const { texts, stderr } = await assembly(TWO).convert()
    expect(texts('h2')).toEqual(['Wedging'])
    expect(stderr).toMatch(/a\.xml:4:\d+.*first structure/)
  })
})

test("messages and images go by the topic's own file", async () => {
  const own = `<topic ${NS}><title>T</title>\n<para><xref linkend="gone"/></para><graphic fileref="kiln.png"/></topic>`
  const modules = '<module resourceref="_own" contentonly="true" omittitles="true"/>'
  const { stderr, values } = await assembly(article(modules), { 'topics/own.xml': own }).convert()
  expect(stderr).toMatch(/^topics\/own\.xml:2:7.*gone/)
  expect(values('img', 'src')).toEqual(['topics/kiln.png'])
})

test('a change to a topic reaches every structure that uses it', async () => {
  const { dir, write } = assembly(article('<module resourceref="_own"/>').repeat(2), OWN)
  const project = new Project(settingsFrom({}, { cwd: dir }), { watch: true })
  project.setSources('all', [{ path: `${dir}/a.xml`, id: 'a', format: 'docbook', split: true, url: (id) => `/${id}/` }])
  await project.update()
  write('topics/own.xml', OWN['topics/own.xml'].replace('Six', 'Ten'))
  project.invalidate(`${dir}/topics/own.xml`)
  await project.update()
  expect(project.pages.map(({ id, container }) => [id, textOf(container)])).toEqual([
    ['a', 'PotsConesTen.'],
    ['a-2', 'PotsConesTen.'],
  ])
})

test('one run reports each resource that is missing', async () => {
  const { stderr, status } = await assembly(
    article('<module resourceref="_typo"/><module resourceref="_own"/>'),
  ).convert()
  expect(stderr).toMatch(/a\.xml:3:\d+.*`_typo`.*missing-resource/)
  expect(stderr).toMatch(/a\.xml:1:\d+.*own\.xml.*missing-file/)
  expect(status).toBe(1)
})

test('a topic that is used over and over counts against the limits', async () => {
  const modules = '<module resourceref="_fire"/>'.repeat(100)
  const { stderr } = await assembly(article(modules), {}, { limits: { includeExpansion: 5000 } }).convert()
  expect(stderr).toContain('limits.includeExpansion')
})

test.each(['<title>Wedging</title>', '<info><title>Wedging</title></info>'])(
  'with `contentonly`, %s does not replace the title of the module around it',
  async (title) => {
    const { texts, stderr } = await site({
      'a.xml': `<assembly><resources><resource xml:id="w" href="w.xml"/></resources><structure>
        <module renderas="chapter"><merge><title>Clay</title></merge><module resourceref="w" contentonly="true"/></module>
        </structure></assembly>`,
      'w.xml': `<topic>${title}<para>Knead.</para></topic>`,
    }).recto('convert a.xml')
    expect([texts('h2'), texts('.db-bridgehead'), stderr]).toEqual([['Chapter 1. Clay'], ['Wedging'], ''])
  },
)
