import fs from 'node:fs'
import path from 'node:path'
import { pastLimit } from '../limits.ts'
import { failure, type Message, type Place } from '../messages/message.ts'
import { systemFault } from '../messages/system.ts'
import type { CoreSettings } from '../options.ts'
import { perSettings } from '../options.ts'
import { mappedPath } from './paths.ts'

export type Located = { found: true; path: string; size: number } | { found: false; problem: 'missing' | 'outside' }

/**
 * How a document uses a file that it includes, which decides whether that file keeps a page of its own.
 * `whole`: all of it, as content. `part`: some of it, or as source, or for its settings. `private`: all of it, but
 * where nothing is published.
 */
export type Use = 'whole' | 'part' | 'private'

const USES_BY_WEIGHT: (Use | undefined)[] = [undefined, 'private', 'part', 'whole']

export function weightier(a: Use | undefined, b: Use | undefined): Use | undefined {
  return USES_BY_WEIGHT.indexOf(a) >= USES_BY_WEIGHT.indexOf(b) ? a : b
}

/** The only way to the disk for one document. It keeps to the roots, and notes what the result depends on. */
export class Files {
  /** Every path that was asked for, there or not. A change to one of them makes the result stale. */
  readonly consulted = new Set<string>()
  /** The files whose text was read into the document. One whose use is not noted lends a part. */
  readonly included = new Map<string, Use | undefined>()
  readonly #settings: CoreSettings
  readonly #realFolders = new Map<string, string>()
  #includes = 0
  #includedSize = 0

  constructor(settings: CoreSettings) {
    this.#settings = settings
  }

  /** Finds the file at an absolute path, whichever way the accents in its name are composed. */
  locate(file: string): Located {
    for (const spelling of /^[ -~]*$/.test(file)
      ? [file]
      : new Set([file, file.normalize('NFC'), file.normalize('NFD')])) {
      this.consulted.add(spelling)
      const { real, stats } = this.#follow(spelling) ?? {}
      if (real === undefined) continue
      if (!this.#isInRoots(real)) return { found: false, problem: 'outside' }
      this.consulted.add(real)
      if (stats?.isFile()) return { found: true, path: spelling, size: stats.size }
    }
    const isInside = this.#isInRoots(file) || this.#settings.roots.some((root) => contains(root, file))
    return { found: false, problem: isInside ? 'missing' : 'outside' }
  }

  /**
   * The bytes of a file. Throws a message with the rule `missing-file`, `outside-root` or `limit`.
   * `bulk` is how many times larger than a source a file of its format is, for the same document.
   */
  read(file: string, bulk = 1): Uint8Array {
    const located = this.#require(file)
    return this.#readLocated({ ...located, size: located.size / bulk })
  }

  /**
   * The bytes of a file that the document includes. `target` is the path as written, and `from` is the file
   * that holds it. Throws as `read` does, or with the rule `remote-include` for a URL.
   */
  include(target: string, from: string, place?: Place): { path: string; bytes: Uint8Array } {
    if (/^[a-z][a-z\d+.-]+:\/\//i.test(target)) {
      const fix = 'Save it beside the document and include it by path'
      throw failure('remote-include', `\`${target}\` was not read, as Recto never uses the network. ${fix}`, place)
    }
    const { limits } = this.#settings
    const located = this.#require(mappedPath(target, this.#settings) ?? path.resolve(path.dirname(from), target), place)
    const what = `Including \`${target}\``
    this.noteUse(located.path, undefined)
    this.#includes += 1
    this.#includedSize += located.size
    if (this.#includes > limits.includes) throw pastLimit(what, 'includes', limits, place)
    if (this.#includedSize > limits.includeExpansion) throw pastLimit(what, 'includeExpansion', limits, place)
    return { path: located.path, bytes: this.#readLocated(located, place) }
  }

  noteUse(file: string, use: Use | undefined): void {
    this.included.set(file, weightier(this.included.get(file), use))
  }

  /** A path as messages show it. */
  display(file: string): string {
    return displayPath(file, this.#settings.cwd)
  }

  /** Where a path leads, past any symbolic links. A manual has thousands of files in a few folders. */
  #follow(file: string): { real: string; stats: fs.Stats } | undefined {
    try {
      const stats = fs.lstatSync(file, { throwIfNoEntry: false })
      if (!stats) return undefined
      if (stats.isSymbolicLink()) return { real: fs.realpathSync.native(file), stats: fs.statSync(file) }
      const folder = path.dirname(file)
      const realFolder = this.#realFolders.get(folder) ?? fs.realpathSync.native(folder)
      this.#realFolders.set(folder, realFolder)
      return { real: realFolder === folder ? file : path.join(realFolder, path.basename(file)), stats }
    } catch {
      return undefined
    }
  }

  #require(file: string, place?: Place): { path: string; size: number } {
    const located = this.locate(file)
    if (located.found) return located
    throw located.problem === 'outside'
      ? outsideRoot(this.display(file), place)
      : failure('missing-file', `There is no file \`${this.display(file)}\`. Correct the path, or add the file`, place)
  }

  #readLocated({ path: file, size }: { path: string; size: number }, place?: Place): Uint8Array {
    const { limits } = this.#settings
    if (size > limits.fileSize) throw pastLimit(`The size of \`${this.display(file)}\``, 'fileSize', limits, place)
    try {
      return fs.readFileSync(file)
    } catch (error) {
      throw unreadable(this.display(file), error, place)
    }
  }

  #isInRoots(real: string): boolean {
    return realRootsOf(this.#settings).some((root) => contains(root, real))
  }
}

export function outsideRoot(name: string, place?: Place): Message {
  const fix = 'Move it inside, or set `root` to a folder that holds it'
  return failure('outside-root', `\`${name}\` is outside the root, and was not read. ${fix}`, place)
}

export function unreadable(name: string, error: unknown, place?: Place): Message {
  return failure('missing-file', `\`${name}\` cannot be read: ${systemFault(error)}. Check its permissions`, place)
}

export function displayPath(file: string, cwd: string): string {
  return path.relative(cwd, file) || '.'
}

export function contains(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep)
}

export function realPath(file: string): string | undefined {
  try {
    return fs.existsSync(file) ? fs.realpathSync.native(file) : undefined
  } catch {
    return undefined
  }
}

const realRootsOf = perSettings(({ roots }: CoreSettings) => roots.map((root) => realPath(root) ?? root))
