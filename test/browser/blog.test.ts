import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { astroSite } from '../support/astro.ts'
import { blog, jarPost, kilnPost, markdownPost, orgPost } from '../support/blog.ts'
import { orgFigure } from '../support/samples.ts'
import { devSession } from './dev-session.ts'

describe('in the dev server of a blog, the open page follows', () => {
  const site = astroSite({ ...blog(), 'src/pages/about.md': '@fig:kiln' })
  const dev = devSession(site)
  const { open, shown, status } = dev

  it('a figure added to a Markdown page, on an Org page and on its own', async () => {
    await open('/blog/kiln/')
    await shown('a[href$="#fig:jar"]').toEqual(['Figure 1'])
    site.write('src/content/blog/jars.md', jarPost('![New](./a.png){#fig:new}\n\n'))
    await shown('a[href$="#fig:jar"]').toEqual(['Figure 2'])
    await open('/blog/jars/')
    await shown('.recto-label').toEqual(['Figure 1:', 'Figure 2:'])
  })

  it.each([
    ['/blog/jars/', 1],
    ['/blog/bowls/', 2],
    ['/about/', 3],
  ])('a figure added to an Org page, on %s', async (url, count) => {
    await open(url)
    await shown('a[href$="#fig:kiln"]').toEqual([`Figure ${count}`])
    const others = Array.from({ length: count }, (_, index) => orgFigure(`f${index}`, 'Other'))
    site.write('src/content/blog/kiln.org', kilnPost(others.join('')))
    await shown('a[href$="#fig:kiln"]').toEqual([`Figure ${count + 1}`])
  })

  it('a Markdown draft that is added, turned into Org, and deleted', async () => {
    const remove = (name: string) => fs.rmSync(path.join(site.dir, 'src/content/blog', name))
    site.write('src/pages/about.md', '@fig:late')
    await open('/about/')
    await shown('.recto-unresolved').toEqual(['fig:late'])
    site.write('src/content/blog/late.md', `${markdownPost('Late', 1, 'draft: true\n')}![Late](./a.png){#fig:late}`)
    await shown('a[href="/blog/late/#fig:late"]').toEqual(['Figure 1'])
    await status('/blog/late/').toBe(200)
    await open('/blog/late/')
    remove('late.md')
    site.write('src/content/blog/late.org', orgPost('Later') + orgFigure('fig:late', 'In Org'))
    await shown('figcaption').toEqual(['Figure 1: In Org'])
    await open('/about/')
    remove('late.org')
    await shown('.recto-unresolved').toEqual(['fig:late'])
  })

  it('a post that the schema refuses into the overlay, also after a refresh, and out again', async () => {
    const overlay = () => shown('vite-error-overlay #message-content')
    await open('/blog/kiln/')
    site.write('src/content/blog/kiln.org', kilnPost().replace('#+pubDate', '#+date'))
    await overlay().toEqual([expect.stringMatching(/kiln\.org: .*pubDate.*metadata function/)])
    await open('/blog/kiln/')
    await overlay().toHaveLength(1)
    site.write('src/content/blog/kiln.org', kilnPost())
    await overlay().toEqual([])
    await shown('figcaption').toEqual(['Figure 1: A kiln'])
  })

  it("a change to the loader's url, and to the name of its collection", async () => {
    const original = site.read('src/content.config.ts')
    site.write('src/pages/index.org', 'cref:fig:jar cref:fig:kiln')
    await status('/').toBe(200)
    await open('/')
    await shown('a[href^="/blog/"]').toHaveLength(2)
    site.write('src/content.config.ts', original.replace('rectoGlob({', "rectoGlob({ url: '/posts/<id>/',"))
    await shown('a[href^="/posts/"]').toHaveLength(2)
    site.write('src/content.config.ts', original.replace('{ blog }', '{ notes: blog }'))
    await shown('a[href^="/notes/"]').toHaveLength(2)
    expect(dev.server.log()).not.toMatch(/ambiguous/)
  })
})
