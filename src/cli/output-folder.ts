import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { contains, displayPath, realPath } from '../core/input/files.ts'
import { replaceFile } from '../core/input/replace-file.ts'
import { failure } from '../core/messages/message.ts'
import { systemFault } from '../core/messages/system.ts'
import { decodeUrl, pathToUrl } from '../core/tree/url.ts'
import type { Project } from '../project/project.ts'

interface Setting {
  inputFolders: string[]
  config: string | undefined
  /** URLs that no linked file may take. */
  reserved: string[]
}

/** The folder after `--out`. Files in it are named by URLs relative to it. */
export class OutputFolder {
  readonly #folder: string
  readonly #cwd: string
  readonly #inputFolders: string[]
  readonly #sources: Set<string>
  readonly #takenUrls: Set<string | undefined>
  readonly #copies = new Map<string, string>()

  constructor(folder: string, project: Project, { inputFolders, config, reserved }: Setting) {
    this.#folder = folder
    this.#cwd = project.settings.cwd
    this.#inputFolders = inputFolders
    const { catalogs, inventories } = project.settings
    const named = [config ?? [], catalogs, Object.values(inventories).map(({ file }) => file)].flat()
    const read = project.documents.flatMap(({ files }) => [...files.consulted])
    this.#sources = new Set([...read, ...named.flatMap((file) => realPath(file) ?? [])])
    this.#takenUrls = new Set([...project.pages.map((page) => page.url), ...reserved])
  }

  write(url: string, content: string | Uint8Array): void {
    const file = this.#fileFor(url)
    const name = displayPath(file, this.#cwd)
    if (this.#sources.has(realPath(file) ?? '')) {
      throw failure(
        'cannot-write',
        `\`${name}\` is a source, and was not overwritten. Choose another folder for \`--out\``,
      )
    }
    try {
      replaceFile(file, content)
    } catch (error) {
      throw failure(
        'cannot-write',
        `\`${name}\` cannot be written: ${systemFault(error)}. Check the folder after \`--out\``,
      )
    }
  }

  /** Copies a file in, to the place that it has among the inputs if that is free, and returns its URL. */
  copy(file: string): string {
    const known = this.#copies.get(file)
    if (known !== undefined) return known
    const bytes = fs.readFileSync(file)
    const base = this.#inputFolders.find((folder) => contains(folder, file))
    const mirrored = base === undefined ? undefined : pathToUrl(path.relative(base, file))
    const url = mirrored === undefined || this.#takenUrls.has(mirrored) ? uniqueUrl(file, bytes) : mirrored
    if (realPath(this.#fileFor(url)) !== realPath(file)) this.write(url, bytes)
    this.#takenUrls.add(url)
    this.#copies.set(file, url)
    return url
  }

  #fileFor(url: string): string {
    return path.join(this.#folder, decodeUrl(url))
  }
}

function uniqueUrl(file: string, bytes: Uint8Array): string {
  const { name, ext } = path.parse(file)
  return pathToUrl(`_assets/${name}.${createHash('sha256').update(bytes).digest('hex').slice(0, 8)}${ext}`)
}
