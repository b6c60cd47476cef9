import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import v8 from 'node:v8'
import type { Page } from '../../src/project/document.ts'
import { reduceToOutline } from '../../src/transforms/title.ts'
import { frontmatterOf } from '../site/frontmatter.ts'
import type { Host } from '../site/host.ts'
import { type Prepared, prepare } from '../vite/page-module.ts'
import type { PackedPage } from './packed-page.ts'

// Astro lists a module for each entry, and bundling 11,000 of them takes longer than rendering them. So a static build
// rewrites that list: a page that imports nothing is read from one file when its turn comes. A line of the list that
// has another form than the one expected stays as it is, and its page stays a module.

const LIST_ID = /(?:^\0astro:content-module-imports|\/\.astro\/content-modules\.mjs)$/
const LINE = /^\[("(?:[^"\\]|\\.)*"), \(\) => import\("[^"]*"\)\]/gm
const RUNTIME = fileURLToPath(new URL('./packed-page.js', import.meta.url))

export class PagePack {
  /** By made-up path: the pages that were rendered for the pack, but need the bundler. */
  readonly leftOver = new Map<string, Prepared>()
  readonly #host: Host
  readonly #file: string
  readonly #packedPages = new Set<Page>()
  #isBuilding = false
  #rewritten: { list: string; code: Promise<string> } | undefined

  constructor(host: Host) {
    this.#host = host
    this.#file = fileURLToPath(new URL('recto/pages.pack', host.config.cacheDir))
  }

  /** A server needs its pages in its bundle, and an incremental build follows them through it. */
  rewrite(id: string, list: string): Promise<string> | undefined {
    const { isWatched, config } = this.#host
    if (!LIST_ID.test(id) || isWatched || config.adapter || config.experimental?.incrementalBuild) return undefined
    if (this.#rewritten?.list !== list) this.#rewritten = { list, code: this.#pack(list) }
    return this.#rewritten.code
  }

  /** Call it when the build proper starts. Before that, a loader may render an entry whose tree is still needed. */
  startBuild(): void {
    this.#isBuilding = true
  }

  /**
   * Call it when a page is taken from the pack, which shows that bundling is over. From then on only titles are asked
   * for, and collecting garbage around the whole trees would take half of the time that is left.
   */
  dropTrees(): void {
    if (!this.#isBuilding) return
    for (const { container } of this.#packedPages) reduceToOutline(container)
    this.#packedPages.clear()
  }

  remove(): void {
    fs.rmSync(this.#file, { force: true })
  }

  async #pack(list: string): Promise<string> {
    const host = this.#host
    await host.settled()
    fs.mkdirSync(path.dirname(this.#file), { recursive: true })
    fs.writeFileSync(this.#file, '')
    const lines = new Map<string, string>()
    let start = 0
    for (const [line, quoted = ''] of list.matchAll(LINE)) {
      const bytes = await this.#packed(path.resolve(host.project.settings.cwd, JSON.parse(quoted)))
      if (!bytes) continue
      fs.appendFileSync(this.#file, bytes)
      lines.set(line, `[${quoted}, () => unpack(PACK, ${start}, ${bytes.length})]`)
      start += bytes.length
    }
    if (lines.size === 0) return list
    const head = `import { unpack } from ${JSON.stringify(RUNTIME)}\nconst PACK = ${JSON.stringify(this.#file)}\n`
    return head + list.replace(LINE, (line) => lines.get(line) ?? line)
  }

  async #packed(entryPath: string): Promise<Buffer | undefined> {
    const address = this.#host.entries.get(entryPath)
    const page = address && this.#host.pageAt(address)
    if (!page) return undefined
    const prepared = await prepare(page, this.#host)
    const { content, headings, assets, components } = prepared
    if (assets.length + components.length > 0) return void this.leftOver.set(entryPath, prepared)
    this.#packedPages.add(page)
    // A filter may have put anything into the metadata, and a module would get it as JSON too.
    const frontmatter = Object.entries(frontmatterOf(page)).map(([key, value]) => [
      key,
      value instanceof Date ? value : JSON.parse(JSON.stringify(value) ?? 'null'),
    ])
    return v8.serialize({ content, headings, frontmatter: Object.fromEntries(frontmatter) } satisfies PackedPage)
  }
}
