import { failure, isError, type Warn } from '../core/messages/message.ts'
import { fragment, pathToUrl, relativeUrl } from '../core/tree/url.ts'
import { bookFiles } from '../project/books.ts'
import type { ChapterPlace } from '../project/document.ts'
import { formatOf } from '../project/formats.ts'
import type { Settings } from '../project/options.ts'
import { Project } from '../project/project.ts'
import { idFor, type Source } from '../project/sources.ts'
import type { Resolver } from '../references/resolver.ts'
import type { Target, TargetTable } from '../references/targets.ts'

interface Publishing {
  url: ((id: string) => string) | undefined
  split: boolean
}

/** The documents in `files` and `books`, for a processor that sees one file at a time. */
export class OtherDocuments {
  readonly #project: Project
  readonly #isEmpty: boolean
  readonly #url: Publishing['url']

  constructor(files: string[], settings: Settings, { url, split }: Publishing) {
    const inBooks = bookFiles(settings).flat()
    const sourceFor = (path: string): Source => {
      const format = formatOf(path)
      if (!format) throw failure('bad-option', `The format of \`${path}\` does not show in its name. Rename it`)
      return {
        path,
        id: idFor(path, settings.cwd),
        format,
        isNamed: true,
        isOneDocument: true,
        split,
        url: url ?? defaultUrl,
      }
    }
    this.#url = url
    this.#isEmpty = files.length + inBooks.length + Object.keys(settings.inventories).length === 0
    this.#project = new Project(settings)
    this.#project.setSources('files', [...files, ...inBooks].map(sourceFor))
  }

  /** Reports what is wrong with the inventories. The faults of other documents show when those are processed. */
  read(warn: Warn): Promise<void> | undefined {
    if (this.#isEmpty) return undefined
    return this.#project.update().then(() => {
      const files = Object.values(this.#project.settings.inventories).map(({ file }) => file)
      const faults = this.#project.messages.filter((message) => isError(message) && files.includes(message.file ?? ''))
      for (const { ruleId = '', reason, file } of faults) warn(ruleId, reason, { file }, 'error')
    })
  }

  placeOf(path: string): ChapterPlace | undefined {
    return this.#project.documents.find(({ source }) => source.path === path)?.place
  }

  /** For one page of the document that `table` describes. */
  resolverFor(table: TargetTable, page: string): Resolver {
    const { site, settings } = this.#project
    const idOf = (file: string, name: string): string => [idFor(file, settings.cwd), name].filter(Boolean).join('/')
    const from = idOf(table.path, page)
    const href = (target: Target): string => {
      const to = idOf(target.table.path, target.page)
      if (to === from && target.id !== undefined) return fragment(target.id)
      const url = this.#url?.(to) ?? relativeUrl(defaultUrl(to), defaultUrl(from))
      return target.id === undefined ? url : url + fragment(target.id)
    }
    return { site, settings, table, href }
  }
}

function defaultUrl(id: string): string {
  return pathToUrl(`${id}.html`)
}
