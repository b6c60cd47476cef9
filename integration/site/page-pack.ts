import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Page } from '../../src/project/document.ts'
import { reduceToOutline } from '../../src/transforms/title.ts'
import { entriesIn, replaceEntries } from '../undocumented/entry-list.ts'
import { type Prepared, prepare } from '../vite/page-module.ts'
import { frontmatterOf } from './frontmatter.ts'
import type { Host } from './host.ts'
import { type PackedPage, PackWriter } from './pack-file.ts'

const RUNTIME = fileURLToPath(new URL('../undocumented/packed-page.js', import.meta.url))

/** In a static build, an entry that imports nothing skips the bundler: it is read from one file when its turn comes. */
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
  rewrite(list: string): Promise<string> | undefined {
    const { config } = this.#host
    if (config.adapter || config.experimental?.incrementalBuild) return undefined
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
    const names: string[] = []
    let index: number[]
    try {
      for (const name of entriesIn(list)) {
        const packed = await this.#packed(path.resolve(host.project.settings.cwd, name))
        if (!packed) continue
        writer.add(name, packed)
        names.push(name)
      }
    } finally {
      index = writer.close()
    }
    if (names.length === 0) return list
    const rest = replaceEntries(list, names, `packedEntries(${JSON.stringify(this.#file)}, ${index})`)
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
