import type { Root } from 'hast'
import type { SourceContext } from '../core/context.ts'
import type { TransformSettings } from '../transforms/options.ts'

/** Turns one format into plain, semantic hast with marks. It throws a `failure` where it cannot go on. */
export type Reader<Context = ReadContext> = (source: Uint8Array | string, context: Context) => Reading

/** `Own` is the settings that the format declares. */
export type ReadContext<Own = unknown> = SourceContext<TransformSettings & Own>

export interface Reading {
  tree: Root
  metadata: Metadata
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
