import type { Metadata } from '../../src/formats/reader.ts'
import type { Page } from '../../src/project/document.ts'

/** The document's metadata as it holds for one of its pages. */
export function frontmatterOf({ document, name, title, description, lang }: Page): Metadata & { title: string } {
  const { subtitle, description: _, ...shared } = document.metadata
  return { ...shared, title, lang, ...(name === '' && subtitle && { subtitle }), ...(description && { description }) }
}

/** A page's place in its book, or else the `order` that its author gave it. */
export function orderOf({ order, previous, next, document }: Page): number | undefined {
  if (previous || next) return order
  const declared = Number(document.metadata.order)
  return Number.isFinite(declared) ? declared : undefined
}
