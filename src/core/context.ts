import type { Files } from './input/files.ts'
import type { Warn } from './messages/message.ts'
import type { CoreSettings } from './options.ts'

/** What all work on a document is given. Each part asks for the settings that it knows. */
export interface Context<Settings = CoreSettings> {
  settings: Settings
  warn: Warn
}

/** For work that reads the document's files. */
export interface SourceContext<Settings = CoreSettings> extends Context<Settings> {
  /** The document's absolute path. Relative URLs in the tree start from its folder. */
  path: string
  files: Files
  /**
   * Present when the same document will be read again, as in the dev server.
   * A reader may keep here what it parsed of included files, under keys of its own.
   */
  memory?: Map<string, unknown> | undefined
}
