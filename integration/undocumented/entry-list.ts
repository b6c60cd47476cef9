import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Page } from '../../src/project/document.ts'
import { reduceToOutline } from '../../src/transforms/title.ts'
import { frontmatterOf } from '../site/frontmatter.ts'
import type { Host } from '../site/host.ts'
import { type PackedPage, PackWriter } from '../site/pack-file.ts'
import { type Prepared, prepare } from '../vite/page-module.ts'

// Astro lists a module for each entry, and bundling 11,000 of them takes longer than rendering them. So a static build
// rewrites that list: a page that imports nothing is read from one file when its turn comes. A line of the list that
// has another form than the one expected stays as it is, and its page stays a module.

const LIST_ID = /(?:^\0astro:content-module-imports|\/\.astro\/content-modules\.mjs)$/
const LINE = /^\[("(?:[^"\\]|\\.)*"), \(\) => import\("[^"]*"\)\],?/gm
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
    const writer = new PackWriter(this.#file)
    const packedLines = new Set<string>()
    let index: number[]
    try {
      for (const [line, quoted = ''] of list.matchAll(LINE)) {
        const name: string = JSON.parse(quoted)
        const packed = await this.#packed(path.resolve(host.project.settings.cwd, name))
        if (!packed) continue
        writer.add(name, packed)
        packedLines.add(line)
      }
    } finally {
      index = writer.close()
    }
    const [first] = packedLines
    if (first === undefined) return list
    const all = `...packedEntries(${JSON.stringify(this.#file)}, ${index}),`
    const rest = list.replace(LINE, (line) => (line === first ? all : packedLines.has(line) ? '' : line))
    return `import { packedEntries } from ${JSON.stringify(RUNTIME)}\n${rest}`
  }

  async #packed(entryPath: string): Promise<PackedPage | undefined> {
    const address = this.#host.entries.get(entryPath)
    const page = address && this.#host.pageAt(address)
    if (!page) return undefined
    const prepared = await prepare(page, this.#host)
    const { content, headings, assets, components } = prepared
    if (assets.length + components.length > 0) return void this.leftOver.set(entryPath, prepared)
    this.#packedPages.add(page)
    return { html: content.stretches.join(''), headings, frontmatter: frontmatterOf(page) }
  }
}
