// npm run bench:astro -- [--runs N] [--root FOLDER] [MANUAL FILE_IN_IT]
// Times `astro build`, and a save until the browser shows it. Without arguments that is for 1,000 Org pages, the same
// in Markdown, and a blog in one file. Given a DocBook manual's main file and a chapter, it is for a copy of that manual.
// `--root` is the folder to copy, if the manual reads files above its own. A site of one small file comes first.
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { ASTRO, astroSite, config, devServer } from '../support/astro.ts'
import { launchBrowser, openWithReload } from '../support/browser.ts'
import { type Measurement, measure, median, printTable } from './measure.ts'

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

interface Subject {
  name: string
  site: ReturnType<typeof astroSite>
  file: string
  marked: (word: string) => string
}

/** The sites take turns, so that a busy spell of the machine falls on all of them. */
async function race(subjects: Subject[]): Promise<string[][]> {
  const word = 'builtword'
  const builds = new Map<Subject, Measurement[]>(subjects.map((subject) => [subject, []]))
  for (let round = 0; round < Number(values.runs); round++) {
    for (const [{ site, file, marked }, runs] of builds) {
      for (const made of ['dist', '.astro', 'node_modules'])
        fs.rmSync(path.join(site.dir, made), { recursive: true, force: true })
      fs.writeFileSync(path.join(site.dir, file), marked(word))
      runs.push(measure([process.execPath, ASTRO, 'build'], site.dir))
    }
  }
  const rows: string[][] = []
  for (const [{ name, site, file, marked }, runs] of builds) {
    const { seconds, megabytes } = median(runs)
    const save = await timeSave(site, file, pageWith(word, site), marked)
    site.remove()
    rows.push([name, seconds.toFixed(1), megabytes?.toFixed(0) ?? '', save.toFixed(2)])
  }
  return rows
}

function generated(extension: string, count: number): Subject {
  const marked = (word: string) => FORMATS[extension].replace('MARK', word)
  // No two pages are equal, as Astro stores equal strings once.
  const pages = Array.from({ length: count }, (_, index) => [
    `src/docs/p${index}.${extension}`,
    marked(`Page ${index}`),
  ])
  const name = `${count} × ${Math.round(FORMATS[extension].length / 1000)} KB of .${extension}`
  return { name, site: siteFor(extension, Object.fromEntries(pages)), file: pages[count >> 1][0], marked }
}

function oneFileBlog(): Subject {
  const post = (index: number, word: string) =>
    `* Post ${index}\n:PROPERTIES:\n:EXPORT_FILE_NAME: p${index}\n:END:\n${word}\n\n${`${sentence('/', '=').repeat(4)}\n\n`.repeat(6)}`
  const marked = (word: string) =>
    `#+hugo_base_dir: .\n${Array.from({ length: POSTS }, (_, index) => post(index, index === POSTS / 2 ? word : '')).join('')}`
  const file = 'src/docs/blog.org'
  return { name: `${POSTS} posts in one .org`, site: siteFor('org', { [file]: '' }), file, marked }
}

function copied(manual: string, chapter: string, root = path.dirname(manual)): Subject {
  const site = siteFor('xml', {}, path.relative(root, manual))
  fs.cpSync(root, path.join(site.dir, 'src/docs'), { recursive: true })
  const file = path.join('src/docs', path.relative(root, chapter))
  const text = site.read(file)
  fs.chmodSync(path.join(site.dir, file), 0o644)
  return { name: path.basename(manual), site, file, marked: (word) => text.replace('<para>', `<para>${word} `) }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { root: { type: 'string' }, runs: { type: 'string', default: '3' } },
})
const [manual, chapter] = positionals
const large =
  manual && chapter
    ? [copied(manual, chapter, values.root)]
    : [generated('org', PAGES), generated('md', PAGES), oneFileBlog()]
const rows = await race([generated('org', 1), ...large])
printTable(['Collection', 'Cold build, seconds', 'Peak MB', 'Save to browser, seconds'], rows)
