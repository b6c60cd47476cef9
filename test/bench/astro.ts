// npm run bench:astro -- [MANUAL FILE_IN_IT]
// Times `astro build`, and a save until the browser shows it, for 1,000 Org pages and the same pages in Markdown.
// Given a DocBook manual's main file and one of its chapters, it times a save in a copy of that too.
import fs from 'node:fs'
import path from 'node:path'
import { astroSite, config, devServer } from '../support/astro.ts'
import { launchBrowser, openWithReload } from '../support/browser.ts'
import { printTable } from './measure.ts'

const PAGES = 1000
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

async function timeBuild(site): Promise<number> {
  const start = performance.now()
  const { status, log } = await site.build()
  if (status !== 0) throw new Error(log)
  return (performance.now() - start) / 1000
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

const rows: string[][] = []
for (const [extension, text] of Object.entries(FORMATS)) {
  // No two pages are equal, as Astro stores equal strings once.
  const pages = Array.from({ length: PAGES }, (_, index) => [
    `src/docs/p${index}.${extension}`,
    text.replace('MARK', `Page ${index}`),
  ])
  const site = siteFor(extension, Object.fromEntries(pages))
  const build = await timeBuild(site)
  const save = await timeSave(site, `src/docs/p500.${extension}`, '/docs/p500/', (word) => text.replace('MARK', word))
  rows.push([`${PAGES} .${extension} files of ${Math.round(text.length / 1000)} KB`, build.toFixed(1), save.toFixed(2)])
  site.remove()
}

const [manual, chapter] = process.argv.slice(2)
if (manual && chapter) {
  const site = siteFor('xml', {}, path.basename(manual))
  fs.cpSync(path.dirname(manual), path.join(site.dir, 'src/docs'), { recursive: true })
  const file = path.join('src/docs', path.relative(path.dirname(manual), chapter))
  const text = site.read(file)
  fs.chmodSync(path.join(site.dir, file), 0o644)
  const url = `/docs/${path.parse(manual).name}/${/<chapter[^>]*\bid="([^"]+)"/.exec(text)[1]}/`
  const build = await timeBuild(site)
  rows.push([
    path.basename(manual),
    build.toFixed(1),
    (await timeSave(site, file, url, (word) => text.replace('<para>', `<para>${word} `))).toFixed(2),
  ])
  site.remove()
}
printTable(['Collection', 'Cold build, seconds', 'Save to browser, seconds'], rows)
