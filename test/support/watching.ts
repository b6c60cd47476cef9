import path from 'node:path'
import { writeHtml } from '../../src/formats/html/write.ts'
import { formatOf } from '../../src/project/formats.ts'
import { settingsFrom } from '../../src/project/options.ts'
import { Project } from '../../src/project/project.ts'
import { findFiles, idFor } from '../../src/project/sources.ts'

/** A project on a folder, which keeps each page's output until the project calls it stale, as a dev server does. */
export function watching(dir: string, options = {}) {
  const project = new Project(settingsFrom(options, { cwd: dir }), { watch: true })
  const outputs = new Map()
  const rendered: string[] = []

  async function build(changed: string[] = []) {
    for (const name of changed) project.invalidate(path.join(dir, name))
    const sources = (await findFiles(dir)).map((file) => ({
      path: file,
      id: idFor(file, dir),
      format: formatOf(file),
      isNamed: false,
      split: true,
      url: (id) => `/${id}/`,
    }))
    project.setSources('all', sources)
    await project.update()
    for (const page of project.takeStalePages()) outputs.delete(page.id)
    rendered.length = 0
    for (const page of project.pages.filter(({ id }) => !outputs.has(id))) {
      const { tree, messages } = await project.render(page)
      rendered.push(page.id)
      outputs.set(page.id, [writeHtml(tree), ...messages.map(String)])
    }
    const pages = project.pages.map((page) => [
      page.id,
      page.title,
      page.next?.id,
      project.backlinks(page).map(({ id }) => id),
      outputs.get(page.id),
    ])
    return { pages, messages: project.messages.map(String) }
  }
  return { project, build, rendered }
}
