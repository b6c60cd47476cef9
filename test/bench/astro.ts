// npm run bench:astro -- [--root FOLDER] [MANUAL FILE_IN_IT]
// Times `astro build`, and a save until the browser shows it. Without arguments that is for 1,000 Org pages, the same
// in Markdown, and a blog in one file. Given a DocBook manual's main file and a chapter, it is for a copy of that manual.
// `--root` is the folder to copy, if the manual reads files above its own. A site of one small file comes first.
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { ASTRO, astroSite, config, devServer } from '../support/astro.ts'
import { launchBrowser, openWithReload } from '../support/browser.ts'
import { measure, printTable } from './measure.ts'

const PAGES = 1000
const POSTS = 400
const SAVES = 9
/** Lets the server finish with one save before the next. */
const REST_MS = 2500

const sentence = (em: string, code: string) =>
  `Clay is ${em}wedged${em} before it is thrown, and ${code}cone 6${code} says how hot the kiln must be. `
const sections = (section: (title: string) => string) =>
  Array.from({ length: 20 }, (_, index) => section(`Section ${index}`)).join('')
const list = '- one\n- two\n- three\n\n'
const FORMATS = {
  org: `#+title: Page\n\nMARK\n\n${sections((title) => `* ${title}\n\n${`${sentence('/', '=').repeat(4)}\n\n`.repeat(3)}${list}| a | b |\n|---+---|\n| 1 | 2 |\n\n`)}`,
  md: `---\ntitle: Page\n---\n\nMARK\n\n${sections((title) => `## ${title}\n\n${`${sentence('*', '`').repeat(4)}\n\n`.repeat(3)}${list}| a | b |\n|---|---|\n| 1 | 2 |\n\n`)}`,
}

function siteFor(extension: string, documents: object, pattern = `*.${extension}`) {
  const [imports, loader] =
    extension === 'md'
      ? ["{ glob } from 'astro/loaders'", 'glob']
      : ["{ rectoLoader } from 'astro-recto/loader'", 'rectoLoader']
  return astroSite({
    ...documents,
    'astro.config.mjs': extension === 'md' ? 'export default { devToolbar: { enabled: false } }' : config(),
    'src/content.config.ts': `import { defineCollection } from 'astro:content'\nimport ${imports}
export const collections = { docs: defineCollection({ loader: ${loader}({ base: 'src/docs', pattern: '${pattern}' }) }) }`,
    'src/pages/docs/[...id].astro': `---
import { getCollection, render } from 'astro:content'
export const getStaticPaths = async () => (await getCollection('docs')).map((entry) => ({ params: { id: entry.id }, props: { entry } }))
const { Content } = await render(Astro.props.entry)
---
<html><head><meta charset="utf-8" /></head><body><Content /></body></html>`,
  })
}

/** Runs in the browser: when the page was first painted, if it has the word. */
function paintTime(word: string) {
  const [paint] = performance.getEntriesByName('first-contentful-paint')
  return paint && document.body.textContent.includes(word) && performance.timeOrigin + paint.startTime
}

/** `marked` gives the text of the file with a word in it to look for. */
async function timeSave(site, file: string, url: string, marked: (word: string) => string): Promise<number> {
  const [server, browser] = await Promise.all([devServer(site.dir), launchBrowser()])
  try {
    const tab = await browser.newPage()
    await openWithReload(tab, server.origin + url)
    await tab.waitForTimeout(REST_MS)
    const times: number[] = []
    for (let save = 0; save < SAVES; save++) {
      const word = `saved${save}word`
      const savedAt = Date.now()
      fs.writeFileSync(path.join(site.dir, file), marked(word))
      // Polling meanwhile would take a core from the server and the browser.
      await tab.waitForTimeout(REST_MS)
      const painted = await tab.waitForFunction(paintTime, word, { timeout: 60_000 })
      times.push(((await painted.jsonValue()) - savedAt) / 1000)
    }
    return times.sort((a, b) => a - b)[SAVES >> 1]
  } finally {
    await Promise.all([browser.close(), server.stop()])
  }
}

/** The URL of the built page that shows the word. */
function pageWith(word: string, site): string {
  const pages = fs.globSync('**/index.html', { cwd: path.join(site.dir, 'dist') })
  return `/${path.dirname(pages.find((page) => site.read(`dist/${page}`).includes(word)))}/`
}

async function row(name: string, site, file: string, marked: (word: string) => string): Promise<string[]> {
  const word = 'builtword'
  fs.writeFileSync(path.join(site.dir, file), marked(word))
  const { seconds, megabytes } = measure([process.execPath, ASTRO, 'build'], site.dir)
  const save = await timeSave(site, file, pageWith(word, site), marked)
  site.remove()
  return [name, seconds.toFixed(1), megabytes?.toFixed(0) ?? '', save.toFixed(2)]
}

function generated(extension: string, count: number): Promise<string[]> {
  const marked = (word: string) => FORMATS[extension].replace('MARK', word)
  // No two pages are equal, as Astro stores equal strings once.
  const pages = Array.from({ length: count }, (_, index) => [
    `src/docs/p${index}.${extension}`,
    marked(`Page ${index}`),
  ])
  const name = `${count} × ${Math.round(FORMATS[extension].length / 1000)} KB of .${extension}`
  return row(name, siteFor(extension, Object.fromEntries(pages)), pages[count >> 1][0], marked)
}

function oneFileBlog(): Promise<string[]> {
  const post = (index: number, word: string) =>
    `* Post ${index}\n:PROPERTIES:\n:EXPORT_FILE_NAME: p${index}\n:END:\n${word}\n\n${`${sentence('/', '=').repeat(4)}\n\n`.repeat(6)}`
  const marked = (word: string) =>
    `#+hugo_base_dir: .\n${Array.from({ length: POSTS }, (_, index) => post(index, index === POSTS / 2 ? word : '')).join('')}`
  return row(`${POSTS} posts in one .org`, siteFor('org', { 'src/docs/blog.org': '' }), 'src/docs/blog.org', marked)
}

function copied(manual: string, chapter: string, root = path.dirname(manual)): Promise<string[]> {
  const site = siteFor('xml', {}, path.relative(root, manual))
  fs.cpSync(root, path.join(site.dir, 'src/docs'), { recursive: true })
  const file = path.join('src/docs', path.relative(root, chapter))
  const text = site.read(file)
  fs.chmodSync(path.join(site.dir, file), 0o644)
  return row(path.basename(manual), site, file, (word) => text.replace('<para>', `<para>${word} `))
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { root: { type: 'string' } } })
const [manual, chapter] = positionals
const rows = [await generated('org', 1)]
if (manual && chapter) rows.push(await copied(manual, chapter, values.root))
else rows.push(await generated('org', PAGES), await generated('md', PAGES), await oneFileBlog())
printTable(['Collection', 'Cold build, seconds', 'Peak MB', 'Save to browser, seconds'], rows)
