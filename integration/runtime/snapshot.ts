import path from 'node:path'
import type { Element, Root } from 'hast'
import { captionOf, isLabel } from '../../src/core/tree/titles.ts'
import { childElements } from '../../src/core/tree/walk.ts'
import type { Options } from '../../src/project/options.ts'
import { settingsFrom } from '../../src/project/options.ts'
import type { Project } from '../../src/project/project.ts'
import type { Inventory } from '../../src/references/inventories/inventory.ts'
import { kindsOf } from '../../src/references/kinds.ts'
import { Site } from '../../src/references/site.ts'
import { TargetTable } from '../../src/references/targets.ts'
import { Catalogue, type PageRecord, recordOf } from './catalogue.ts'

/** All that components need, as JSON, for pages that are rendered on demand. Its paths start from the site's root. */
export interface Snapshot {
  options: Options
  books: string[][]
  documents: { path: string; parts: string[]; scope: string | undefined; tree: Root }[]
  pages: PageRecord[]
  inventories: [name: string, inventory: Inventory][]
}

export function snapshotOf({ settings, published, pages, site }: Project): Snapshot {
  const { cwd, lang, kinds, languages, rules, books } = settings
  const fromRoot = (file: string): string => path.resolve('/', path.relative(cwd, file))
  const snapshot: Snapshot = {
    options: { lang, kinds, languages, rules },
    books: books.map(({ chapters, appendices }) => [...chapters, ...appendices].map(fromRoot)),
    documents: published.map(({ table, parts, scope }) => ({
      path: fromRoot(table.path),
      parts: parts.map(fromRoot),
      scope,
      tree: { type: 'root', children: [...table.pages.values()].flatMap(({ node }) => skeletonOf(node)) },
    })),
    pages: pages.flatMap((page) => recordOf(page, site)),
    inventories: [...site.inventories],
  }
  return JSON.parse(JSON.stringify(snapshot, (key, value) => (key === 'position' ? undefined : value)))
}

export function catalogueFrom({ options, books, documents, pages, inventories }: Snapshot): Catalogue {
  const settings = settingsFrom(options, { cwd: '/' })
  const tables = documents.map(({ path: file, tree, ...rest }) => ({
    table: new TargetTable(tree, file, kindsOf(settings)),
    ...rest,
  }))
  return new Catalogue(new Site(tables, { books, inventories: new Map(inventories) }), pages, settings)
}

/** Only targets, their titles and references. */
function skeletonOf(node: Element): Element[] {
  if (node.tagName === 'dt' || isLabel(node)) return [node]
  const caption = captionOf(node)
  const children = childElements(node).flatMap((child) => (child === caption ? child : skeletonOf(child)))
  return node.properties.id || node.data || children.length > 0 ? [{ ...node, children }] : []
}
