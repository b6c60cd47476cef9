import type { Root } from 'hast'
import type { Warn } from '../messages/message.ts'
import type { Settings } from '../options/settings.ts'
import type { Files } from './files.ts'

/** Turns one format into plain, semantic hast with marks. It throws a `failure` where it cannot go on. */
export type Reader = (source: Uint8Array | string, context: ReadContext) => Reading

export interface ReadContext {
  /** The document's absolute path. Relative URLs in the tree start from its folder. */
  path: string
  files: Files
  settings: Settings
  warn: Warn
  /**
   * Present when the same document will be read again, as in the dev server.
   * A reader may keep here what it parsed of included files, under keys of its own.
   */
  memory?: Map<string, unknown> | undefined
}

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
