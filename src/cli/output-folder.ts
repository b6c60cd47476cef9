import fs from 'node:fs'
import path from 'node:path'
import { digest } from '../core/digest.ts'
import { contains, displayPath, realPath } from '../core/input/files.ts'
import { failure, type Message } from '../core/messages/message.ts'
import { decodeUrl, pathToUrl } from '../core/tree/url.ts'
import type { Project } from '../project/project.ts'
import { BackgroundWriter } from './background-writer.ts'
import { tryWriting, type Writing } from './writing.ts'

interface Setting {
  inputFolders: string[]
  config: string | undefined
  /** URLs that no linked file may take. */
  reserved: string[]
  writingThread: URL | undefined
}

/** For fewer, a thread costs as much as it saves. */
const FEWEST_PAGES_FOR_A_THREAD = 1_000

/** The folder after `--out`. Files in it are named by URLs relative to it. */
export class OutputFolder {
  readonly #folder: string
  readonly #background: BackgroundWriter | undefined
  readonly #cwd: string
  readonly #inputFolders: string[]
  readonly #sources: Set<string>
  readonly #takenUrls: Set<string | undefined>
  readonly #copies = new Map<string, string>()

  constructor(folder: string, project: Project, { inputFolders, config, reserved, writingThread }: Setting) {
    this.#folder = folder
    this.#cwd = project.settings.cwd
    this.#inputFolders = inputFolders
    const { catalogs, inventories } = project.settings
    const named = [config ?? [], catalogs, Object.values(inventories).map(({ file }) => file)].flat()
    const read = project.documents.flatMap(({ files }) => [...files.consulted])
    this.#sources = new Set([...read, ...named.flatMap((file) => realPath(file) ?? [])])
    this.#takenUrls = new Set([...project.pages.map((page) => page.url), ...reserved])
    const isLarge = project.pages.length >= FEWEST_PAGES_FOR_A_THREAD
    this.#background = isLarge && writingThread ? new BackgroundWriter(writingThread, this.#sources) : undefined
  }

  /** `onFault` may be called later, up to the end of `close`. */
  async write(url: string, content: string | Uint8Array, onFault: (fault: Message) => void): Promise<void> {
    const file = this.#fileFor(url)
    if (!this.#background) return this.#writeNow({ file, content })
    await this.#background.write({ file, content }, (fault) => onFault(this.#cannotWrite(file, fault)))
  }

  async close(): Promise<void> {
    await this.#background?.close()
  }

  /** Copies a file in, to the place that it has among the inputs if that is free, and returns its URL. */
  copy(file: string): string {
    const known = this.#copies.get(file)
    if (known !== undefined) return known
    const bytes = fs.readFileSync(file)
    const base = this.#inputFolders.find((folder) => contains(folder, file))
    const mirrored = base === undefined ? undefined : pathToUrl(path.relative(base, file))
    const url = mirrored === undefined || this.#takenUrls.has(mirrored) ? uniqueUrl(file, bytes) : mirrored
    if (realPath(this.#fileFor(url)) !== realPath(file)) this.#writeNow({ file: this.#fileFor(url), content: bytes })
    this.#takenUrls.add(url)
    this.#copies.set(file, url)
    return url
  }

  #writeNow(writing: Writing): void {
    const fault = tryWriting(writing, this.#sources)
    if (fault) throw this.#cannotWrite(writing.file, fault)
  }

  #cannotWrite(file: string, fault: string): Message {
    return failure('cannot-write', `\`${displayPath(file, this.#cwd)}\` ${fault}`)
  }

  #fileFor(url: string): string {
    return path.join(this.#folder, decodeUrl(url))
  }
}

function uniqueUrl(file: string, bytes: Uint8Array): string {
  const { name, ext } = path.parse(file)
  return pathToUrl(`_assets/${name}.${digest(bytes).slice(0, 8)}${ext}`)
}
