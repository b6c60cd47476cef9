import type { ElementContent, Root } from 'hast'
import type { OptionSet } from '../../core/options.ts'

/**
 * Org macros, by name. Each is a template with `$1` and `$2`, as in `#+MACRO`, or a function of the arguments.
 * The result is read as Org.
 */
export type Macros = Record<string, string | ((...args: string[]) => string)>

/** What a hook may return for the page to show as it is. */
export type Markup = Root | ElementContent | ElementContent[]

/**
 * Org link types, by name. Each is a template with `%s`, as in `#+LINK`, or a function of the link's path and of its
 * description, as plain text and as nodes. The result is a URL, another Org destination such as `file:a.org`, or
 * markup. With `undefined`, the text gets no link.
 */
export type LinkTypes = Record<
  string,
  string | ((path: string, description: string, children: ElementContent[]) => string | Markup | undefined)
>

/** TeX commands in prose, by name. Each is a template with `$1` and `$2`, or a function of the arguments in braces. */
export type TexCommands = Record<string, string | ((...args: string[]) => string | Markup | undefined)>

export interface Shortcode {
  /** The arguments that have no name. */
  args: string[]
  named: Record<string, string>
  /** What stands between it and its closing tag. */
  children: ElementContent[]
}

/** Hugo shortcodes, by name. Each is a template with `$1` and `$2`, or a function that gives Org text or markup. */
export type Shortcodes = Record<string, string | ((shortcode: Shortcode) => string | Markup | undefined)>

export interface OrgOptions {
  /** Org macros, by name. */
  macros?: Macros
  /** Org link types, by name. */
  linkTypes?: LinkTypes
  /** What TeX commands in the prose of Org files stand for, by name. */
  texCommands?: TexCommands
  /** What Hugo shortcodes in Org files stand for, by name. */
  shortcodes?: Shortcodes
  /** Org text that holds for every file, as a `#+SETUPFILE` does. A file's own settings win. */
  orgSetup?: string
  /** Whether subtrees with `EXPORT_FILE_NAME` are documents. By default, only in a file with `#+HUGO_BASE_DIR`. */
  subtrees?: boolean
}

export interface OrgSettings extends Required<Omit<OrgOptions, 'subtrees'>> {
  subtrees: boolean | undefined
}

export const orgOptions: OptionSet<OrgOptions, OrgSettings> = {
  shape({ z, table, oneOf, hook }) {
    const templates = table(oneOf('a function or a string', hook, z.string()))
    const hooks = { macros: templates, linkTypes: templates, texCommands: templates, shortcodes: templates }
    return { ...hooks, orgSetup: z.string(), subtrees: z.boolean() }
  },
  settle({ macros = {}, linkTypes = {}, texCommands = {}, shortcodes = {}, orgSetup = '', subtrees }) {
    return { macros, linkTypes, texCommands, shortcodes, orgSetup, subtrees }
  },
}
