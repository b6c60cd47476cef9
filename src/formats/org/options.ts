import type { OptionSet } from '../../core/options.ts'
import type { ReadContext } from '../reader.ts'

/**
 * Org macros, by name. Each is a template with `$1` and `$2`, as in `#+MACRO`, or a function of the arguments.
 * The result is read as Org.
 */
export type Macros = Record<string, string | ((...args: string[]) => string)>

/**
 * Org link types, by name. Each is a template with `%s`, as in `#+LINK`, or a function of the link's path.
 * The result is a URL or another Org destination, such as `file:a.org`. With `undefined`, the text gets no link.
 */
export type LinkTypes = Record<string, string | ((path: string) => string | undefined)>

export interface OrgOptions {
  /** Org macros, by name. */
  macros?: Macros
  /** Org link types, by name. */
  linkTypes?: LinkTypes
}

export type OrgSettings = Required<OrgOptions>
export type OrgContext = ReadContext<OrgSettings>

export const orgOptions: OptionSet<OrgOptions, OrgSettings> = {
  shape({ z, table, oneOf, hook }) {
    const templates = table(oneOf('a function or a string', hook, z.string()))
    return { macros: templates, linkTypes: templates }
  },
  settle: ({ macros = {}, linkTypes = {} }) => ({ macros, linkTypes }),
}
