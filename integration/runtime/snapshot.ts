import path from 'node:path'
import type { Element, Root } from 'hast'
import { captionOf, isLabel } from '../../src/core/tree/titles.ts'
import { childElements } from '../../src/core/tree/walk.ts'
import type { Options } from '../../src/project/options.ts'
import { settingsFrom } from '../../src/project/options.ts'
import type { Project } from '../../src/project/project.ts'
import { kindsOf } from '../../src/references/kinds.ts'
import { Site } from '../../src/references/site.ts'
import { TargetTable } from '../../src/references/targets.ts'
import { Catalogue, type PageRecord, recordOf } from './catalogue.ts'

/** All that components need, as JSON, for pages that are rendered on demand. Its paths start from the site's root. */
export interface Snapshot {
  options: Options
  books: string[][]
  documents: { path: string; included: string[]; tree: Root }[]
  pages: PageRecord[]
}

export function snapshotOf({ settings, documents, pages }: Project): Snapshot {
  const { cwd, lang, kinds, languages, books } = settings
  const fromRoot = (file: string): string => path.resolve('/', path.relative(cwd, file))
  const snapshot: Snapshot = {
    options: { lang, kinds, languages },
    books: books.map(({ chapters, appendices }) => [...chapters, ...appendices].map(fromRoot)),
    documents: documents
      .filter(({ source, table }) => source.url && table)
      .map(({ source, included, pages: own }) => ({
        path: fromRoot(source.path),
        included: [...included].map(fromRoot),
        tree: { type: 'root', children: own.flatMap(({ container }) => skeletonOf(container)) },
      })),
    pages: pages.flatMap(recordOf).map((page) => ({ ...page, path: fromRoot(page.path) })),
  }
  return JSON.parse(JSON.stringify(snapshot, (key, value) => (key === 'position' ? undefined : value)))
}

export function catalogueFrom({ options, books, documents, pages }: Snapshot): Catalogue {
  const settings = settingsFrom(options, { cwd: '/' })
  const tables = documents.map(({ path: file, included, tree }) => ({
    table: new TargetTable(tree, file, kindsOf(settings)),
    included,
  }))
  return new Catalogue(new Site(tables, books), pages, settings)
}

/** Only targets, their titles and references. */
function skeletonOf(node: Element): Element[] {
  if (node.tagName === 'dt' || isLabel(node)) return [node]
  const caption = captionOf(node)
  const children = childElements(node).flatMap((child) => (child === caption ? child : skeletonOf(child)))
  return node.properties.id || node.data || children.length > 0 ? [{ ...node, children }] : []
}
