import { createRequire } from 'node:module'
import path from 'node:path'

// What Recto uses of citeproc-js, which has no types.

export interface CiteprocCite {
  id: string
  prefix?: string | undefined
  suffix?: string | undefined
  locator?: string | undefined
  label?: string | undefined
  'suppress-author'?: boolean
  'author-only'?: boolean
}

export interface CiteprocCitation {
  citationID: string
  citationItems: CiteprocCite[]
  properties: { noteIndex: number; unsorted: boolean }
}

export interface Variable {
  itemData: { id: string }
  variableNames: string[]
  context: string
}

export interface System {
  retrieveLocale: (lang: string) => string
  retrieveItem: (id: string) => object | undefined
  variableWrapper: (variable: Variable, before: string, value: string, after: string) => string
}

export interface Engine {
  restoreProcessorState: (citations: []) => void
  rebuildProcessorState: (
    citations: CiteprocCitation[],
    format: 'html',
    uncited: string[],
  ) => [id: string, note: number, html: string][]
  makeCitationCluster: (cites: CiteprocCite[]) => string
  makeBibliography: () => false | [{ entry_ids: string[][] }, string[]]
}

export interface Citeproc {
  Engine: new (system: System, style: string, lang: string) => Engine
  debug: (message: string) => void
}

/** The package, if the site has installed it. Its licence lets it be no more than an optional peer. */
export function loadCiteproc(cwd: string): Citeproc | undefined {
  for (const base of [path.join(cwd, 'package.json'), import.meta.url]) {
    try {
      // It would print its remarks among the output.
      return Object.assign(createRequire(base)('citeproc') as Citeproc, { debug: () => undefined })
    } catch {
      // It may be beside the other one.
    }
  }
  return undefined
}
