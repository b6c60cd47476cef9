import type { OptionSet } from '../../core/options.ts'
import type { XmlSettings } from '../../xml/options.ts'
import type { ReadContext } from '../reader.ts'
import type { Handlers } from './read/handler.ts'

export interface DocbookOptions {
  /** The values of DocBook effectivity attributes to keep, such as `{ os: ['linux'] }`. */
  profile?: Record<string, string | string[]>
  /** Handlers of DocBook elements, by name. They win over the built-in ones. */
  handlers?: Handlers
}

export type DocbookSettings = Required<DocbookOptions>
export type DocbookContext = ReadContext<DocbookSettings & XmlSettings>

export const docbookOptions: OptionSet<DocbookOptions, DocbookSettings> = {
  shape: ({ z, table, oneOf, hook, strings }) => ({
    profile: table(oneOf('a string, or a list of strings', z.string(), strings)),
    handlers: table(hook),
  }),
  settle: ({ profile = {}, handlers = {} }) => ({ profile, handlers }),
}
