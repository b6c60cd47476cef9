import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { writeHtml } from '../../src/formats/html/write.ts'
import { formatOf } from '../../src/project/formats.ts'
import { settingsFrom } from '../../src/project/options.ts'
import { Project } from '../../src/project/project.ts'
import { page, site } from '../support/site.ts'

async function publish(files: Record<string, string>, groups: Record<string, [names: string[], options?: object]>) {
  const { dir } = site(files)
  const project = new Project(settingsFrom({}, { cwd: dir }))
  for (const [group, [names, options]] of Object.entries(groups)) {
    const url = (id, { draft }) => (draft ? undefined : `/${group}/${id}/`)
    const sourceFor = (name) => ({
      path: path.join(dir, name),
      id: path.parse(name).name,
      format: formatOf(name),
      isNamed: true,
      split: true,
      url,
    })
    project.setSources(group, names.map(sourceFor), options && settingsFrom(options, { cwd: dir }))
  }
  await project.update()
  return async (url: string) => {
    const { tree, messages } = await project.render(project.pages.find((found) => found.url === url))
    return { ...page(writeHtml(tree)), rules: messages.map(({ ruleId }) => ruleId) }
  }
}

describe('variants of one manual', () => {
  const files = {
    'a.xml':
      '<article><title>A</title><para><xref linkend="both"/><xref linkend="mac"/><ulink url="b.xml">b</ulink></para></article>',
    'b.xml':
      '<article><title>B</title><section id="both"><title>Both</title></section><section id="mac" os="mac"><title>Mac</title></section></article>',
  }

  it('each keep their references inside themselves', async () => {
    const names = Object.keys(files)
    const render = await publish(files, {
      linux: [names, { profile: { os: 'linux' } }],
      mac: [names, { profile: { os: 'mac' } }],
    })
    const [linux, mac] = [await render('/linux/a/'), await render('/mac/a/')]
    expect([linux.values('a', 'href'), linux.rules]).toEqual([
      ['/linux/b/#both', '/linux/b/'],
      ['unresolved-reference'],
    ])
    expect([mac.values('a', 'href'), mac.rules]).toEqual([['/mac/b/#both', '/mac/b/#mac', '/mac/b/'], []])
  })

  it('do not keep other groups from referring to each other', async () => {
    const render = await publish(files, { one: [['a.xml'], { split: 'section' }], two: [['b.xml']] })
    expect((await render('/one/a/')).values('a', 'href')).toEqual(['/two/b/#both', '/two/b/#mac', '/two/b/'])
  })
})

it('a link to a draft is text, with a warning', async () => {
  const files = {
    'a.org': '[[file:b.md][plans]] [[fig:x][a figure]]',
    'b.md': '---\ndraft: true\n---\n![X](x.png){#fig:x}',
  }
  const out = await (await publish(files, { posts: [Object.keys(files)] }))('/posts/a/')
  expect([out.texts('p'), out.count('a'), out.rules]).toEqual([['plans a figure'], 0, ['draft-link', 'draft-link']])
})
