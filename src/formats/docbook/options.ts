import type { OptionSet } from '../../core/options.ts'
import type { XmlSettings } from '../../xml/options.ts'
import type { ReadContext } from '../reader.ts'
import type { Handlers } from './read/handler.ts'

export interface DocbookOptions {
  /** The values of DocBook effectivity attributes to keep, such as `{ os: ['linux'] }`. */
  profile?: Record<string, string | string[]>
  /** Handlers of DocBook elements, by name. They win over the built-in ones. */
  handlers?: Handlers
  /** A URL with `{name}` and `{volume}`, for a `citerefentry` that the site does not have. */
  manPages?: string
  /** Keeps the names that another tool gave to the pages of DocBook documents, as redirects. */
  redirects?: 'docbook-xsl'
}

export interface DocbookSettings extends Required<Pick<DocbookOptions, 'profile' | 'handlers'>> {
  manPages: DocbookOptions['manPages']
  redirects: DocbookOptions['redirects']
}

export type DocbookContext = ReadContext<DocbookSettings & XmlSettings>

export const docbookOptions: OptionSet<DocbookOptions, DocbookSettings> = {
  shape: ({ z, table, oneOf, hook, strings }) => ({
    profile: table(oneOf('a string, or a list of strings', z.string(), strings)),
    handlers: table(hook),
    manPages: z.string().includes('{name}', 'Expected a URL with `{name}` in it'),
    redirects: z.enum(['docbook-xsl']),
  }),
  settle: ({ profile = {}, handlers = {}, manPages, redirects }) => ({ profile, handlers, manPages, redirects }),
}
