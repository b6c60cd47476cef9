import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import {
  astroSite,
  bundledEntries,
  collection,
  devServer,
  NAMES_BUNDLED_ENTRIES,
  ROOT,
  start,
} from '../support/astro.ts'
import { blog, jarPost, kilnPost, markdownPost, orgPost } from '../support/blog.ts'
import { CROSSREF, CROSSREF_AGAIN, expectCrossref } from '../support/crossref.ts'
import { serveAsRegistry } from '../support/registry.ts'
import { book, chapter, docbookFigure, orgFigure } from '../support/samples.ts'
import { page } from '../support/site.ts'

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'recto-install-')))
const tarball = path.join(scratch, 'astro-recto.tgz')
const NEWEST = process.execPath
let oldest: string

/** Runs a program with one Node first on PATH, and nothing of the checkout's. Returns what it printed. */
async function run(node: string, cwd: string, program: string, ...args: string[]) {
  const folders = process.env.PATH.split(path.delimiter).filter((folder) => !folder.startsWith(ROOT))
  const settings = Object.keys(process.env).filter((name) =>
    /^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name),
  )
  const env = {
    ...Object.fromEntries(settings.map((name) => [name, undefined])),
    PATH: [path.dirname(node), ...folders].join(path.delimiter),
  }
  const { status, log } = await start(program, args, cwd, env).done
  expect(status, `${program} ${args.join(' ')}\n${log}`).toBe(0)
  return log
}

const install = (node: string, dir: string, ...packages: string[]) =>
  run(node, dir, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)

beforeAll(async () => {
  await run(NEWEST, ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch)
  fs.renameSync(path.join(scratch, fs.readdirSync(scratch)[0]), tarball)
  const { dir } = astroSite({ 'package.json': '{"allowScripts": {"node": true}}' }, scratch)
  await install(NEWEST, dir, 'node@20')
  oldest = path.join(dir, 'node_modules/node/bin/node')
})
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }))

const documents = {
  'package.json': '{"type": "module"}',
  'src/content/manual/guide.xml': book(chapter('fire', 'Fire', docbookFigure('fig:kiln', 'Kiln'))),
  'src/pages/index.org': 'cref:fig:kiln $x$\n#+begin_src js\nlet a\n#+end_src',
  ...collection(),
}

async function expectBuilds(site, node: string) {
  await run(node, site.dir, 'npx', 'astro', 'build')
  const home = site.page('index.html')
  expect(home.texts('a[href="/manual/guide/fire/#fig:kiln"]')).toEqual(['Figure 1.1'])
  expect([home.count('math'), home.count('pre span[style]'), home.count('link[rel=stylesheet]')]).toEqual([1, 1, 1])
  const fire = site.page('manual/guide/fire/index.html')
  expect([fire.count('img[src$=".webp"]'), fire.count('.recto-pager a')]).toEqual([1, 1])
}

async function expectDevFindsNewEntry(site, node: string) {
  fs.rmSync(path.join(site.dir, '.astro'), { recursive: true })
  const server = await devServer(site.dir, node, path.join(site.dir, 'node_modules/.bin/astro'))
  const labels = (url: string) =>
    expect.poll(async () => page(await (await fetch(server.origin + url)).text()).texts('figure .recto-label'), {
      timeout: 20_000,
    })
  try {
    await labels('/manual/guide/fire/').toEqual(['Figure 1.1:'])
    site.write('src/content/manual/late.org', orgFigure('fig:late', 'Late'))
    await labels('/manual/late/').toEqual(['Figure 1:'])
  } finally {
    await server.stop()
  }
}

describe('the package', () => {
  it('is clean for publint and arethetypeswrong', async () => {
    const bin = (name: string) => path.join(ROOT, 'node_modules/.bin', name)
    expect(await run(NEWEST, ROOT, bin('publint'), 'run', tarball, '--strict')).toMatch(/All good/)
    // Astro compiles the components, and the stylesheet has no types.
    const checked = await run(
      NEWEST,
      ROOT,
      bin('attw'),
      tarball,
      '--profile',
      'esm-only',
      '--exclude-entrypoints',
      'components',
      'styles.css',
    )
    expect(checked).toMatch(/astro-recto\/unified/)
  })

  it('has a command and unified plugins that run on Node 20 with no Astro', async () => {
    const script = `import { unified } from 'unified'
      import { recto } from 'astro-recto/unified'
      import { parseOrg } from 'astro-recto/org'
      console.log(process.version, parseOrg('* A').children[0].type, String(await unified().use(recto, { from: 'org' }).process('/x/')))`
    const site = astroSite({ ...documents, 'script.mjs': script, 'a.md': '![Jar](a.png){#fig:jar}' }, scratch)
    await install(oldest, site.dir, tarball)
    expect(site.exists('node_modules/astro')).toBe(false)
    expect(await run(oldest, site.dir, 'node', 'script.mjs')).toMatch(/^v20\.\S+ headline .*<(em|i)>x</)
    await run(oldest, site.dir, 'npx', 'recto', 'convert', 'src', 'a.md', '--out', 'out', '--strict')
    expect(page(site.read('out/pages/index.html')).texts('a.recto-ref')).toEqual(['Figure 1.1'])
    for (const format of ['docbook', 'markdown', 'json'])
      expect(await run(oldest, site.dir, 'npx', 'recto', 'convert', 'a.md', '--to', format)).toMatch(/Jar/)
  })
})

describe('a site outside the checkout builds', () => {
  it('on Astro 7, after `astro add`, with the example of the README', async () => {
    const [, name, example] = /```org title="(.+?)"\n([\s\S]*?)```/.exec(
      fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8'),
    )
    const bare = "import { defineConfig } from 'astro/config'\nexport default defineConfig({})\n"
    const site = astroSite({ ...documents, 'astro.config.mjs': bare, [name]: example }, scratch)
    await install(NEWEST, site.dir, 'astro@7', tarball)
    // `astro add` asks the registry for the package, so the tarball is served as one.
    const registry = await serveAsRegistry(tarball)
    site.write(
      '.npmrc',
      `registry=${registry.origin}/\naudit=false\nupdate-notifier=false\nprefer-offline=false\ncache=${path.join(scratch, 'npm-cache')}\n`,
    )
    await run(NEWEST, site.dir, 'npx', 'astro', 'add', 'astro-recto', '--yes').finally(registry.stop)
    expect(site.read('astro.config.mjs')).toMatch(/integrations: \[recto\(\)\]/)
    await expectBuilds(site, NEWEST)
    expect(site.page(`${path.parse(name).name}/index.html`).texts('.recto-label, a.recto-ref')).toEqual([
      'Figure 1:',
      'Figure 1',
    ])
  })

  it('on Astro 6, from a git URL', async () => {
    const repository = path.join(scratch, 'repository')
    const files = (await run(NEWEST, ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard'))
      .trim()
      .split('\n')
    for (const file of files.filter((name) => fs.existsSync(path.join(ROOT, name))))
      fs.cpSync(path.join(ROOT, file), path.join(repository, file))
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org']
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
      await run(NEWEST, repository, 'git', ...args)
    const site = astroSite(documents, scratch)
    await install(NEWEST, site.dir, 'astro@6', `git+file://${repository}`)
    await expectBuilds(site, NEWEST)
    await expectDevFindsNewEntry(site, NEWEST)
  })

  it('on Astro 5 and Node 20', async () => {
    const site = astroSite(documents, scratch)
    await install(oldest, site.dir, 'astro@5', tarball)
    await expectBuilds(site, oldest)
    await expectDevFindsNewEntry(site, oldest)
  })
})

describe("Astro's own Markdown and MDX take part", () => {
  it.each([
    ['Astro 5', 'astro@5 @astrojs/mdx@4', ''],
    ['Astro 6', 'astro@6 @astrojs/mdx@6', ''],
    ['Astro 7 with remark', 'astro@7 @astrojs/mdx@8 @astrojs/markdown-remark', 'markdown: { processor: unified() }'],
  ])('on %s, in a build, a warm build and the dev server', async (name, packages, settings) => {
    const node = name === 'Astro 5' ? oldest : NEWEST
    const { 'src/pages/rss.xml.js': _feed, ...files } = blog(`${NAMES_BUNDLED_ENTRIES}, ${settings}`)
    const route = 'src/pages/blog/[...slug].astro'
    files[route] = files[route]
      .replace('---\n', "---\nimport Hint from '../../components/Hint.astro'\n")
      .replace('<Content />', "<Content components={{ '.hint': Hint }} />")
    if (settings)
      files['astro.config.mjs'] = `import { unified } from '@astrojs/markdown-remark'\n${files['astro.config.mjs']}`
    const site = astroSite(
      {
        ...files,
        'package.json': '{"type": "module"}',
        'src/content/blog/all.md': markdownPost('All', 1) + CROSSREF,
        'src/content/blog/words.org': `${orgPost('Words')}* Head\n#+begin_hint\ncref:fig:kiln\n#+end_hint`,
        'src/pages/all.mdx': CROSSREF_AGAIN,
      },
      scratch,
    )
    await install(node, site.dir, ...packages.split(' '), tarball)
    const references = (id: string) => site.page(`blog/${id}/index.html`).texts('a[href*="#fig:"]')
    expect(bundledEntries(await run(node, site.dir, 'npx', 'astro', 'build'))).toEqual(['content/blog/kiln'])
    expect(site.page('blog/words/index.html').texts('aside a')).toEqual(['Figure 1'])
    for (const folder of ['blog/all', 'all']) expectCrossref(site.page(`${folder}/index.html`))
    expect(['jars', 'bowls', 'kiln'].flatMap(references)).toEqual(Array(6).fill('Figure 1'))
    expect(site.page('blog/kiln/index.html').count('#hero[src$=".webp"]')).toBe(1)

    site.write('src/content/blog/kiln.org', kilnPost(orgFigure('fig:new', 'New')))
    expect(bundledEntries(await run(node, site.dir, 'npx', 'astro', 'build'))).toEqual(['content/blog/kiln'])
    expect(['jars', 'bowls', 'words'].map((id) => references(id)[0])).toEqual(Array(3).fill('Figure 2'))

    const server = await devServer(site.dir, node, path.join(site.dir, 'node_modules/.bin/astro'))
    const shown = (id: string, target: string) =>
      expect.poll(
        async () => page(await (await fetch(`${server.origin}/blog/${id}/`)).text()).texts(`a[href$="#${target}"]`),
        { timeout: 20_000 },
      )
    try {
      for (const id of ['jars', 'bowls']) await shown(id, 'fig:kiln').toEqual(['Figure 2'])
      site.write('src/content/blog/kiln.org', kilnPost())
      for (const id of ['jars', 'bowls']) await shown(id, 'fig:kiln').toEqual(['Figure 1'])
      site.write('src/content/blog/jars.md', jarPost('![New](./a.png){#fig:newer}\n\n'))
      await shown('kiln', 'fig:jar').toEqual(['Figure 2'])
    } finally {
      await server.stop()
    }

    if (name !== 'Astro 5') return
    const ownPlugins = site.read('astro.config.mjs').replace('mdx()', 'mdx({ remarkPlugins: [remarkRecto] })')
    site.write('astro.config.mjs', ownPlugins.replace('import recto', 'import recto, { remarkRecto }'))
    await run(node, site.dir, 'npx', 'astro', 'build')
    expectCrossref(site.page('all/index.html'))
  })
})
