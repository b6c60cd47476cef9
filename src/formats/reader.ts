import type { Element, Root } from 'hast'
import type { SourceContext } from '../core/context.ts'
import type { TransformSettings } from '../transforms/options.ts'

/** Turns one format into plain, semantic hast with marks. It throws a `failure` where it cannot go on. */
export type Reader<Context = ReadContext> = (source: Uint8Array | string, context: Context) => Reading | Anthology

/** `Own` is the settings that the format declares. */
export type ReadContext<Own = unknown> = SourceContext<TransformSettings & Own> & {
  /** A reader of large documents may hand over each section that it will not look at again, the inner ones first. */
  onSection?: ((section: Element) => void) | undefined
}

export interface Reading {
  tree: Root
  metadata: Metadata
  /**
   * Where files are watched, a reader may offer to follow a change to an included file without reading all again.
   * It gives nothing unless the change shows only in the sections that it returns.
   */
  revise?: Revise | undefined
}

export type Revise = (file: string, context: Pick<SourceContext, 'warn' | 'files'>) => Rewrite[] | undefined

/**
 * One section, read on its own before and after a change, with its subsections left empty.
 * What did not change has the very `position` objects that it has in the document's tree.
 */
export interface Rewrite {
  before: Element
  after: Element
}

/** A file that holds several documents, such as the posts of a blog. */
export interface Anthology {
  pieces: Piece[]
  /** The file as one document, for where there is room for only one, as on standard output. */
  whole: () => Reading
}

export interface Piece {
  /** Its id on the site, given that of its file. */
  id: (fileId: string) => string
  /** A draft has a page only in the dev server. */
  isDraft: boolean
  /** Where it begins in the file. */
  line: number
  /** Equal stamps promise equal readings but for `line`, so that a save reads only what it changed. */
  stamp: string | undefined
  read: (context: Pick<SourceContext, 'warn' | 'files'>) => Reading
}

export function asOneDocument(result: Reading | Anthology): Reading {
  return 'pieces' in result ? result.whole() : result
}

/** What a document says of itself. Values are JSON, or dates. */
export interface Metadata {
  title?: string
  subtitle?: string
  description?: string
  /** All authors in one string, for display. */
  author?: string
  authors?: string[]
  date?: Date
  tags?: string[]
  lang?: string
  layout?: string
  [key: string]: unknown
}
